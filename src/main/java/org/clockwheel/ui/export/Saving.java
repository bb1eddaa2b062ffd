package org.clockwheel.ui.export;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import javafx.concurrent.Task;
import javafx.scene.control.ProgressBar;
import org.clockwheel.files.SafeFile;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.WindowContext;

/** Writes a file off the JavaFX thread, behind a sheet with its progress. Closing the sheet cancels it. */
public final class Saving extends Task<Path> {
    private final Path file;
    private final Exportable.Job job;

    private Saving(Path file, Exportable.Job job) {
        this.file = file;
        this.job = job;
    }

    public static void start(WindowContext context, Path file, Exportable.Job job, Runnable onSaved) {
        Saving saving = new Saving(file, job);
        ProgressBar bar = new ProgressBar();
        bar.getStyleClass().add("job");
        bar.setAccessibleText("Progress of the export");
        bar.progressProperty().bind(saving.progressProperty().map(done -> Math.max(0, done.doubleValue())));
        Sheet sheet = context.sheets().show("Writing " + file.getFileName(), bar);
        sheet.closingButton("Stop");
        sheet.onClose(() -> saving.cancel(false));
        saving.setOnSucceeded(event -> {
            sheet.close();
            onSaved.run();
            context.notices().tell("Saved " + file);
        });
        saving.setOnFailed(event -> {
            sheet.close();
            context.notices().failed("The export was not saved", saving.getException());
        });
        Thread thread = new Thread(saving, "export");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    protected Path call() {
        SafeFile.check(file);
        SafeFile.writeResults(file, out -> {
            job.write(out, this::report);
            report(1);
        });
        return file;
    }

    private void report(double done) {
        if (isCancelled()) {
            throw new CancellationException();
        }
        updateProgress(done, 1);
    }
}
