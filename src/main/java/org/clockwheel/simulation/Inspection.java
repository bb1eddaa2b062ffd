package org.clockwheel.simulation;

import java.util.List;
import java.util.Optional;
import org.clockwheel.protocol.Bits;
import org.clockwheel.protocol.MessagePart;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;

/**
 * One agent's registers, message and output at one round.
 *
 * @param values its registers, by index
 * @param parts the message that its registers call for; a Byzantine agent displays something else
 * @param lastRound how it came to this state, if the round before was given
 */
public record Inspection(
        int agent,
        Optional<Strategy> strategy,
        List<Long> values,
        List<MessagePart> parts,
        long output,
        Optional<LastRound> lastRound) {

    /** A pulled message and the agents that it came from, lowest bit first. */
    public record Pull(List<Integer> senders, long message) {}

    /** A bitwise majority that the rule took. */
    public record Vote(Register register, long own, long first, long second) {
        public long result() {
            return Bits.majority(own, first, second);
        }
    }

    /** A register's value before and after. */
    public record Change(Register register, long before, long after) {}

    /**
     * What the agent displayed, pulled and computed.
     *
     * @param overwritten whether a fault changed the agent after that
     */
    public record LastRound(
            long displayed, List<Pull> pulls, List<Vote> votes, List<Change> changes, boolean overwritten) {}

    /** Looks at an agent now. */
    public static Inspection of(Simulation simulation, int agent) {
        return with(simulation, agent, Optional.empty());
    }

    /**
     * Looks at an agent now, and works its last round out again from the round before, when that is given.
     *
     * @deprecated use {@link #of(Simulation, int)}, and {@link Simulation#nextExchange()} for what a round does
     */
    @Deprecated
    public static Inspection of(Simulation simulation, int agent, Optional<Simulation.Saved> roundBefore) {
        return with(simulation, agent, roundBefore.map(before -> LastRoundReplay.of(simulation, before, agent)));
    }

    private static Inspection with(Simulation simulation, int agent, Optional<LastRound> lastRound) {
        Protocol protocol = simulation.setup().protocol();
        LoneAgent now = new LoneAgent(protocol, simulation.population(), agent);
        return new Inspection(
                agent,
                simulation.population().strategy(agent),
                protocol.registers().stream().map(now::get).toList(),
                protocol.parts(now),
                protocol.output(now),
                lastRound);
    }
}
