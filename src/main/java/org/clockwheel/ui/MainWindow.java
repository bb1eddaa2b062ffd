package org.clockwheel.ui;

import java.io.File;
import java.util.List;
import java.util.function.BiFunction;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.clockwheel.simulation.Setup;
import org.clockwheel.ui.adversary.Attacks;
import org.clockwheel.ui.core.Appearance;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Commands;
import org.clockwheel.ui.core.FilePicker;
import org.clockwheel.ui.core.Notices;
import org.clockwheel.ui.core.Preferences;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Sheets;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.documents.Documents;
import org.clockwheel.ui.documents.RecoveryFolder;
import org.clockwheel.ui.documents.RecoveryOffer;
import org.clockwheel.ui.experiments.Experiment;
import org.clockwheel.ui.experiments.SweepKeeper;
import org.clockwheel.ui.export.Exports;
import org.clockwheel.ui.help.HelpSheets;
import org.clockwheel.ui.lessons.Bookmark;
import org.clockwheel.ui.lessons.CaptionSweeps;
import org.clockwheel.ui.lessons.Course;
import org.clockwheel.ui.lessons.Lecturer;
import org.clockwheel.ui.lessons.LessonEditor;
import org.clockwheel.ui.lessons.NotesPanel;
import org.clockwheel.ui.lessons.Presenting;
import org.clockwheel.ui.marking.Classes;
import org.clockwheel.ui.rules.Rules;
import org.clockwheel.ui.setup.Setups;
import org.clockwheel.ui.stage.ViewChoices;
import org.clockwheel.ui.transport.SeekProgress;

/** Puts the features together in one stage. */
public final class MainWindow {
    private final WindowContext context;
    private final Documents documents;
    private final ViewChoices viewChoices;
    private final Bookmark bookmark;

    public MainWindow(Stage stage, Preferences preferences, FilePicker picker, Setup firstSetup) {
        Appearance.loadFonts();
        StackPane root = new StackPane();
        Scene scene = WindowFrame.sceneFor(stage, root, preferences);
        Sheets sheets = new Sheets();
        Notices notices = new Notices(sheets);
        Session session = new Session(firstSetup, notices::failed);
        context = new WindowContext(
                session,
                new Appearance(scene, preferences),
                new Commands(scene, sheets, session),
                sheets,
                notices,
                picker,
                preferences);
        RecoveryFolder recovery = new RecoveryFolder(preferences.beside("unsaved"));
        documents = new Documents(context, recovery);
        Rules rules = new Rules(context, documents, recovery);
        Classes classes = new Classes(context, documents, rules);
        Experiment experiment = new Experiment(notices);
        SweepKeeper keeper = new SweepKeeper(context, experiment, recovery, documents);
        viewChoices = new ViewChoices(session, context.appearance().presenting());
        Course course = new Course(documents, preferences);
        Lecturer lecturer = new Lecturer(context, documents, course, viewChoices);
        CaptionSweeps captionSweeps = new CaptionSweeps(viewChoices, notices);
        Presenting presenting = new Presenting(context, stage, lecturer);
        new LessonEditor(context, documents, lecturer, presenting, viewChoices, experiment).bind();
        bookmark = new Bookmark(context, documents, course, lecturer, presenting);
        Features features = new Features(
                context,
                documents,
                new Exports(context, viewChoices),
                new Attacks(context),
                new Setups(context, documents),
                course,
                experiment,
                keeper,
                viewChoices,
                lecturer);
        root.getChildren()
                .addAll(
                        Views.load("main", features::controller),
                        new SeekProgress(context),
                        new NotesPanel(context, lecturer, presenting),
                        sheets.layer(),
                        notices.layer());

        Thread.currentThread().setUncaughtExceptionHandler((thread, error) -> notices.failed(error));
        bindCommands(stage, keeper, rules);
        acceptDrops(scene);
        stage.titleProperty().bind(documents.windowTitle());

        stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, hidden -> {
            sheets.closeAll();
            rules.close();
            classes.close();
            documents.close();
            keeper.close();
            experiment.close();
            captionSweeps.close();
            recovery.close();
            session.close();
        });
        Views.nameMenuButtons(root);
        root.requestFocus();
        stage.addEventHandler(
                WindowEvent.WINDOW_SHOWN,
                shown -> new RecoveryOffer(context, documents, recovery, keeper::recover, rules::recover).show());
    }

    private void bindCommands(Stage stage, SweepKeeper keeper, Rules rules) {
        Commands commands = context.commands();
        commands.bind(Command.FULL_SCREEN, () -> stage.setFullScreen(!stage.isFullScreen()));
        commands.bind(
                Command.QUIT,
                () -> documents.afterAsking(() -> keeper.afterAsking(() -> rules.afterAsking(stage::close))));
        stage.setOnCloseRequest(request -> {
            request.consume();
            commands.run(Command.QUIT);
        });
        // Save is for whatever is in sight.
        BiFunction<Runnable, Runnable, Runnable> either =
                (ofSweep, ofRun) -> () -> (commands.liveViewHidden().get() ? ofSweep : ofRun).run();
        commands.bind(Command.SAVE, either.apply(keeper::save, documents::save));
        commands.bind(Command.SAVE_AS, either.apply(keeper::saveAs, documents::saveAs));
        commands.bind(Command.KEYS, () -> HelpSheets.showKeys(context));
        commands.bind(Command.ABOUT, () -> HelpSheets.showAbout(context));
    }

    private void acceptDrops(Scene scene) {
        scene.setOnDragOver(drag -> {
            if (drag.getDragboard().hasFiles() && !context.sheets().open().get()) {
                drag.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(drop -> {
            List<File> files = drop.getDragboard().getFiles();
            drop.setDropCompleted(!files.isEmpty());
            files.stream().findFirst().ifPresent(dropped -> Platform.runLater(() -> documents.open(dropped.toPath())));
        });
    }

    /** For a start with no file. Unsaved work goes first. */
    public void offerLastLecture() {
        if (!context.sheets().open().get()) {
            bookmark.offer();
        }
    }

    public WindowContext context() {
        return context;
    }

    public Documents documents() {
        return documents;
    }

    ViewChoices viewChoices() {
        return viewChoices;
    }
}
