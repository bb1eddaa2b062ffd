package org.clockwheel.ui.lessons;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.clockwheel.chart.Palette;
import org.clockwheel.lesson.Cue;
import org.clockwheel.lesson.Deck;
import org.clockwheel.scenario.Caption;
import org.clockwheel.scenario.Direction;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.Scene;
import org.clockwheel.simulation.live.Player;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Commands;
import org.clockwheel.ui.core.Desk;
import org.clockwheel.ui.core.Sheet;
import org.clockwheel.ui.documents.Documents;
import org.clockwheel.ui.documents.OpenLesson;
import org.clockwheel.ui.experiments.Experiment;
import org.clockwheel.ui.export.Saving;
import org.clockwheel.ui.stage.Sight;

/** The commands that make, change and export a lesson. */
public final class LessonEditor {
    private final Desk desk;
    private final Documents documents;
    private final Presenting presenting;
    private final Lecturer lecturer;
    private final OpenLesson lesson;
    private final Sight sight;
    private final Experiment experiment;

    public LessonEditor(
            Desk desk,
            Documents documents,
            Lecturer lecturer,
            Presenting presenting,
            Sight sight,
            Experiment experiment) {
        this.desk = desk;
        this.lecturer = lecturer;
        this.sight = sight;
        this.experiment = experiment;
        this.documents = documents;
        this.presenting = presenting;
        lesson = lecturer.lesson();
    }

    public void bind() {
        Commands commands = desk.commands();
        commands.bind(Command.ADD_CAPTION, this::add);
        commands.bind(Command.EDIT_CAPTION, () -> edit(Math.max(0, lesson.place()), () -> {}));
        commands.bind(Command.EDIT_LESSON, () -> new LessonSheet(desk, lecturer, presenting, this::edit).show());
        commands.bind(Command.CLOSE_LESSON, () -> documents.replaceWith(lecturer.stageAlone(), () -> {}));
        commands.bind(Command.SLIDES, this::exportSlides);
        Runnable enable = () -> {
            Stream.of(Command.EDIT_CAPTION, Command.CLOSE_LESSON, Command.SLIDES)
                    .forEach(command -> commands.disabled(command).set(!lesson.isOpen()));
            commands.disabled(Command.EDIT_LESSON).set(!lesson.isOpen() && !lesson.canUndo() && !lesson.canRedo());
        };
        lecturer.onChange(enable);
        enable.run();
    }

    /** Pauses, and gives the stage as a caption with no words. */
    private void takeStage(Consumer<Caption> then) {
        boolean ofSweep = desk.commands().liveViewHidden().get();
        Direction direction = ofSweep ? Direction.NONE.with(experiment.layout()) : sight.asDirection();
        desk.session().send(Player::pause);
        desk.session().askForWork(stage -> {
            if (desk.session().showsLoadedRun()
                    && stage.run().setup().equals(desk.session().snapshot().setup())) {
                then.accept(new Caption(
                        stage.openAt(), "", true, Optional.empty(), "", Optional.of(stage.scene()), direction));
            }
        });
    }

    private void add() {
        if (desk.commands().liveViewHidden().get() && experiment.layout().isEmpty()) {
            desk.notices().tell("Run a sweep first, and a caption can show its chart.");
            return;
        }
        takeStage(stage -> {
            Scene now = stage.scene().orElseThrow();
            // Another setup starts a new part of the lesson, and leaves the earlier ones alone.
            Scene before = lesson.sharesSetups(now) ? lesson.scene() : now;
            int index = lesson.place() + 1;
            new CaptionSheet(desk, lesson.script().get(), index, before, stage, Optional.empty())
                    .show(edited -> apply(edited, index));
        });
    }

    private void edit(int index, Runnable afterwards) {
        Cue cue = new Cue(lesson.script().get(), index);
        Caption caption =
                cue.caption().with(Optional.of(cue.scene()), cue.caption().direction());
        takeStage(stage -> {
            if (cue.lesson().equals(lesson.script().get())) {
                new CaptionSheet(desk, cue.lesson(), index, cue.scene(), caption, Optional.of(stage)).show(edited -> {
                    apply(edited, index);
                    afterwards.run();
                });
            }
        });
    }

    private void apply(Scenario edited, int index) {
        lesson.edit(edited);
        lecturer.turnTo(index, true);
    }

    private void exportSlides() {
        Scenario script = lesson.script().get();
        Palette palette = desk.appearance().look().get().palette();
        Deck deck = new Deck(List.of(script));
        desk.picker()
                .toSave("PDF file", script.title().isEmpty() ? "slides" : script.title(), ".pdf")
                .ifPresent(file -> Saving.start(
                        desk,
                        file,
                        (out, progress) -> deck.write(palette, out, progress),
                        () -> deck.warning().ifPresent(missing -> {
                            Sheet sheet = desk.sheets().show("Some letters are missing", missing);
                            sheet.main(sheet.closingButton("OK"));
                        })));
    }
}
