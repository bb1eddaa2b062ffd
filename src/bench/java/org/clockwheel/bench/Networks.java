package org.clockwheel.bench;

import java.util.List;
import java.util.stream.IntStream;
import org.clockwheel.Runs;
import org.clockwheel.simulation.Simulation;

/** The cost of a round on a network, beside the complete graph. Garbled bits, or a lone liar, keep all of them in a like state. */
final class Networks {
    private static final int AGENTS = 100_000;
    private static final int SLICES = 20;
    private static final int ROUNDS = 50;
    private static final List<String> NETWORKS =
            List.of("complete", "halves", "halves mix=0.3", "grid", "grid mix=0.3");

    private Networks() {}

    static void run() {
        Measures.table("setup", "complete, ns per agent and round", "halves", "halves, mixed", "grid", "grid, mixed");
        for (String setup : List.of(
                "maj-consensus garble=0.3",
                "syn-simple garble=0.3",
                "syn-clock garble=0.3",
                "syn-clock start=synchronized byzantine=1")) {
            List<Simulation> runs = NETWORKS.stream()
                    .map(network -> Runs.start(setup + " agents=" + AGENTS + " network=" + network))
                    .toList();
            secondsOf(runs);
            double[] seconds = secondsOf(runs);
            Measures.row(
                    "%s | %.1f | %.2f× | %.2f× | %.2f× | %.2f×",
                    setup,
                    1e9 * seconds[0] / (SLICES * ROUNDS) / AGENTS,
                    seconds[1] / seconds[0],
                    seconds[2] / seconds[0],
                    seconds[3] / seconds[0],
                    seconds[4] / seconds[0]);
        }
    }

    /** The runs take turns, because a virtual machine's speed drifts. */
    private static double[] secondsOf(List<Simulation> runs) {
        double[] seconds = new double[runs.size()];
        for (int slice = 0; slice < SLICES * runs.size(); slice++) {
            Simulation run = runs.get(slice % runs.size());
            seconds[slice % runs.size()] +=
                    Measures.seconds(() -> IntStream.range(0, ROUNDS).forEach(round -> run.step()));
        }
        return seconds;
    }
}
