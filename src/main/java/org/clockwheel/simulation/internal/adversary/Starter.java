package org.clockwheel.simulation.internal.adversary;

import java.util.BitSet;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Source;
import org.clockwheel.simulation.internal.random.SplitMix;
import org.clockwheel.simulation.internal.state.AgentStore;
import org.clockwheel.simulation.internal.state.Cursor;
import org.clockwheel.simulation.internal.state.Parallel;

/** Builds the agents of round 0. */
public final class Starter {
    private Starter() {}

    /** The {@code corrupted} agents are scrambled on top of the opening. */
    public static AgentStore populate(
            Protocol protocol, int size, Opening opening, BitSet corrupted, SplitMix roleDice, SplitMix stateDice) {
        AgentStore agents = new AgentStore(protocol, size);
        assignRoles(agents, opening, roleDice);
        States states = new States(protocol);
        agents.open();
        Parallel.run(size, (first, end) -> {
            Cursor self = agents.cursor();
            for (int agent = first; agent < end; agent++) {
                self.at(agent).writable(true);
                if (opening.camps().isEmpty() || corrupted.get(agent)) {
                    states.scramble(self, stateDice.at(agent));
                } else {
                    opening.camps().get().arrange(self, agent >= size / 2);
                }
            }
        });
        agents.settle(size);
        return agents;
    }

    private static void assignRoles(AgentStore agents, Opening opening, SplitMix dice) {
        int size = agents.size();
        BitSet sources = dice.at(0).subset((int) opening.sources().total(), size);
        BitSet ones = dice.at(1).subset((int) opening.sources().ones(), sources);
        Cursor self = agents.cursor();
        for (Register input : agents.protocol().registersIn(Register.Role.INPUT)) {
            sources.stream()
                    .forEach(agent -> self.at(agent).writable(true).set(input, Source.of(ones.get(agent) ? 1 : 0)));
        }
        // A source turns Byzantine only when no other agent is left.
        BitSet others = (BitSet) sources.clone();
        others.flip(0, size);
        int wanted = (int) opening.liars();
        int amongOthers = Math.min(wanted, others.cardinality());
        BitSet byzantine = dice.at(2).subset(amongOthers, others);
        byzantine.or(dice.at(3).subset(wanted - amongOthers, sources));
        byzantine.stream().forEach(agent -> agents.setLie(agent, opening.lie()));
    }
}
