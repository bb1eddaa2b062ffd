package org.clockwheel.ui.experiments;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.clockwheel.chart.plot.SweepLayout;
import org.clockwheel.experiment.Results;
import org.clockwheel.experiment.Sweep;
import org.clockwheel.scenario.SweepFile;
import org.clockwheel.scenario.internal.TypedFiles;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.documents.Documents;
import org.clockwheel.ui.documents.FileLoss;
import org.clockwheel.ui.documents.OpenFile;
import org.clockwheel.ui.documents.RecoveryFolder;
import org.clockwheel.ui.export.Saving;

/** Opens and saves sweeps, keeps a copy for recovery meanwhile, and asks before a long sweep's work is dropped. */
public final class SweepKeeper {
    /** Results that came quicker than this are easier to get again than to be asked about. */
    private static final long SECONDS_WORTH_ASKING = 20;

    private static final long NANOS_BETWEEN_COPIES = TimeUnit.SECONDS.toNanos(3);

    private final WindowContext context;
    private final Experiment experiment;
    private final RecoveryFolder recovery;
    private final Documents documents;
    private Optional<Results> saved = Optional.empty();
    private long lastCopy = System.nanoTime() - NANOS_BETWEEN_COPIES;
    private boolean asking;
    private boolean recovered;

    /** The file that the sweep came from or was last saved to, and what it held then. */
    private final FileLoss disk = new FileLoss();

    public SweepKeeper(WindowContext context, Experiment experiment, RecoveryFolder recovery, Documents documents) {
        this.documents = documents;
        documents.opener().onSweepFile(this::open);
        this.context = context;
        this.experiment = experiment;
        this.recovery = recovery;
        Views.onChange(this::safeguard, experiment.results(), experiment.running(), experiment.progress(), disk.lost());
    }

    private Optional<Results> unsaved() {
        return experiment
                .results()
                .get()
                .filter(results -> results.finished() > 0
                        && (!experiment.results().get().equals(saved)
                                || disk.lost().get()));
    }

    private void safeguard() {
        Optional<Results> unsaved = unsaved();
        if (unsaved.isEmpty()) {
            recovery.drop(RecoveryFolder.Kind.TRIALS);
        } else if (!experiment.running().get() || System.nanoTime() - lastCopy >= NANOS_BETWEEN_COPIES) {
            lastCopy = System.nanoTime();
            SweepLayout sweep = experiment.layout().orElseThrow();
            recovery.keep(RecoveryFolder.Kind.TRIALS, out -> out.write(SweepFile.toBytes(sweep)));
        }
    }

    void markSaved(Results results) {
        saved = Optional.of(results);
        safeguard();
    }

    private void open(Path path) {
        OpenFile opened = new OpenFile(path);
        SweepLayout sweep = SweepFile.read(path);
        afterAsking(() -> {
            show(sweep, Optional.of(opened));
            markSaved(sweep.results());
            documents.recent().add(path);
        });
    }

    /** Opens trials that were never saved, and goes on treating them so. */
    public void recover(SweepLayout sweep) {
        saved = Optional.empty();
        show(sweep, Optional.empty());
        recovered = true;
    }

    private void show(SweepLayout sweep, Optional<OpenFile> from) {
        disk.watch(from);
        recovered = false;
        experiment.open(sweep);
        context.commands().run(Command.SHOW_EXPERIMENTS);
    }

    /** Starts a sweep that has nothing to do with the last one, or with its file. */
    void startAfresh(Sweep sweep) {
        afterAsking(() -> {
            disk.watch(Optional.empty());
            recovered = false;
            experiment.start(Results.none(sweep));
        });
    }

    /** Saves to the sweep's own file, unless someone else has written in it. */
    public void save() {
        write(disk.file().filter(open -> !open.isGone() && open.isUntouched()).map(OpenFile::path), () -> {});
    }

    public void saveAs() {
        write(Optional.empty(), () -> {});
    }

    private void write(Optional<Path> known, Runnable then) {
        experiment
                .layout()
                .ifPresentOrElse(
                        sweep -> known.or(() ->
                                        context.picker().toSave("Clockwheel file", stemFor(sweep.results()), ".json"))
                                .ifPresent(path -> Saving.start(
                                        context,
                                        path,
                                        (out, progress) -> {
                                            out.write(SweepFile.toBytes(sweep));
                                            TypedFiles.backUp(path);
                                        },
                                        () -> {
                                            disk.watch(Optional.of(new OpenFile(path)));
                                            documents.recent().add(path);
                                            markSaved(sweep.results());
                                            then.run();
                                        })),
                        () -> context.notices().tell("There is no sweep to save yet."));
    }

    static String stemFor(Results results) {
        return results.finished() < results.sweep().totalTrials() ? "sweep-partial" : "sweep";
    }

    public void afterAsking(Runnable proceed) {
        disk.lookNow();
        boolean running = experiment.running().get();
        if (!running
                && (unsaved().isEmpty()
                        || (experiment.secondsPlayed() < SECONDS_WORTH_ASKING
                                && !recovered
                                && disk.file().isEmpty()))) {
            proceed.run();
        } else if (!asking) {
            asking = true;
            Sheet sheet = context.sheets()
                    .show(
                            "Save the sweep first?",
                            (running ? "A sweep is still running: " : "The last sweep has not been saved: ")
                                    + experiment.progress().get() + ".");
            sheet.onClose(() -> asking = false);
            sheet.closingButton("Cancel");
            sheet.closingButton("Don't save", proceed);
            sheet.main(sheet.closingButton("Save…", () -> write(Optional.empty(), proceed)));
        }
    }

    public void close() {
        disk.watch(Optional.empty());
    }
}
