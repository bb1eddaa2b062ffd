package org.clockwheel.bench;

import java.util.Map;
import org.clockwheel.experiment.Sweep;
import org.clockwheel.experiment.SweepRun;
import org.clockwheel.experiment.Trial;

/** Many trials of a small population on all cores, beside the least that their rounds can cost. */
final class SmallRuns {
    private static final int AGENTS = 500;
    private static final int FLOOR_ROUNDS = 200_000;

    private SmallRuns() {}

    /** The first sweep includes compiling the engine, unless another part has run before. */
    static void run() {
        Measures.table("sweep", "rounds", "seconds", "ns per agent and round", "floor, ns", "floors", "target");
        Floor.nanos(AGENTS, FLOOR_ROUNDS);
        measure("the first", 1);
        measure("the second", 2);
    }

    private static void measure(String name, int seed) {
        Sweep sweep = Sweep.parse(Map.of(
                "protocol",
                "syn-phase-spread",
                "agents",
                Integer.toString(AGENTS),
                "trials",
                "100",
                "seed",
                Integer.toString(seed)));
        double before = Floor.nanos(AGENTS, FLOOR_ROUNDS);
        long start = System.nanoTime();
        SweepRun run = new SweepRun(sweep, Runtime.getRuntime().availableProcessors());
        run.end().join();
        double seconds = (System.nanoTime() - start) / 1e9;
        double floor = (before + Floor.nanos(AGENTS, FLOOR_ROUNDS)) / 2;
        long rounds = run.results().samples().get(0).trials().stream()
                .mapToLong(Trial::rounds)
                .sum();
        double nanos = 1e9 * seconds / rounds / AGENTS;
        Measures.row("%s | %,d | %.1f | %.2f | %.2f | %.2f | 2", name, rounds, seconds, nanos, floor, nanos / floor);
    }
}
