package org.clockwheel.simulation.internal.adversary;

import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Bits;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.internal.network.Messages;
import org.clockwheel.simulation.internal.random.SplitMix;
import org.clockwheel.simulation.internal.state.AgentStore;
import org.clockwheel.simulation.internal.state.Cursor;
import org.clockwheel.simulation.internal.state.Lie;
import org.clockwheel.simulation.internal.state.RuleLimits;

/** Replaces the Byzantine agents' messages. Their registers go on following the rule, so that they can be cured. */
public final class Liars {
    private final Protocol protocol;
    private final long wrongBit;
    private final SplitMix dice;
    private long stubbornMessage = -1;

    public Liars(Protocol protocol, long wrongBit, SplitMix dice) {
        this.protocol = protocol;
        this.wrongBit = wrongBit;
        this.dice = dice;
    }

    /** The message of an agent at time 0 that is sure of the wrong bit. */
    public long stubbornMessage() {
        if (stubbornMessage < 0) {
            Cursor zealot = new AgentStore(protocol, 1).cursor().at(0);
            new States(protocol).believe(zealot.writable(true), wrongBit, true);
            stubbornMessage = RuleLimits.message(protocol.display(zealot.writable(false)), protocol.messageBits());
        }
        return stubbornMessage;
    }

    /** In each position, the bit that fewer honest agents display. In a tie, 0. */
    public long adaptiveMessage(IntToLongFunction honestOnesAt, long honest) {
        return IntStream.range(0, protocol.messageBits())
                .mapToLong(bit -> 2 * honestOnesAt.applyAsLong(bit) < honest ? 1L << bit : 0)
                .sum();
    }

    public void lie(AgentStore agents, long round, Messages messages) {
        if (agents.byzantine() == 0) {
            return;
        }
        if (!agents.liars(Lie.ADAPTIVE).isNone()) {
            long minority = adaptiveMessage(bit -> messages.ones(bit, agents.honestAgents()), agents.honest());
            agents.liars(Lie.ADAPTIVE).forEach(agent -> messages.set(agent, minority));
        }
        SplitMix thisRound = dice.at(round);
        agents.liars(Lie.RANDOM)
                .forEach(agent -> messages.set(agent, Bits.low(thisRound.bits(agent), protocol.messageBits())));
        agents.liars(Lie.STUBBORN).forEach(agent -> messages.set(agent, stubbornMessage()));
    }
}
