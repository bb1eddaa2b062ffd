package org.clockwheel.simulation.internal.network;

import java.util.List;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Bits;
import org.clockwheel.simulation.internal.random.SplitMix;

/**
 * The pulls of one round: whom each agent hears, what arrives, and who is asleep. All of it is a pure function of the
 * seed, the round and what the agents display.
 */
public final class Pulls {
    static final long LOW_HALF = 0xffffffffL;

    /** A run's randomness for the four things that happen by chance in a round. */
    public record Chance(SplitMix senders, SplitMix garbling, SplitMix sleeping, SplitMix rule) {}

    private final Channel channel;
    private final Messages displayed;
    private final Chance chance;
    private final long round;
    private final SplitMix senders;
    private final long firstFair;

    /** The pulls that lead from {@code round} to the next. */
    public Pulls(Channel channel, Messages displayed, Chance chance, long round) {
        this.channel = channel;
        this.displayed = displayed;
        this.chance = chance;
        this.round = round;
        senders = chance.senders().at(round);
        firstFair = (1L << Integer.SIZE) % displayed.agents();
    }

    public Channel channel() {
        return channel;
    }

    public Messages displayed() {
        return displayed;
    }

    public long round() {
        return round;
    }

    /** Where the rule's own random numbers come from. */
    public SplitMix ruleChance() {
        return chance.rule().at(round);
    }

    /** An agent's message number {@code pull}, as it arrives. */
    public long received(int agent, int pull) {
        long message = 0;
        for (int part = 0; part < channel.sendersEach(); part++) {
            message |= displayed.get(sender(agent, pull * channel.sendersEach() + part)) & channel.bitsFrom(part);
        }
        return message ^ garbled(agent, pull);
    }

    /** Whom that message comes from: one agent, or in the BIT model one for each bit. */
    public List<Integer> senders(int agent, int pull) {
        return IntStream.range(0, channel.sendersEach())
                .mapToObj(part -> sender(agent, pull * channel.sendersEach() + part))
                .toList();
    }

    /** The bits of that message that are flipped on the way. */
    public long garbled(int agent, int pull) {
        long flipped = 0;
        for (int bit = 0; bit < channel.bits() && channel.garbleChance() > 0; bit++) {
            flipped |= Bits.bit(garbledWord(agent, pull, bit), agent) << bit;
        }
        return flipped;
    }

    /** For which of the 64 agents that include this one a bit is flipped. */
    long garbledWord(int agent, int pull, int bit) {
        return chance.garbling()
                .at(round)
                .at((long) pull * channel.bits() + bit)
                .at(agent / Long.SIZE)
                .coins(channel.garbleChance());
    }

    public boolean isAsleep(int agent) {
        return Bits.bit(asleepWord(agent), agent) == 1;
    }

    /** Which of the 64 agents that include this one miss the round. */
    public long asleepWord(int agent) {
        return channel.sleepChance() == 0
                ? 0
                : chance.sleeping().at(round).at(agent / Long.SIZE).coins(channel.sleepChance());
    }

    /** The agent's draw with this index. Lemire's rejection keeps it exactly uniform. */
    public int sender(int agent, int index) {
        Network network = channel.network();
        if (network.isUniform()) {
            return choice(agent, index, displayed.agents(), firstFair);
        }
        boolean fromAll = network.reachesAll(half(SplitMix.mix(unmixedCoin(agent, index)), index));
        int choices = network.choices(agent, fromAll);
        return network.sender(agent, fromAll, choice(agent, index, choices, (1L << Integer.SIZE) % choices));
    }

    private int choice(int agent, int index, long choices, long fairFrom) {
        long hash = SplitMix.mix(unmixed(agent, index));
        long scaled = half(hash, index) * choices;
        return (int)
                ((scaled & LOW_HALF) >= fairFrom
                        ? scaled >>> Integer.SIZE
                        : new SplitMix(hash).at(index).below(choices));
    }

    private static long half(long hash, int index) {
        return (index & 1) == 0 ? hash & LOW_HALF : hash >>> Integer.SIZE;
    }

    /** For the coin that says whether a draw is from everyone. No draw has an index so high that the two could meet. */
    long unmixedCoin(int agent, int index) {
        return senders.unmixed(Long.MIN_VALUE | ((long) (index >>> 1) << Integer.SIZE) | agent);
    }

    /** One hash serves two draws: an even index and the next. */
    long unmixed(int agent, int index) {
        return senders.unmixed(((long) (index >>> 1) << Integer.SIZE) | agent);
    }

    /** A draw whose fraction is below this would favour some agents, and is made again. */
    long firstFair() {
        return firstFair;
    }
}
