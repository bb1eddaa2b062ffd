package org.clockwheel.story;

import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.internal.network.Network;
import org.clockwheel.simulation.internal.network.Sides;

/** Checks what is said of a cut or a grid against the agents themselves. */
record NetworkWitness(Simulation run) {
    boolean confirms(Reason reason) {
        Network network = run.interference().network();
        IntToLongFunction output = run.population().outputs();
        int agents = run.population().size();
        if (reason instanceof Reason.Apart it) {
            return it.first() != it.second()
                    && network.sides()
                            .filter(sides -> mostHold(sides, 0, it.first()) && mostHold(sides, 1, it.second()))
                            .isPresent();
        }
        long alike = IntStream.range(1, agents)
                .filter(agent -> output.applyAsLong(agent) == output.applyAsLong(agent - 1))
                .count();
        return network.isGrid() && network.mix() < 1 && alike >= 0.75 * (agents - 1);
    }

    private boolean mostHold(Sides sides, int side, long value) {
        return IntStream.range(0, run.population().size())
                        .filter(agent -> run.population().isHonest(agent) && sides.sideOf(agent) == side)
                        .map(agent -> run.population().outputs().applyAsLong(agent) == value ? 1 : 0)
                        .average()
                        .orElse(0)
                >= 0.75;
    }
}
