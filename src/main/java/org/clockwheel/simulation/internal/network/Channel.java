package org.clockwheel.simulation.internal.network;

import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * How a message gets from one agent to another.
 *
 * @param bitByBit whether each bit of a pulled message comes from an agent of its own, as in the BIT model
 * @param garbleChance the chance that a pulled bit arrives flipped
 * @param sleepChance the chance that an agent misses a round
 */
public record Channel(int pulls, int bits, boolean bitByBit, double garbleChance, double sleepChance, Network network) {
    public Channel(int pulls, int bits, boolean bitByBit, double garbleChance, double sleepChance) {
        this(pulls, bits, bitByBit, garbleChance, sleepChance, Network.COMPLETE);
    }

    /** How many agents one pulled message comes from. */
    public int sendersEach() {
        return bitByBit ? bits : 1;
    }

    /** The bits of a message that its sender with this number gives. */
    long bitsFrom(int sender) {
        return bitByBit ? 1L << sender : (1L << bits) - 1;
    }

    /** The chance that one pull brings each message, given how many agents display each, if it is from anyone. */
    public double[] chances(long[] displayed) {
        double agents = (double) LongStream.of(displayed).sum();
        double[] chances = new double[displayed.length];
        Arrays.fill(chances, 1);
        for (int sender = 0; sender < sendersEach(); sender++) {
            int mask = (int) bitsFrom(sender);
            long[] byPart = new long[displayed.length];
            for (int message = 0; message < displayed.length; message++) {
                byPart[message & mask] += displayed[message];
            }
            for (int message = 0; message < displayed.length; message++) {
                chances[message] *= byPart[message & mask] / agents;
            }
        }
        return garbled(chances);
    }

    /** The chance that each message arrives, given the chance that each was sent. */
    public double[] garbled(double[] sentChances) {
        double[] chances = sentChances.clone();
        for (int bit = 0; bit < bits && garbleChance > 0; bit++) {
            double[] sent = chances.clone();
            int flip = 1 << bit;
            Arrays.setAll(chances, message -> (1 - garbleChance) * sent[message] + garbleChance * sent[message ^ flip]);
        }
        return chances;
    }
}
