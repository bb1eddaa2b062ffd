package org.clockwheel.story;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.clockwheel.Runs;
import org.clockwheel.protocol.Layer;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Population;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.live.Snapshot;

/** Counts the rounds in which a lead grew, on a replay of the run. */
record LeadWitness(Snapshot shown) {
    /** The rounds that the claim counts may be any stretch since the last fault, since a long run keeps only some. */
    boolean confirms(Reason.LeadGrew claim) {
        Simulation run = Runs.at(
                shown.run(),
                shown.run().faults().stream()
                        .mapToLong(Fault::round)
                        .filter(round -> round <= shown.round())
                        .max()
                        .orElse(0));
        List<Double> ones = new ArrayList<>(List.of(ones(run)));
        while (run.round() < shown.round() && ones.get(ones.size() - 1) % 1 != 0) {
            run.step();
            ones.add(ones(run));
        }
        return IntStream.range(claim.rounds(), ones.size()).anyMatch(last -> {
            double direction = ones.get(last) < 0.5 ? -1 : 1;
            return claim.gains()
                    == IntStream.range(last - claim.rounds(), last)
                            .filter(at -> direction * (ones.get(at + 1) - ones.get(at)) > 0)
                            .count();
        });
    }

    /** For a clock, the share that agrees on the fastest counter's lowest bit. */
    private static double ones(Simulation run) {
        Population agents = run.population();
        List<Layer> layers = run.setup().protocol().layers();
        double share = IntStream.range(0, agents.size())
                .filter(agents::isHonest)
                .mapToLong(agent -> layers.isEmpty()
                        ? agents.outputs().applyAsLong(agent)
                        : agents.value(agent, layers.get(0).register()) & 1)
                .average()
                .orElse(0);
        return layers.isEmpty() ? share : Math.max(share, 1 - share);
    }
}
