package org.clockwheel.bench;

import java.util.Map;
import java.util.stream.Stream;
import org.clockwheel.experiment.Preset;
import org.clockwheel.experiment.Sweep;
import org.clockwheel.experiment.SweepRun;
import org.clockwheel.text.Names;

/** The census across ten decades, and each preset. */
final class Sweeps {
    private Sweeps() {}

    static void run() {
        Measures.table("sweep", "trials", "seconds");
        time(
                "maj-consensus as a census, 10² to 10¹²",
                Map.of(
                        "protocol",
                        "maj-consensus",
                        "agents",
                        "100..1e12",
                        "engine",
                        "census",
                        "trials",
                        "100",
                        "seed",
                        "1"));
        Stream.of(Preset.values()).forEach(preset -> time(Names.of(preset), preset.flags()));
    }

    private static void time(String name, Map<String, String> flags) {
        Sweep sweep = Sweep.parse(flags);
        double seconds =
                Measures.seconds(() -> new SweepRun(sweep, Runtime.getRuntime().availableProcessors())
                        .end()
                        .join());
        Measures.row("%s | %,d | %.1f", name, sweep.totalTrials(), seconds);
    }
}
