package org.clockwheel.ui.documents;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.clockwheel.lesson.Cue;
import org.clockwheel.lesson.Edits;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.internal.controls.RunControls;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** Opening and saving runs and lessons, and never dropping unsaved faults or captions without asking. */
public final class Documents {

    private final WindowContext context;
    private final Session session;
    private final RecoveryFolder recovery;

    private final OpenLesson lesson;
    private final Saver saver;
    private final RecentFiles recent;
    private final ReadOnlyStringWrapper windowTitle = new ReadOnlyStringWrapper();
    private final FileOpener opener;

    /** The run on the stage, as it was opened or last saved. */
    private Run saved;

    /** The lesson or the run that the recovery copy was made of. */
    private Optional<Object> safeguarded = Optional.empty();

    private boolean neverAsk;
    private boolean asking;

    public Documents(WindowContext context, RecoveryFolder recovery) {
        this.context = context;
        this.recovery = recovery;
        session = context.session();
        lesson = new OpenLesson(session.scenario().get());
        saver = new Saver(context, this::written);
        saved = session.snapshot().run();
        recent = new RecentFiles(context.preferences());
        opener = new FileOpener(context, (scenario, file) -> replaceWith(scenario, () -> adopt(file)));
        CrashReport crashReport = new CrashReport(
                context, () -> session.askForWork(stage -> saver.saveAs(withFaults(stage), saved, () -> {})));
        context.notices().onUnexpected(crashReport::show);
        session.onSnapshot(snapshot -> follow());
        Views.onChange(this::follow, lesson.script());
    }

    public OpenLesson lesson() {
        return lesson;
    }

    private void follow() {
        if (!session.showsLoadedRun()) {
            return;
        }
        Snapshot shown = session.snapshot();
        Optional<Object> unsaved = lesson.isUnsaved()
                ? Optional.of(lesson.script().get())
                : Optional.<Object>of(shown.run()).filter(any -> isUnsaved(shown.run()));
        if (!unsaved.equals(safeguarded)) {
            safeguarded = unsaved;
            if (unsaved.isEmpty()) {
                recovery.drop(RecoveryFolder.Kind.RUN);
            } else {
                safeguard(
                        lesson.isUnsaved()
                                ? lesson.script().get()
                                : withFaults(session.scenario()
                                        .get()
                                        .with(
                                                shown.run(),
                                                shown.playback().returningTo().orElse(shown.round()))));
            }
        }
        String name = saver.file()
                .map(open -> String.valueOf(open.path().getFileName()))
                .orElse(lesson.script().get().title());
        windowTitle.set((name.isEmpty() ? "" : name + " – ") + "Clockwheel"
                + (lesson.isUnsaved() ? " (unsaved lesson)" : unsaved.isPresent() ? " (unsaved faults)" : ""));
    }

    private void safeguard(Scenario work) {
        recovery.keep(RecoveryFolder.Kind.RUN, out -> out.write(ScenarioFile.toBytes(work)));
    }

    private boolean isUnsaved(Run run) {
        return !run.faults().isEmpty() && !run.faults().equals(saved.faults());
    }

    /** What holds the stage's faults: the lesson if they were made on its run, and otherwise the stage alone. */
    private Scenario withFaults(Scenario stage) {
        return lesson.sharesSetups(stage.scene())
                ? Edits.revised(lesson.script().get(), lesson.scene(), stage.scene(), true)
                : stage;
    }

    /** A sentence on the captions that the stage's faults would change, if there are any. */
    private String harmToCaptions(Scenario stage, String subject) {
        List<Integer> affected = lesson.sharesSetups(stage.scene())
                ? Edits.affected(lesson.script().get(), lesson.scene(), stage.scene())
                : List.of();
        return affected.isEmpty() ? "" : " " + subject + " changes the run under " + Edits.named(affected) + ".";
    }

    public FileOpener opener() {
        return opener;
    }

    /** A file that is refused leaves the open run as it is. */
    public void open(Path path) {
        opener.open(path);
    }

    /** Opens work that was never saved, and goes on treating it so. */
    void recover(Scenario work, Runnable then) {
        replaceWith(work, () -> {
            saved = lesson.isOpen() ? saved : Run.of(work.run().setup());
            lesson.markUnsaved();
            safeguard(work);
            then.run();
        });
    }

    /** Starts another run or lesson, once any unsaved work has been saved or given up. */
    public void replaceWith(Scenario scenario, Runnable then) {
        Session.check(scenario);
        afterAsking(() -> {
            Scenario stage = scenario.isDirected() ? new Cue(scenario, 0).stage() : scenario;
            session.load(stage);
            saved = stage.run();
            saver.setFile(Optional.empty());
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
            saved = stage.run();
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
            session.load(version.with(new Run(setup, now.run().faults()), 0));
            if (!lesson.isOpen()) {
                saver.setFile(Optional.empty());
                lesson.open(version);
            }
            then.run();
        });
    }

    /** Puts a part of the lesson on the stage. A detour ends without a question, since a class may be watching. */
    public void moveOnTo(Scenario stage) {
        session.moveOnTo(stage);
        saved = stage.run();
    }

    public void afterAsking(Runnable proceed) {
        afterAskingOfFaults(() -> {
            if (lesson.isUnsaved()) {
                ask(
                        "Save this lesson first?",
                        Views.wrapping("Your changes to its captions would be lost.", "sheet-text"),
                        proceed,
                        () -> saver.save(
                                lesson.script().get(), lesson.script().get().run(), proceed));
            } else {
                proceed.run();
            }
        });
    }

    private void afterAskingOfFaults(Runnable proceed) {
        if (neverAsk || !session.showsLoadedRun()) {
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
        if (!isUnsaved(stage.run())) {
            proceed.run();
            return;
        }
        CheckBox stopAsking = new CheckBox("Do not ask again until Clockwheel is closed");
        String harm = harmToCaptions(stage, "Saving");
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
                () -> session.askForWork(latest -> saver.saveAs(withFaults(latest), saved, () -> {
                    saved = latest.run();
                    proceed.run();
                })));
    }

    private void ask(String title, Node content, Runnable giveUp, Runnable save) {
        if (!asking) {
            asking = true;
            Sheet sheet = context.sheets().show(title, content);
            sheet.onClose(() -> asking = false);
            sheet.closingButton("Cancel");
            sheet.closingButton("Don't save", giveUp);
            sheet.main(sheet.closingButton("Save…", save));
        }
    }

    public void save() {
        chooseWork(work -> saver.save(work, lesson.isOpen() ? work.run() : saved, () -> {}));
    }

    public void saveAs() {
        chooseWork(work -> saver.saveAs(work, lesson.isOpen() ? work.run() : saved, () -> {}));
    }

    /** An attack on a lesson's run may be meant for the lesson or only for the moment, and only the user knows which. */
    private void chooseWork(Consumer<Scenario> then) {
        session.askForWork(stage -> {
            if (!lesson.isOpen()) {
                then.accept(stage);
            } else if (!lesson.sharesSetups(stage.scene()) || stage.scene().equals(lesson.scene())) {
                then.accept(lesson.script().get());
            } else {
                Sheet sheet = context.sheets()
                        .show(
                                "Keep these faults in the lesson?",
                                "You have changed the faults of the lesson's run."
                                        + harmToCaptions(stage, "In the lesson, that"));
                sheet.closingButton("Cancel");
                sheet.closingButton("Save with them", () -> then.accept(withFaults(stage)));
                sheet.main(sheet.closingButton(
                        "Save without them", () -> then.accept(lesson.script().get())));
            }
        });
    }

    /** A run that was saved beside an open lesson does not become that lesson's file. */
    private void written(Scenario work, Path path) {
        if (lesson.isOpen() && work.captions().isEmpty()) {
            recent.add(path);
            return;
        }
        if (lesson.isOpen()) {
            lesson.edit(work);
            lesson.markSaved();
            if (lesson.sharesSetups(session.scenario().get().scene())) {
                saved = lesson.scene().run();
            }
        } else {
            saved = work.run();
        }
        adopt(new OpenFile(path));
    }

    private void adopt(OpenFile opened) {
        saver.setFile(Optional.of(opened));
        recent.add(opened.path());
        follow();
    }

    public RecentFiles recent() {
        return recent;
    }

    public ReadOnlyStringProperty windowTitle() {
        return windowTitle.getReadOnlyProperty();
    }
}
