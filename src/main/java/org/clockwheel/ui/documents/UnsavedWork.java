package org.clockwheel.ui.documents;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.clockwheel.lesson.Edits;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.ui.core.Session;
import org.clockwheel.ui.core.Views;

/** What the window holds that no file does: a lesson's edits, or a run's faults. It keeps a recovery copy of that. */
final class UnsavedWork {
    private final Session session;
    private final OpenLesson lesson;
    private final FileLoss disk;
    private final RecoveryFolder recovery;
    private final ReadOnlyStringWrapper windowTitle = new ReadOnlyStringWrapper();

    /** The run on the stage, as it was opened or last saved. */
    private Run saved;

    /** The lesson or the run that the recovery copy was made of. */
    private Optional<Object> safeguarded = Optional.empty();

    UnsavedWork(Session session, OpenLesson lesson, FileLoss disk, RecoveryFolder recovery) {
        this.session = session;
        this.lesson = lesson;
        this.disk = disk;
        this.recovery = recovery;
        saved = session.snapshot().run();
        session.onSnapshot(snapshot -> follow());
        Views.onChange(this::follow, lesson.script(), disk.lost());
    }

    Run savedRun() {
        return saved;
    }

    void markSaved(Run run) {
        saved = run;
    }

    ReadOnlyStringProperty windowTitle() {
        return windowTitle.getReadOnlyProperty();
    }

    void follow() {
        if (!session.showsLoadedRun()) {
            return;
        }
        Snapshot shown = session.snapshot();
        Optional<Object> unsaved = isLessonUnsaved()
                ? Optional.of(lesson.script().get())
                : Optional.<Object>of(shown.run()).filter(any -> isUnsaved(shown.run()));
        if (!unsaved.equals(safeguarded)) {
            safeguarded = unsaved;
            if (unsaved.isEmpty()) {
                recovery.drop(RecoveryFolder.Kind.RUN);
            } else {
                safeguard(
                        isLessonUnsaved()
                                ? lesson.script().get()
                                : withFaults(session.scenario()
                                        .get()
                                        .with(
                                                shown.run(),
                                                shown.playback().returningTo().orElse(shown.round()))));
            }
        }
        String name = disk.file()
                .map(open -> String.valueOf(open.path().getFileName()))
                .orElse(lesson.script().get().title());
        windowTitle.set((name.isEmpty() ? "" : name + " – ") + "Clockwheel"
                + (isLessonUnsaved() ? " (unsaved lesson)" : unsaved.isPresent() ? " (unsaved faults)" : ""));
    }

    void safeguard(Scenario work) {
        recovery.keep(RecoveryFolder.Kind.RUN, out -> out.write(ScenarioFile.toBytes(work)));
    }

    boolean isLessonUnsaved() {
        return lesson.isUnsaved() || (lesson.isOpen() && disk.lost().get());
    }

    boolean isUnsaved(Run run) {
        return !run.faults().isEmpty()
                && (!run.faults().equals(saved.faults())
                        || (!lesson.isOpen() && disk.lost().get()));
    }

    /** What holds the stage's faults: the lesson if they were made on its run, and otherwise the stage alone. */
    Scenario withFaults(Scenario stage) {
        return lesson.sharesSetups(stage.scene())
                ? Edits.revised(lesson.script().get(), lesson.scene(), stage.scene(), true)
                : stage;
    }

    /** A sentence on the captions that the stage's faults would change, if there are any. */
    String harmToCaptions(Scenario stage, String subject) {
        List<Integer> affected = lesson.sharesSetups(stage.scene())
                ? Edits.affected(lesson.script().get(), lesson.scene(), stage.scene())
                : List.of();
        return affected.isEmpty() ? "" : " " + subject + " changes the run under " + Edits.named(affected) + ".";
    }
}
