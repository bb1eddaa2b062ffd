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
import org.clockwheel.files.SafeFile;
import org.clockwheel.files.WriteFailedException;
import org.clockwheel.scenario.SweepFile;
import org.clockwheel.scenario.internal.TypedFiles;
import org.clockwheel.text.BadInputException;

/** The file that {@code sweep --save} keeps up to date, so that whatever stops the sweep, it can be continued. */
final class SavedSweep {
    private static final long NANOS_BETWEEN_SAVES = TimeUnit.SECONDS.toNanos(5);

    private final String file;
    private final SweepLayout start;
    private final Terminal terminal;
    private final Map<Point, SortedMap<Integer, Trial>> trials = new HashMap<>();
    private long lastSave = System.nanoTime();
    private boolean refused;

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
            saveMeanwhile();
        }
    }

    /** A refusal, as from a virus scanner, only means that the next save has more to keep. */
    void saveMeanwhile() {
        byte[] bytes = bytes();
        try {
            SafeFile.write(Terminal.path(file), out -> out.write(bytes));
            if (refused) {
                terminal.note(file + " is being saved again.");
            }
            refused = false;
        } catch (WriteFailedException | BadInputException refusal) {
            if (!refused) {
                terminal.note("The sweep goes on, and will try to save again: " + refusal.getMessage());
            }
            refused = true;
        }
        lastSave = System.nanoTime();
    }

    void save() {
        byte[] bytes = bytes();
        terminal.write(file, out -> out.write(bytes));
    }

    private byte[] bytes() {
        return SweepFile.toBytes(new SweepLayout(results(), start.measure(), start.axis()));
    }

    private synchronized Results results() {
        return Results.of(
                start.results().sweep(),
                point -> trials.getOrDefault(point, new TreeMap<>()).values());
    }
}
