package org.clockwheel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import org.clockwheel.Runs;
import org.clockwheel.Snapshots;
import org.clockwheel.TestLength;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.chart.internal.wheel.Wheel;
import org.clockwheel.chart.internal.wheel.WheelRing;
import org.clockwheel.scenario.Lessons;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.simulation.RandomRuns;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.documents.OpenLesson;
import org.junit.jupiter.api.Test;

/** A drag belongs to the run that it began on, and the faults that are listed are just those that struck. */
class GestureTest extends WindowTestBase {
    private static final int DRAGS = Integer.getInteger("drags", TestLength.of(8, 12));
    private static final List<Command> INTERRUPTIONS = List.of(
            Command.BACK_OUT,
            Command.RESTART,
            Command.FIRST_ROUND,
            Command.FAULT_LIST,
            Command.UNDO,
            Command.SCRAMBLE,
            Command.STEP_BACK,
            Command.SHOW_AGENTS);

    private Robot robot;

    private void moveOnto(Point2D point) {
        interact(() -> robot.mouseMove(point));
    }

    /** Three points of a stroke over the agents, of a drag round the ring, or of one along the cascade. */
    private List<Point2D> path(int kind, RandomRuns random) {
        Wheel wheel = wheel();
        WheelRing ring = wheel.rings().get(0);
        return IntStream.range(0, 3)
                .mapToObj(step -> switch (kind) {
                    case 0 -> onWheel(wheel.hub().centre(8 * step + random.below(8)));
                    case 1 -> onWheel(ring.band().at(ring.camps().get(0).angle() + step));
                    default -> in("#cascade-surface", 0.5 - 0.1 * step, 0.5);
                })
                .toList();
    }

    @Test
    void whateverInterruptsADragEndsItAndEscTakesItBack() {
        robot = onFx(Robot::new);
        for (int seed = 0; seed < DRAGS; seed++) {
            RandomRuns random = new RandomRuns(seed);
            Command interruption = seed < 6 ? INTERRUPTIONS.get(seed / 3) : random.oneOf(INTERRUPTIONS);
            interact(() -> {
                window.viewChoices().show(View.OVERVIEW);
                window.context().session().load(Snapshots.scenario("three-clicks"));
            });
            Snapshot before = settled();
            List<Point2D> path = path(seed % 3, random);
            moveOnto(path.get(0));
            interact(() -> robot.mousePress(MouseButton.PRIMARY));
            moveOnto(path.get(1));
            Snapshot during = settled();
            assertThat(during.run().faults()).as("seed %d", seed).hasSize(seed % 3 == 0 ? 4 : 3);
            give(interruption);
            Snapshot interrupted = settled();
            moveOnto(path.get(2));
            interact(() -> robot.mouseRelease(MouseButton.PRIMARY));

            Snapshot after = settled();
            Snapshot expected = interruption == Command.BACK_OUT ? before : interrupted;
            assertThat(List.of(after.run(), after.round()))
                    .as("seed %d, %s", seed, interruption)
                    .isEqualTo(List.of(expected.run(), expected.round()));
            assertThat(digest()).isEqualTo(Runs.digestAt(after.run(), after.round()));
            interact(() -> window.context().sheets().closeAll());
        }
    }

    @Test
    void anUndoBringsBackTheRoundsThatHadBeenPlayed() {
        load(Snapshots.scenario("one-layer"));
        goTo(6000);
        give(Command.FIRST_ROUND);
        settled();
        clickOn(anAgentInTheHub());
        assertThat(settled().furthestRound()).isZero();
        give(Command.UNDO);
        assertThat(settled().furthestRound()).isEqualTo(6000);
        give(Command.FURTHEST_ROUND);
        assertThat(settled().round()).isEqualTo(6000);
    }

    @Test
    void spacePlaysWhileTheKeysHaveTheBrushAndRestartEndsAZoom() {
        type(KeyCode.J, KeyCode.SPACE);
        assertThat(until(snapshot -> snapshot.round() > 0).run().faults()).isEmpty();
        give(Command.SHOW_AGENTS);
        give(Command.ZOOM_IN);
        assertThat(onFx(() -> lookup("#field-whole").query().isVisible())).isTrue();
        give(Command.RESTART);
        assertThat(onFx(() -> lookup("#field-whole").query().isVisible())).isFalse();
    }

    @Test
    void twoArrowsCarryALessonAndTheScreenBlanks() {
        load(Lessons.named("problem.json"));
        interact(() -> window.context().appearance().presenting().set(true));
        OpenLesson lesson = window.documents().lesson();
        clickOn("#slide-words");
        assertThat(onFx(lesson::place)).isOne();
        type(KeyCode.UP);
        assertThat(onFx(lesson::place)).isZero();
        type(KeyCode.SPACE);
        settled();
        push(KeyCode.SHIFT, KeyCode.RIGHT);
        assertThat(settled().round()).isOne();

        type(KeyCode.W);
        assertThat(onFx(() -> lookup("#blank").query().isVisible())).isTrue();
        type(KeyCode.RIGHT);
        assertThat(onFx(() -> List.of(lookup("#blank").query().isVisible(), lesson.place())))
                .isEqualTo(List.of(false, 1));

        Scenario first = onFx(() -> lesson.script().get());
        for (int press = 0; press < 12 && onFx(() -> lesson.script().get().equals(first)); press++) {
            type(press % 2 == 0 ? KeyCode.RIGHT : KeyCode.DOWN);
            settled();
        }
        assertThat(onFx(() -> lesson.script().get())).isEqualTo(Lessons.named("two-pulls.json"));
    }
}
