package org.clockwheel.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.clockwheel.chart.export.CsvStyle;
import org.clockwheel.experiment.Results;
import org.clockwheel.experiment.SweepRun;
import org.clockwheel.files.WriteFailedException;

/** Plays a sweep on the command line, streaming its rows, and stops in good order when interrupted. */
final class SweepPlay implements AutoCloseable {
    private static final long MILLISECONDS_BETWEEN_LOOKS = 250;

    private final Results earlier;
    private final Terminal terminal;
    private final List<TrialFile> files = new ArrayList<>();
    private final Interruption interruption = new Interruption();

    private Optional<SavedSweep> saved = Optional.empty();
    private Optional<WriteFailedException> unsaved = Optional.empty();

    SweepPlay(Results earlier, Terminal terminal) {
        this.earlier = earlier;
        this.terminal = terminal;
    }

    /** See {@link TrialFile#open}. */
    void streamTo(String name, boolean wanted, CsvStyle style) {
        files.add(TrialFile.open(name, wanted, earlier.sweep(), style, terminal));
    }

    void saveTo(SavedSweep file) {
        saved = Optional.of(file);
    }

    /** The results are incomplete if it was interrupted. */
    Results play(int threads) {
        SweepRun run = SweepRun.streaming(earlier, threads, (point, trial) -> {
            saved.ifPresent(file -> file.add(point, trial));
            files.forEach(file -> file.add(point, trial));
        });
        try {
            while (!hasEnded(run)) {
                files.forEach(TrialFile::syncMeanwhile);
                saved.ifPresent(SavedSweep::saveIfDue);
                terminal.progress(run::progress);
                if (interruption.requested()) {
                    run.cancel();
                }
            }
            return run.results();
        } finally {
            run.cancel();
            saveAtLast();
        }
    }

    /** A failure is reported on closing, so that it costs neither the summary nor the other files. */
    private void saveAtLast() {
        try {
            saved.ifPresent(SavedSweep::save);
        } catch (WriteFailedException failure) {
            unsaved = Optional.of(failure);
        }
    }

    private static boolean hasEnded(SweepRun run) {
        try {
            run.end().get(MILLISECONDS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException stillRunning) {
            return false;
        } catch (ExecutionException | InterruptedException e) {
            if (e.getCause() instanceof OutOfMemoryError full) {
                throw full;
            }
            throw e.getCause() instanceof RuntimeException known
                    ? known
                    : new IllegalStateException("the sweep broke off", e);
        }
    }

    List<TrialFile> files() {
        return files;
    }

    @Override
    public void close() {
        try {
            files.forEach(TrialFile::close);
            files.forEach(
                    file -> file.partial().ifPresent(kept -> terminal.note("The finished trials are in " + kept)));
            if (unsaved.isPresent()) {
                throw unsaved.get();
            }
        } finally {
            interruption.close();
        }
    }
}
