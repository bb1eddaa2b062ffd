package org.clockwheel.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clockwheel.protocol.Bits;
import org.clockwheel.protocol.MessagePart;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;
import org.clockwheel.simulation.internal.engine.PlainEngine;
import org.clockwheel.simulation.internal.state.AgentStore;

/**
 * One agent, laid open.
 *
 * @param values its registers, by index
 * @param parts the message that its registers call for; a Byzantine agent displays something else
 * @param lastRound how it came to this state, except at round 0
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

    /** Looks at an agent now. The last round is worked out again from the round before, when that is given. */
    public static Inspection of(Simulation simulation, int agent, Optional<Simulation.Saved> roundBefore) {
        Protocol protocol = simulation.setup().protocol();
        LoneAgent now = new LoneAgent(protocol, simulation.population(), agent);
        return new Inspection(
                agent,
                simulation.population().strategy(agent),
                protocol.registers().stream().map(now::get).toList(),
                protocol.parts(now),
                protocol.output(now),
                roundBefore.map(before -> replay(simulation.run(), before, agent, now)));
    }

    private static LastRound replay(Run run, Simulation.Saved before, int agent, Registers now) {
        Protocol protocol = run.setup().protocol();
        Wiring wiring = new Wiring(run.setup());
        AgentStore agents = before.population().store();
        Exchange exchange = new Exchange(wiring.pulls(
                new PlainEngine(agents),
                agents,
                Interference.at(run, before.round()),
                before.round(),
                wiring.newMessages()));
        List<Pull> pulls = exchange.pullsOf(agent);
        List<Vote> votes = new ArrayList<>();
        LoneAgent self = new LoneAgent(protocol, before.population(), agent) {
            @Override
            public long majority(Register own, long first, long second) {
                votes.add(new Vote(own, get(own), first, second));
                return super.majority(own, first, second);
            }
        };
        exchange.play(protocol, agent, self);
        List<Change> changes = protocol.registers().stream()
                .map(register -> new Change(register, before.population().value(agent, register), self.get(register)))
                .filter(change -> change.before() != change.after())
                .toList();
        boolean overwritten = protocol.registers().stream()
                .anyMatch(
                        register -> register.role() != Register.Role.HANDED && self.get(register) != now.get(register));
        return new LastRound(exchange.displayed(agent), pulls, List.copyOf(votes), changes, overwritten);
    }
}
