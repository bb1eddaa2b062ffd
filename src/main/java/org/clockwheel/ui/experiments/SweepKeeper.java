package org.clockwheel.ui.experiments;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.clockwheel.chart.export.SweepExports;
import org.clockwheel.experiment.Results;
import org.clockwheel.ui.core.Desk;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.documents.RecoveryFolder;
import org.clockwheel.ui.export.Saving;

/** Saves a sweep's trials, keeps a copy for recovery meanwhile, and asks before a long sweep's work is dropped. */
public final class SweepKeeper {
    /** Results that came quicker than this are easier to get again than to be asked about. */
    private static final long SECONDS_WORTH_ASKING = 20;

    private static final long NANOS_BETWEEN_COPIES = TimeUnit.SECONDS.toNanos(3);

    private final Desk desk;
    private final Experiment experiment;
    private final RecoveryFolder recovery;
    private Optional<Results> saved = Optional.empty();
    private long lastCopy = System.nanoTime() - NANOS_BETWEEN_COPIES;
    private boolean asking;

    public SweepKeeper(Desk desk, Experiment experiment, RecoveryFolder recovery) {
        this.desk = desk;
        this.experiment = experiment;
        this.recovery = recovery;
        Views.onChange(this::safeguard, experiment.results(), experiment.running(), experiment.progress());
    }

    private Optional<Results> unsaved() {
        return experiment
                .results()
                .get()
                .filter(results ->
                        results.finished() > 0 && !experiment.results().get().equals(saved));
    }

    private void safeguard() {
        Optional<Results> unsaved = unsaved();
        if (unsaved.isEmpty()) {
            recovery.drop(RecoveryFolder.Kind.TRIALS);
        } else if (!experiment.running().get() || System.nanoTime() - lastCopy >= NANOS_BETWEEN_COPIES) {
            lastCopy = System.nanoTime();
            recovery.keep(RecoveryFolder.Kind.TRIALS, out -> SweepExports.writeTable(unsaved.get(), out));
        }
    }

    void markSaved(Results results) {
        saved = Optional.of(results);
        safeguard();
    }

    public void save(Runnable then) {
        experiment
                .results()
                .get()
                .ifPresentOrElse(
                        results -> desk.picker()
                                .toSave("CSV file", stemFor(results), ".csv")
                                .ifPresent(file -> Saving.start(
                                        desk, file, (out, progress) -> SweepExports.writeTable(results, out), () -> {
                                            markSaved(results);
                                            then.run();
                                        })),
                        () -> desk.notices().tell("There is no sweep to save yet."));
    }

    static String stemFor(Results results) {
        return results.finished() < results.sweep().totalTrials() ? "sweep-partial" : "sweep";
    }

    public void afterAsking(Runnable proceed) {
        boolean running = experiment.running().get();
        if (!running && (unsaved().isEmpty() || experiment.secondsPlayed() < SECONDS_WORTH_ASKING)) {
            proceed.run();
        } else if (!asking) {
            asking = true;
            Sheet sheet = desk.sheets()
                    .show(
                            "Save the sweep's trials first?",
                            (running ? "A sweep is still running: " : "The last sweep has not been saved: ")
                                    + experiment.progress().get() + ".");
            sheet.onClose(() -> asking = false);
            sheet.closingButton("Cancel");
            sheet.closingButton("Don't save", proceed);
            sheet.main(sheet.closingButton("Save the trials…", () -> save(proceed)));
        }
    }
}
