package org.clockwheel.ui.documents;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.clockwheel.files.internal.FileNames;
import org.clockwheel.lesson.Cue;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.internal.controls.RunControls;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** Opening and saving runs and lessons, and never dropping unsaved faults or captions without asking. */
public final class Documents {

    private final WindowContext context;
    private final Session session;

    private final OpenLesson lesson;
    private final Saver saver;
    private final RecentFiles recent;
    private final UnsavedWork unsaved;
    private final FileOpener opener;

    private boolean neverAsk;
    private boolean asking;
    private boolean saveWaiting;

    public Documents(WindowContext context, RecoveryFolder recovery) {
        this.context = context;
        session = context.session();
        lesson = new OpenLesson(session.scenario().get());
        saver = new Saver(context, this::written);
        unsaved = new UnsavedWork(session, lesson, saver.disk(), recovery);
        recent = new RecentFiles(context.preferences());
        opener = new FileOpener(context, (scenario, file) -> replaceWith(scenario, () -> adopt(file)));
        CrashReport crashReport = new CrashReport(
                context,
                () -> session.askForWork(
                        stage -> saver.saveAs(unsaved.withFaults(stage), unsaved.savedRun(), () -> {})));
        context.notices().onUnexpected(crashReport::show);
    }

    public OpenLesson lesson() {
        return lesson;
    }

    public FileOpener opener() {
        return opener;
    }

    /** A file that is refused leaves the open run as it is. */
    public void open(Path path) {
        opener.open(path);
    }

    /** Opens what has just been read from a file. */
    public void reopen(Scenario scenario, Path path, Runnable then) {
        OpenFile file = new OpenFile(path);
        replaceWith(scenario, () -> {
            adopt(file);
            then.run();
        });
    }

    /** The file of the open run or lesson. */
    public Optional<Path> file() {
        return saver.file().map(OpenFile::path);
    }

    /** Opens work that was never saved, and goes on treating it so. */
    void recover(Scenario work, Runnable then) {
        replaceWith(work, () -> {
            if (!lesson.isOpen()) {
                unsaved.markSaved(Run.of(work.run().setup()));
            }
            lesson.markUnsaved();
            unsaved.safeguard(work);
            then.run();
        });
    }

    /** Starts another run or lesson, once any unsaved work has been saved or given up. */
    public void replaceWith(Scenario scenario, Runnable then) {
        Session.check(scenario);
        afterAsking(() -> {
            Scenario stage = scenario.isDirected() ? new Cue(scenario, 0).stage() : scenario;
            session.load(stage);
            unsaved.markSaved(stage.run());
            saver.startAnother();
            lesson.open(scenario);
            then.run();
        });
    }

    /** Starts another run. A lesson stays open, to be returned to or to get a caption about that run. */
    public void restage(Scenario stage, Runnable then) {
        if (!lesson.isOpen()) {
            replaceWith(stage, then);
            return;
        }
        Session.check(stage);
        afterAskingOfFaults(() -> {
            session.load(stage);
            unsaved.markSaved(stage.run());
            then.run();
        });
    }

    /** Starts another version of the run on the stage, under the same faults if they all still have a meaning. */
    public void revise(Scenario version, Runnable then) {
        Session.check(version);
        session.askForWork(now -> {
            Setup setup = version.run().setup();
            if (!now.run().faults().stream().allMatch(fault -> fault.fits(setup))) {
                restage(version, then);
                return;
            }
            session.load(
                    version.with(new Run(setup, now.run().faults(), now.run().reseeds()), 0));
            if (!lesson.isOpen()) {
                saver.startAnother();
                lesson.open(version);
            }
            then.run();
        });
    }

    /** Puts a part of the lesson on the stage. A detour ends without a question, since a class may be watching. */
    public void moveOnTo(Scenario stage) {
        session.moveOnTo(stage);
        unsaved.markSaved(stage.run());
    }

    public void afterAsking(Runnable proceed) {
        afterAskingOfFaults(() -> {
            if (unsaved.isLessonUnsaved()) {
                ask(
                        "Save this lesson first?",
                        Views.wrapping(
                                saver.disk().lost().get()
                                        ? "Its file has been moved, deleted or replaced, and this is the only copy."
                                        : "Your changes to its captions would be lost.",
                                "sheet-text"),
                        proceed,
                        () -> saver.save(
                                lesson.script().get(), lesson.script().get().run(), proceed));
            } else {
                proceed.run();
            }
        });
    }

    private void afterAskingOfFaults(Runnable proceed) {
        saver.disk().lookNow();
        if (saveWaiting) {
            // A save that is waiting for the run must not find another document in its place.
            session.askForWork(any -> {
                saveWaiting = false;
                afterAskingOfFaults(proceed);
            });
        } else if (neverAsk || !session.showsLoadedRun()) {
            proceed.run();
        } else if (session.isAtRest()) {
            askOfFaults(session.scenario().get().with(session.snapshot().run(), 0), proceed);
        } else {
            // An attack may be on its way that no snapshot shows yet.
            session.send(RunControls::pause);
            session.askForWork(stage -> askOfFaults(stage, proceed));
        }
    }

    private void askOfFaults(Scenario stage, Runnable proceed) {
        if (!unsaved.isUnsaved(stage.run())) {
            proceed.run();
            return;
        }
        CheckBox stopAsking = new CheckBox("Do not ask again until Clockwheel is closed");
        String harm = unsaved.harmToCaptions(stage, "Saving");
        VBox content = new VBox(
                Views.wrapping(
                        "This run has " + Words.count(stage.run().faults().size(), "fault") + " that would be lost."
                                + harm,
                        "sheet-text"),
                stopAsking);
        content.getStyleClass().add("stack");
        ask(
                "Save this run first?",
                content,
                () -> {
                    neverAsk = stopAsking.isSelected();
                    proceed.run();
                },
                () -> session.askForWork(latest -> saver.saveAs(unsaved.withFaults(latest), unsaved.savedRun(), () -> {
                    unsaved.markSaved(latest.run());
                    proceed.run();
                })));
    }

    private void ask(String title, Node content, Runnable giveUp, Runnable save) {
        if (!asking) {
            asking = true;
            Sheet sheet = context.sheets().show(title, content);
            sheet.onClose(() -> asking = false);
            sheet.closingButton("Cancel");
            sheet.closingButton("Don't save", saver.forThisDocument(giveUp));
            sheet.main(sheet.closingButton("Save…", saver.forThisDocument(save)));
        }
    }

    public void save() {
        chooseWork(work -> saver.save(work, lesson.isOpen() ? work.run() : unsaved.savedRun(), () -> {}));
    }

    public void saveAs() {
        chooseWork(work -> saver.saveAs(work, lesson.isOpen() ? work.run() : unsaved.savedRun(), () -> {}));
    }

    /** An attack on a lesson's run may be meant for the lesson or only for the moment, and only the user knows which. */
    private void chooseWork(Consumer<Scenario> then) {
        saveWaiting = true;
        session.askForWork(stage -> {
            saveWaiting = false;
            if (!lesson.isOpen()) {
                then.accept(stage);
            } else if (!lesson.sharesSetups(stage.scene()) || stage.scene().equals(lesson.scene())) {
                then.accept(lesson.script().get());
            } else {
                Sheet sheet = context.sheets()
                        .show(
                                "Keep these faults in the lesson?",
                                "You have changed the faults of the lesson's run."
                                        + unsaved.harmToCaptions(stage, "In the lesson, that"));
                sheet.closingButton("Cancel");
                sheet.closingButton(
                        "Save with them", saver.forThisDocument(() -> then.accept(unsaved.withFaults(stage))));
                sheet.main(sheet.closingButton(
                        "Save without them",
                        saver.forThisDocument(() -> then.accept(lesson.script().get()))));
            }
        });
    }

    /** A run that was saved beside an open lesson does not become that lesson's file. */
    private void written(Scenario work, Path path) {
        if (lesson.isOpen() && work.captions().isEmpty()) {
            if (saver.file().filter(own -> FileNames.same(own.path(), path)).isPresent()) {
                lesson.markUnsaved();
                unsaved.follow();
            }
            recent.add(path);
            return;
        }
        if (lesson.isOpen()) {
            lesson.edit(work);
            lesson.markSaved();
            if (lesson.sharesSetups(session.scenario().get().scene())) {
                unsaved.markSaved(lesson.scene().run());
            }
        } else {
            unsaved.markSaved(work.run());
        }
        adopt(new OpenFile(path));
    }

    private void adopt(OpenFile opened) {
        saver.disk().watch(Optional.of(opened));
        recent.add(opened.path());
        unsaved.follow();
    }

    public RecentFiles recent() {
        return recent;
    }

    public ReadOnlyStringProperty windowTitle() {
        return unsaved.windowTitle();
    }

    public void close() {
        saver.startAnother();
    }
}
