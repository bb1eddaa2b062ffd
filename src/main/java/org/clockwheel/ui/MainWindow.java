package org.clockwheel.ui;

import java.io.File;
import java.util.List;
import java.util.function.BiFunction;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.MenuButton;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.clockwheel.simulation.Setup;
import org.clockwheel.ui.adversary.Attacks;
import org.clockwheel.ui.core.Appearance;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Commands;
import org.clockwheel.ui.core.Desk;
import org.clockwheel.ui.core.FilePicker;
import org.clockwheel.ui.core.Notices;
import org.clockwheel.ui.core.Remembered;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Sheets;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.documents.Documents;
import org.clockwheel.ui.documents.RecoveryFolder;
import org.clockwheel.ui.documents.RecoveryOffer;
import org.clockwheel.ui.experiments.Experiment;
import org.clockwheel.ui.experiments.SweepKeeper;
import org.clockwheel.ui.export.Exports;
import org.clockwheel.ui.help.HelpSheets;
import org.clockwheel.ui.lessons.CaptionSweeps;
import org.clockwheel.ui.lessons.Course;
import org.clockwheel.ui.lessons.Lecturer;
import org.clockwheel.ui.lessons.LessonEditor;
import org.clockwheel.ui.lessons.Presenting;
import org.clockwheel.ui.setup.Setups;
import org.clockwheel.ui.stage.Sight;

/** Puts the features together in one stage. */
public final class MainWindow {
    private final Desk desk;
    private final Documents documents;

    public MainWindow(Stage stage, Remembered remembered, FilePicker picker, Setup firstSetup) {
        Appearance.loadFonts();
        StackPane root = new StackPane();
        Scene scene = WindowFrame.sceneFor(stage, root, remembered);
        Sheets sheets = new Sheets();
        Notices notices = new Notices(sheets);
        Session session = new Session(firstSetup, notices::failed);
        desk = new Desk(
                session,
                new Appearance(scene, remembered),
                new Commands(scene, sheets, session),
                sheets,
                notices,
                picker,
                remembered);
        RecoveryFolder recovery = new RecoveryFolder(remembered.beside("unsaved"));
        documents = new Documents(desk, recovery);
        Experiment experiment = new Experiment(notices);
        SweepKeeper keeper = new SweepKeeper(desk, experiment, recovery, documents);
        Sight sight = new Sight(session, desk.appearance().presenting());
        Course course = new Course(documents, remembered);
        Lecturer lecturer = new Lecturer(desk, documents, course, sight);
        CaptionSweeps captionSweeps = new CaptionSweeps(sight, notices);
        new LessonEditor(desk, documents, lecturer, new Presenting(desk, stage), sight, experiment).bind();
        Features features = new Features(
                desk,
                documents,
                new Exports(desk, sight),
                new Attacks(desk),
                new Setups(desk, documents),
                course,
                experiment,
                keeper,
                sight,
                lecturer);
        root.getChildren().addAll(Views.load("main", features::controller), sheets.layer(), notices.layer());

        bindCommands(stage, keeper);
        acceptDrops(scene);
        stage.titleProperty().bind(documents.windowTitle());
        stage.setOnCloseRequest(request -> {
            request.consume();
            desk.commands().run(Command.QUIT);
        });
        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, hidden -> {
            sheets.closeAll();
            experiment.close();
            captionSweeps.close();
            recovery.close();
            session.close();
        });
        root.applyCss();
        // JavaFX does not read out a menu button's own text.
        root.lookupAll(".menu-button").forEach(node -> {
            if (node instanceof MenuButton button && button.getAccessibleText() == null) {
                button.accessibleTextProperty().bind(button.textProperty());
            }
        });
        root.requestFocus();
        stage.addEventHandler(
                WindowEvent.WINDOW_SHOWN,
                shown -> new RecoveryOffer(desk, documents, recovery, keeper::recover).show());
    }

    private void bindCommands(Stage stage, SweepKeeper keeper) {
        Commands commands = desk.commands();
        commands.bind(Command.FULL_SCREEN, () -> stage.setFullScreen(!stage.isFullScreen()));
        commands.bind(Command.QUIT, () -> documents.afterAsking(() -> keeper.afterAsking(stage::close)));
        // Save is for whatever is in sight.
        BiFunction<Runnable, Runnable, Runnable> either =
                (ofSweep, ofRun) -> () -> (commands.liveViewHidden().get() ? ofSweep : ofRun).run();
        commands.bind(Command.SAVE, either.apply(keeper::save, documents::save));
        commands.bind(Command.SAVE_AS, either.apply(keeper::saveAs, documents::saveAs));
        commands.bind(Command.KEYS, () -> HelpSheets.showKeys(desk));
        commands.bind(Command.ABOUT, () -> HelpSheets.showAbout(desk));
    }

    private void acceptDrops(Scene scene) {
        scene.setOnDragOver(drag -> {
            if (drag.getDragboard().hasFiles() && !desk.sheets().open().get()) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(drop -> {
            List<File> files = drop.getDragboard().getFiles();
            drop.setDropCompleted(!files.isEmpty());
            files.stream().findFirst().ifPresent(dropped -> Platform.runLater(() -> documents.open(dropped.toPath())));
        });
    }

    public Desk desk() {
        return desk;
    }

    public Documents documents() {
        return documents;
    }
}
