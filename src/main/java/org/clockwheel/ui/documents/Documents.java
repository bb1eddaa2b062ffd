package org.clockwheel.ui.documents;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Scene;
import javafx.scene.control.CheckBox;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.VBox;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.live.Player;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Desk;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;

/** Opening and saving scenarios, and never dropping unsaved faults without asking. */
public final class Documents {
    private static final int MOST_RECENT = 8;
    private static final String KIND = "Clockwheel scenario";
    private static final String EXTENSION = ".json";

    private final Desk desk;
    private final Session session;
    private final CrashReport crashReport;
    private final ObservableList<Path> recent = FXCollections.observableArrayList();
    private final ReadOnlyStringWrapper windowTitle = new ReadOnlyStringWrapper();
    private Optional<Path> file = Optional.empty();
    private Run saved;
    private boolean neverAsk;
    private boolean asking;

    public Documents(Desk desk) {
        this.desk = desk;
        session = desk.session();
        saved = session.snapshot().run();
        IntStream.range(0, MOST_RECENT)
                .forEach(index -> desk.remembered().path("recent-" + index).ifPresent(recent::add));
        desk.commands()
                .bind(Command.OPEN, () -> desk.picker().toOpen(KIND, EXTENSION).ifPresent(this::open));
        desk.commands().bind(Command.SAVE, () -> save(file, () -> {}));
        desk.commands().bind(Command.SAVE_AS, () -> save(Optional.empty(), () -> {}));
        crashReport = new CrashReport(desk, () -> save(Optional.empty(), () -> {}));
        desk.notices().onUnexpected(this::reportCrash);
        session.onSnapshot(snapshot -> retitle());
    }

    public void reportCrash(Throwable error) {
        crashReport.show(error);
    }

    private void retitle() {
        String title = session.scenario().get().title();
        String name = file.map(path -> String.valueOf(path.getFileName())).orElse(title);
        windowTitle.set(
                (name.isEmpty() ? "" : name + " – ") + "Clockwheel" + (hasUnsavedFaults() ? " (unsaved faults)" : ""));
    }

    private boolean hasUnsavedFaults() {
        Run shown = session.snapshot().run();
        return shown.setup().equals(saved.setup())
                && !shown.faults().isEmpty()
                && !shown.faults().equals(saved.faults());
    }

    /** A file that is refused leaves the open run as it is. */
    public void open(Path path) {
        desk.notices()
                .attempt("That file cannot be opened", () -> replaceWith(ScenarioFile.read(path), () -> adopt(path)));
    }

    /** Starts another run, once any unsaved work has been saved or given up. */
    public void replaceWith(Scenario scenario, Runnable then) {
        Session.check(scenario.run().setup());
        afterAsking(() -> {
            session.load(scenario);
            saved = scenario.run();
            file = Optional.empty();
            then.run();
            retitle();
        });
    }

    public void afterAsking(Runnable proceed) {
        if (neverAsk || !hasUnsavedFaults()) {
            proceed.run();
        } else if (!asking) {
            ask(proceed);
        }
    }

    private void ask(Runnable proceed) {
        asking = true;
        session.send(Player::pause);
        CheckBox stopAsking = new CheckBox("Do not ask again until Clockwheel is closed");
        VBox content = new VBox(
                Views.wrapping(
                        "This run has "
                                + Words.count(session.snapshot().run().faults().size(), "fault")
                                + " that would be lost.",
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
        sheet.main(sheet.closingButton("Save…", () -> save(file, proceed)));
    }

    private void save(Optional<Path> known, Runnable then) {
        Scenario opened = session.scenario().get();
        Setup setup = session.snapshot().setup();
        String stem = opened.title().isEmpty() ? setup.entry().name() + "-" + setup.seed() : opened.title();
        known.or(() -> desk.picker().toSave(KIND, stem, EXTENSION))
                .ifPresent(path -> session.ask(
                        timeline -> opened.with(timeline.simulation().run(), timeline.round()), scenario -> {
                            if (desk.notices()
                                    .attempt("The run was not saved", () -> ScenarioFile.write(path, scenario))) {
                                saved = scenario.run();
                                adopt(path);
                                desk.notices().tell("Saved " + path);
                                then.run();
                            }
                        }));
    }

    private void adopt(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        file = Optional.of(absolute);
        recent.setAll(Stream.concat(Stream.of(absolute), recent.stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
        for (int index = 0; index < recent.size(); index++) {
            desk.remembered().put("recent-" + index, recent.get(index).toString());
        }
        retitle();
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
