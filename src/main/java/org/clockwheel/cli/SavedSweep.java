package org.clockwheel.cli;

import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.clockwheel.chart.plot.SweepLayout;
import org.clockwheel.experiment.Point;
import org.clockwheel.experiment.Results;
import org.clockwheel.experiment.Trial;
import org.clockwheel.scenario.SweepFile;
import org.clockwheel.scenario.internal.TypedFiles;

/** The file that {@code sweep --save} keeps up to date, so that whatever stops the sweep, it can be continued. */
final class SavedSweep {
    private static final long NANOS_BETWEEN_SAVES = TimeUnit.SECONDS.toNanos(5);

    private final String file;
    private final SweepLayout start;
    private final Terminal terminal;
    private final Map<Point, SortedMap<Integer, Trial>> trials = new HashMap<>();
    private long lastSave = System.nanoTime();

    SavedSweep(String file, SweepLayout start, Terminal terminal) {
        this.file = file;
        this.start = start;
        this.terminal = terminal;
        start.results().samples().forEach(sample -> sample.trials().forEach(trial -> add(sample.point(), trial)));
        if (!Terminal.isStream(file)) {
            TypedFiles.backUp(Terminal.path(file))
                    .ifPresent(copy -> terminal.note("What was typed in " + file + " is kept as " + copy));
        }
    }

    synchronized void add(Point point, Trial trial) {
        trials.computeIfAbsent(point, any -> new TreeMap<>()).put(trial.index(), trial);
    }

    void saveIfDue() {
        if (!Terminal.isStream(file) && System.nanoTime() - lastSave > NANOS_BETWEEN_SAVES) {
            save();
        }
    }

    void save() {
        byte[] bytes = SweepFile.toBytes(new SweepLayout(results(), start.measure(), start.axis()));
        terminal.write(file, out -> out.write(bytes));
        lastSave = System.nanoTime();
    }

    private synchronized Results results() {
        return Results.of(
                start.results().sweep(),
                point -> trials.getOrDefault(point, new TreeMap<>()).values());
    }
}
