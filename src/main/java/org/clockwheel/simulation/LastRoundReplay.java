package org.clockwheel.simulation;

import java.util.ArrayList;
import java.util.List;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;
import org.clockwheel.simulation.Inspection.Change;
import org.clockwheel.simulation.Inspection.LastRound;
import org.clockwheel.simulation.Inspection.Pull;
import org.clockwheel.simulation.Inspection.Vote;
import org.clockwheel.simulation.internal.engine.PlainEngine;
import org.clockwheel.simulation.internal.state.AgentStore;

/** Plays an agent's last round again as an {@link Exchange}, for the deprecated form of {@link Inspection#of}. */
final class LastRoundReplay {
    private LastRoundReplay() {}

    static LastRound of(Simulation simulation, Simulation.Saved before, int agent) {
        Run run = simulation.run();
        Protocol protocol = run.setup().protocol();
        Registers now = new LoneAgent(protocol, simulation.population(), agent);
        Wiring wiring = new Wiring(run.setup());
        wiring.follow(run.reseeds());
        AgentStore agents = before.population().store();
        Exchange exchange = new Exchange(wiring.pulls(
                new PlainEngine(agents),
                agents,
                before.population().interference(),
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
