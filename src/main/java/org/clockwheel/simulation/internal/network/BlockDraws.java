package org.clockwheel.simulation.internal.network;

import java.util.stream.LongStream;
import org.clockwheel.simulation.internal.random.SplitMix;

/**
 * The senders that a block of neighbouring agents draws, as {@link Pulls#sender} gives them. Its loops hold nothing but
 * arithmetic on arrays, so that Java can do several agents with one instruction. It belongs to one thread.
 */
final class BlockDraws {
    /** What each place of a block adds to the input of its hash. */
    private static final long[] STEPS = LongStream.range(0, BlockPuller.BLOCK)
            .map(at -> at * SplitMix.GOLDEN_GAMMA)
            .toArray();

    private final long[] hashes;

    /** A draw times the number of agents: the sender in the high half, and a fraction in the low. */
    private final long[] scaled;

    private final NeighbourDraws neighbours;

    BlockDraws(int places) {
        neighbours = new NeighbourDraws(places);
        hashes = new long[places];
        scaled = new long[places];
    }

    /** Makes the hashes for an even draw and the next. */
    void hash(Pulls pulls, int firstAgent, int count, int draw) {
        hashFrom(pulls.unmixed(firstAgent, draw), count, hashes);
        if (!pulls.channel().network().isUniform()) {
            neighbours.prepare(pulls, firstAgent, count, draw);
        }
    }

    static void hashFrom(long first, int count, long[] result) {
        for (int at = 0; at < count; at++) {
            result[at] = SplitMix.mix(first + STEPS[at]);
        }
    }

    /** Fetches the senders' bytes for one of the two draws that have been hashed. */
    void fetch(Pulls pulls, int firstAgent, int count, int draw, byte[] source, byte[] target) {
        if (!pulls.channel().network().isUniform()) {
            neighbours.fetch(pulls, firstAgent, count, draw, hashes, source, target);
            return;
        }
        scale(count, (draw & 1) * Integer.SIZE, pulls.displayed().agents());
        long fair = pulls.firstFair();
        if (gather(count, fair, source, target)) {
            return;
        }
        for (int at = 0; at < count; at++) {
            if ((scaled[at] & Pulls.LOW_HALF) < fair) {
                target[at] = source[pulls.sender(firstAgent + at, draw)];
            }
        }
    }

    private void scale(int count, int shift, long agents) {
        long[] from = hashes;
        long[] result = scaled;
        for (int at = 0; at < count; at++) {
            result[at] = ((from[at] >>> shift) & Pulls.LOW_HALF) * agents;
        }
    }

    /** Tells whether all the draws were fair, as they nearly always are. */
    private boolean gather(int count, long fair, byte[] source, byte[] target) {
        long[] draws = scaled;
        long margins = 0;
        for (int at = 0; at < count; at++) {
            margins |= (draws[at] & Pulls.LOW_HALF) - fair;
            target[at] = source[(int) (draws[at] >>> Integer.SIZE)];
        }
        return margins >= 0;
    }
}
