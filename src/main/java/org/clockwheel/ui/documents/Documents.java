package org.clockwheel.ui.documents;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Scene;
import javafx.scene.control.CheckBox;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.VBox;
import org.clockwheel.files.SafeFile;
import org.clockwheel.files.internal.FileNames;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.scenario.internal.TypedFiles;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.live.Player;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Desk;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;

/** Opening and saving scenarios, and never dropping unsaved faults or a file's contents without asking. */
public final class Documents {
    private static final String RECENT = "recent-";
    private static final String KIND = "Clockwheel scenario";
    private static final String EXTENSION = ".json";

    private final Desk desk;
    private final Session session;
    private final RecoveryFolder recovery;
    private final CrashReport crashReport;
    private final ObservableList<Path> recent = FXCollections.observableArrayList();
    private final ReadOnlyStringWrapper windowTitle = new ReadOnlyStringWrapper();
    private Optional<OpenFile> file = Optional.empty();
    private Run saved;
    private Optional<Run> safeguarded = Optional.empty();
    private boolean neverAsk;
    private boolean asking;

    public Documents(Desk desk, RecoveryFolder recovery) {
        this.desk = desk;
        this.recovery = recovery;
        session = desk.session();
        saved = session.snapshot().run();
        recent.setAll(desk.remembered().recent(RECENT));
        desk.commands()
                .bind(Command.OPEN, () -> desk.picker().toOpen(KIND, EXTENSION).ifPresent(this::open));
        crashReport = new CrashReport(desk, this::saveAs);
        desk.notices().onUnexpected(this::reportCrash);
        session.onSnapshot(snapshot -> follow());
    }

    public void reportCrash(Throwable error) {
        crashReport.show(error);
    }

    private void follow() {
        if (!session.showsLoadedRun()) {
            return;
        }
        Snapshot shown = session.snapshot();
        Optional<Run> unsaved = Optional.of(shown.run()).filter(this::isUnsaved);
        if (!unsaved.equals(safeguarded)) {
            safeguarded = unsaved;
            unsaved.ifPresentOrElse(
                    run -> safeguard(session.scenario()
                            .get()
                            .with(run, shown.playback().returningTo().orElse(shown.round()))),
                    () -> recovery.drop(RecoveryFolder.Kind.RUN));
        }
        String name = file.map(open -> String.valueOf(open.path().getFileName()))
                .orElse(session.scenario().get().title());
        windowTitle.set(
                (name.isEmpty() ? "" : name + " – ") + "Clockwheel" + (unsaved.isPresent() ? " (unsaved faults)" : ""));
    }

    private void safeguard(Scenario work) {
        recovery.keep(RecoveryFolder.Kind.RUN, out -> out.write(ScenarioFile.toBytes(work)));
    }

    private boolean isUnsaved(Run run) {
        return !run.faults().isEmpty() && !run.faults().equals(saved.faults());
    }

    /** A file that is refused leaves the open run as it is. */
    public void open(Path path) {
        desk.notices().attempt("That file cannot be opened", () -> {
            OpenFile opened = new OpenFile(path);
            replaceWith(ScenarioFile.read(path), () -> adopt(opened));
        });
    }

    /** Opens work that was never saved, and goes on treating it so. */
    void recover(Scenario work, Runnable then) {
        replaceWith(work, () -> {
            saved = Run.of(work.run().setup());
            safeguard(work);
            then.run();
        });
    }

    /** Starts another run, once any unsaved work has been saved or given up. */
    public void replaceWith(Scenario scenario, Runnable then) {
        Session.check(scenario);
        afterAsking(() -> {
            session.load(scenario);
            saved = scenario.run();
            file = Optional.empty();
            then.run();
        });
    }

    public void afterAsking(Runnable proceed) {
        if (neverAsk || !session.showsLoadedRun()) {
            proceed.run();
        } else if (session.isAtRest()) {
            askIfUnsaved(session.snapshot().run(), proceed);
        } else {
            // An attack may be on its way that no snapshot shows yet.
            session.send(Player::pause);
            session.askForWork(work -> askIfUnsaved(work.run(), proceed));
        }
    }

    private void askIfUnsaved(Run run, Runnable proceed) {
        if (!isUnsaved(run)) {
            proceed.run();
            return;
        }
        if (asking) {
            return;
        }
        asking = true;
        CheckBox stopAsking = new CheckBox("Do not ask again until Clockwheel is closed");
        VBox content = new VBox(
                Views.wrapping(
                        "This run has " + Words.count(run.faults().size(), "fault") + " that would be lost.",
                        "sheet-text"),
                stopAsking);
        content.getStyleClass().add("stack");
        Sheet sheet = desk.sheets().show("Save this run first?", content);
        sheet.onClose(() -> asking = false);
        sheet.closingButton("Cancel");
        sheet.closingButton("Don't save", () -> {
            neverAsk = stopAsking.isSelected();
            proceed.run();
        });
        sheet.main(sheet.closingButton("Save…", () -> session.askForWork(work -> choose(work, proceed))));
    }

    /** Saves to the open file, unless that would lose something. */
    public void save() {
        session.askForWork(work -> file.ifPresentOrElse(
                open -> open.loss(saved, work.run())
                        .ifPresentOrElse(
                                loss -> offerCopy(open.path(), loss, work), () -> write(work, open.path(), () -> {})),
                () -> choose(work, () -> {})));
    }

    public void saveAs() {
        session.askForWork(work -> choose(work, () -> {}));
    }

    private void offerCopy(Path path, String loss, Scenario work) {
        Sheet sheet = desk.sheets().show("Save under another name?", path.getFileName() + " " + loss + ".");
        sheet.closingButton("Cancel");
        sheet.closingButton("Replace it", () -> write(work, path, () -> {}));
        sheet.main(sheet.closingButton("Save a copy…", () -> choose(work, () -> {})));
    }

    private void choose(Scenario work, Runnable then) {
        Setup setup = work.run().setup();
        String stem = file.map(open -> FileNames.stem(
                        open.loss(saved, work.run()).isPresent() ? FileNames.free(open.path(), "-copy") : open.path()))
                .orElse(work.title().isEmpty() ? setup.entry().name() + "-" + setup.seed() : work.title());
        desk.picker().toSave(KIND, stem, EXTENSION).ifPresent(path -> write(work, path, then));
    }

    private void write(Scenario work, Path path, Runnable then) {
        boolean written = desk.notices().attempt("The run was not saved", () -> {
            SafeFile.check(path);
            Optional<Path> typed = TypedFiles.backUp(path);
            ScenarioFile.write(
                    path,
                    work.captions().isEmpty()
                            ? work
                            : work.with(work.run(), session.scenario().get().openAt()));
            desk.notices()
                    .tell("Saved " + path
                            + typed.map(copy -> ". What was typed there is kept as " + copy.getFileName())
                                    .orElse(""));
        });
        if (written) {
            saved = work.run();
            adopt(new OpenFile(path));
            then.run();
        }
    }

    private void adopt(OpenFile opened) {
        file = Optional.of(opened);
        desk.remembered().addRecent(RECENT, opened.path());
        recent.setAll(desk.remembered().recent(RECENT));
        follow();
    }

    public void acceptDrops(Scene scene) {
        scene.setOnDragOver(drag -> {
            if (drag.getDragboard().hasFiles() && !desk.sheets().open().get()) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(drop -> {
            List<File> files = drop.getDragboard().getFiles();
            drop.setDropCompleted(!files.isEmpty());
            files.stream().findFirst().ifPresent(dropped -> Platform.runLater(() -> open(dropped.toPath())));
        });
    }

    public ObservableList<Path> recent() {
        return recent;
    }

    public ReadOnlyStringProperty windowTitle() {
        return windowTitle.getReadOnlyProperty();
    }
}
