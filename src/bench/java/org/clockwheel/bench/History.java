package org.clockwheel.bench;

import java.util.List;
import java.util.SplittableRandom;
import org.clockwheel.Runs;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.history.Timeline;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.simulation.live.Tableau;

/** How long it takes to go to a random round of a long run. */
final class History {
    private static final int ROUNDS = 100_000;
    private static final int SEEKS = 300;

    private History() {}

    static void run() {
        Measures.table("seek, n = 1,000, 100,000 rounds", "median, ms", "slowest, ms", "history, MB");
        for (String words : List.of("syn-phase-spread", "syn-phase-spread byzantine=5")) {
            long before = Measures.liveBytes();
            Timeline timeline = new Timeline(Run.of(Runs.setup(words + " agents=1000")));
            timeline.seek(ROUNDS);
            double megabytes = (Measures.liveBytes() - before) / 1e6;
            double[] times = new SplittableRandom(1)
                    .ints(SEEKS, 0, ROUNDS)
                    .mapToDouble(round -> 1e3
                            * Measures.seconds(() -> {
                                timeline.seek(round);
                                Tableau.of(timeline, Lens.AUTO);
                            }))
                    .sorted()
                    .toArray();
            Measures.row("%s | %.1f | %.1f | %.0f", words, times[SEEKS / 2], times[SEEKS - 1], megabytes);
        }
    }
}
