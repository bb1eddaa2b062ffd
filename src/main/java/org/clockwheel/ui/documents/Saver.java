package org.clockwheel.ui.documents;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.clockwheel.files.SafeFile;
import org.clockwheel.files.internal.FileNames;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.scenario.internal.TypedFiles;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.WindowContext;

/** Writes a scenario to its file, and asks first if that would lose what the file holds. */
final class Saver {
    static final String KIND = "Clockwheel file";
    static final String EXTENSION = ".json";

    private final WindowContext context;
    private final BiConsumer<Scenario, Path> onWritten;
    private final FileLoss disk = new FileLoss();

    /** Counts the documents that have been opened, since a question about one may be answered when the next is there. */
    private int document;

    Saver(WindowContext context, BiConsumer<Scenario, Path> onWritten) {
        this.context = context;
        this.onWritten = onWritten;
    }

    Optional<OpenFile> file() {
        return disk.file();
    }

    FileLoss disk() {
        return disk;
    }

    /** Another document is open, which has no file yet. */
    void startAnother() {
        document++;
        disk.watch(Optional.empty());
    }

    /** Guards the answer to a question. If another document has been opened by then, nothing is done. */
    Runnable forThisDocument(Runnable answer) {
        int asked = document;
        return () -> {
            if (asked == document) {
                answer.run();
            } else {
                context.notices().tell("Nothing was done, since something else has been opened meanwhile.");
            }
        };
    }

    /** Saves to the open file, unless that would lose something. {@code stored} is the run that the file has. */
    void save(Scenario work, Run stored, Runnable then) {
        file().filter(open -> !open.isGone())
                .ifPresentOrElse(
                        open -> open.loss(stored, work.run())
                                .ifPresentOrElse(
                                        loss -> offerCopy(open.path(), loss, work, stored, then),
                                        () -> write(work, open.path(), then)),
                        () -> saveAs(work, stored, then));
    }

    private void offerCopy(Path path, String loss, Scenario work, Run stored, Runnable then) {
        Sheet sheet = context.sheets().show("Save under another name?", path.getFileName() + " " + loss + ".");
        sheet.closingButton("Cancel");
        sheet.closingButton("Replace it", forThisDocument(() -> write(work, path, then)));
        sheet.main(sheet.closingButton("Save a copy…", forThisDocument(() -> saveAs(work, stored, then))));
    }

    void saveAs(Scenario work, Run stored, Runnable then) {
        Setup setup = work.run().setup();
        String stem = file().map(open -> FileNames.stem(
                        open.loss(stored, work.run()).isPresent() ? FileNames.free(open.path(), "-copy") : open.path()))
                .orElse(work.title().isEmpty() ? setup.entry().name() + "-" + setup.seed() : work.title());
        context.picker().toSave(KIND, stem, EXTENSION).ifPresent(path -> write(work, path, then));
    }

    private void write(Scenario work, Path path, Runnable then) {
        boolean written = context.notices().attempt("It was not saved", () -> {
            SafeFile.check(path);
            Optional<Path> typed = TypedFiles.backUp(path);
            ScenarioFile.write(path, work);
            context.notices()
                    .tell("Saved " + path
                            + typed.map(copy -> ". What was typed there is kept as " + copy.getFileName())
                                    .orElse(""));
        });
        if (written) {
            onWritten.accept(work, path);
            then.run();
        }
    }
}
