package org.clockwheel.bench;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clockwheel.Runs;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;

/** Whole runs from a random start until stabilized, beside the same protocols as a MASON model. */
final class AgainstMason {
    /** MASON gets this long from each start. Its longest run would take over 20 minutes. */
    private static final double MASON_SECONDS = 15;

    private static final int SEEDS = 3;
    private static final int WARM_UP_ROUNDS = 15_000;
    private static final int CHECK_AGENTS = 100;
    private static final int CHECK_TRIALS = 60;

    private record Case(String protocol, int agents, int target, IntFunction<MasonModel.Design> design) {
        Setup setup(int size, int seed) {
            return Runs.setup(protocol + " agents=" + size + " seed=" + seed);
        }
    }

    private static final List<Case> CASES = List.of(
            new Case("syn-simple", 1_000_000, 5, agents -> MasonModel.synSimple(64)),
            new Case("syn-clock", 100_000, 40, agents -> MasonModel.synClock(agents, 60)),
            new Case("syn-phase-spread", 100_000, 50, agents -> MasonModel.synPhaseSpread(agents, 8, 2)));

    private AgainstMason() {}

    static void run() {
        Measures.table(
                "protocol", "n", "rounds", "Clockwheel, s", "Clockwheel, ns", "MASON, ns", "times faster", "target");
        CASES.forEach(AgainstMason::race);
        Measures.table(
                "protocol, n = " + CHECK_AGENTS,
                "mean round, Clockwheel",
                "mean round, MASON",
                "standard error of the difference");
        CASES.forEach(AgainstMason::crossCheck);
    }

    private static void race(Case test) {
        // Both programs are timed once the compiler has seen them.
        Runs.at(Run.of(test.setup(test.agents(), 0)), WARM_UP_ROUNDS);
        double seconds = 0;
        long rounds = 0;
        for (int seed = 1; seed <= SEEDS; seed++) {
            long start = System.nanoTime();
            Run run = Run.of(test.setup(test.agents(), seed));
            Simulation simulation = new Simulation(run);
            simulation.stabilize(run.defaultRoundLimit()).orElseThrow();
            seconds += (System.nanoTime() - start) / 1e9;
            rounds += simulation.round();
        }
        double ours = 1e9 * seconds / rounds / test.agents();
        // Agreed agents are cheaper for MASON too, so it is credited with its best speed from either start.
        double theirs = DoubleStream.of(masonNanos(test, true), masonNanos(test, true), masonNanos(test, false))
                .min()
                .orElseThrow();
        Measures.row(
                "%s | %,d | %,d | %.2f | %.2f | %.1f | %.1f | %d",
                test.protocol(),
                test.agents(),
                rounds / SEEDS,
                seconds / SEEDS,
                ours,
                theirs,
                theirs / ours,
                test.target());
    }

    /** Per agent and round. From a random start it stops once stabilized, as Clockwheel does. */
    private static double masonNanos(Case test, boolean scrambled) {
        MasonModel model = new MasonModel(1, test.agents(), test.design().apply(test.agents()), scrambled);
        model.start();
        long start = System.nanoTime();
        while (System.nanoTime() - start < MASON_SECONDS * 1e9 && !(scrambled && model.stabilized())) {
            model.schedule.step(model);
        }
        return (double) (System.nanoTime() - start) / model.schedule.getSteps() / test.agents();
    }

    /** Shows that the two programs simulate the same thing. */
    private static void crossCheck(Case test) {
        double[] ours = Runs.stabilizationRounds(test.setup(CHECK_AGENTS, 1), CHECK_TRIALS);
        double[] theirs = IntStream.rangeClosed(1, CHECK_TRIALS)
                .mapToDouble(
                        seed -> new MasonModel(seed, CHECK_AGENTS, test.design().apply(CHECK_AGENTS), true).stabilize())
                .toArray();
        Measures.row(
                "%s | %,.1f | %,.1f | %,.1f",
                test.protocol(),
                Runs.mean(ours),
                Runs.mean(theirs),
                Math.sqrt((Runs.variance(ours) + Runs.variance(theirs)) / CHECK_TRIALS));
    }
}
