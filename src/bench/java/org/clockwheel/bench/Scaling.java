package org.clockwheel.bench;

import java.util.Map;
import java.util.TreeMap;
import org.clockwheel.Runs;
import org.clockwheel.protocol.Settings;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Simulation;

/** Time and memory for each agent, as the population grows a hundredfold. */
final class Scaling {
    /** The same number of rounds at every size, and enough for the outer counters to agree. */
    private static final Map<String, Integer> ROUNDS =
            new TreeMap<>(Map.of("syn-simple", 40, "syn-clock", 400, "syn-phase-spread", 400));

    private Scaling() {}

    static void run() {
        Measures.table("protocol", "rounds", "n", "ns per agent and round", "bytes per agent");
        ROUNDS.forEach((protocol, rounds) -> {
            Runs.at(Run.of(Runs.setup(protocol + " agents=100000")), rounds);
            for (int agents = 100_000; agents <= Settings.MOST_AGENTS; agents *= 10) {
                measure(Run.of(Runs.setup(protocol + " agents=" + agents)), rounds);
            }
        });
    }

    private static void measure(Run run, int rounds) {
        long before = Measures.liveBytes();
        long start = System.nanoTime();
        Simulation simulation = Runs.at(run, rounds);
        double nanos = (double) (System.nanoTime() - start);
        double bytes = (double) (Measures.liveBytes() - before);
        int agents = simulation.population().size();
        Measures.row(
                "%s | %d | %,d | %.1f | %.0f",
                run.setup().entry().name(), rounds, agents, nanos / rounds / agents, bytes / agents);
    }
}
