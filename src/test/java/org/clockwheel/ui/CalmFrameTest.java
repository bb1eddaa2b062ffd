package org.clockwheel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuBar;
import javafx.scene.input.MouseButton;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.stage.ViewChoices;
import org.junit.jupiter.api.Test;

/** The frame round the picture, the cascade as a timeline, and the movement of a step. */
class CalmFrameTest extends WindowTestBase {
    private static Stream<Node> controlsIn(Node node) {
        if (!node.isVisible() || node instanceof MenuBar) {
            return Stream.empty();
        }
        if (node instanceof Control && !(node instanceof Label)) {
            return Stream.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(CalmFrameTest::controlsIn)
                : Stream.empty();
    }

    @Test
    void noViewHasMoreThanEighteenControls() {
        goTo(50);
        for (Command view : Command.in(Command.Group.VIEWS)) {
            give(view);
            assertThat(onFx(() -> controlsIn(stage.getScene().getRoot()).toList()))
                    .as(view.label())
                    .hasSizeBetween(10, 18);
        }
    }

    @Test
    void norHasAnyWithAnAgentsCard() {
        goTo(50);
        give(Command.NEXT_DISSENTER);
        until(snapshot -> snapshot.evidence().followed().isPresent());
        for (Command view : List.of(Command.SHOW_OVERVIEW, Command.SHOW_AGENTS)) {
            give(view);
            assertThat(onFx(() -> controlsIn(stage.getScene().getRoot()).toList()))
                    .as(view.label())
                    .hasSizeBetween(10, 18)
                    .anyMatch(control -> "next-change".equals(control.getId()));
        }
        give(Command.SHOW_OVERVIEW);
        give(Command.ZOOM_IN);
        assertThat(onFx(() -> controlsIn(stage.getScene().getRoot()).toList()))
                .hasSizeBetween(10, 18)
                .extracting(Node::getId)
                .contains("luck", "cascade-whole");
    }

    @Test
    void theCascadeReadsUnderThePointerAndScrubsUnderADrag() {
        load("syn-clock agents=100", new Fault(30, Attack.of(Attack.Kind.FLIP), Target.EVERYONE));
        goTo(50);
        moveTo(in("#cascade-surface", 0.6, 0.12));
        await(
                "the first counter lighting up",
                () -> window.context().session().litTrack().get() == 0);
        String said = text("#cascade-surface .readout");
        clickOn(MouseButton.PRIMARY);
        Snapshot there = settled();
        assertThat(said.lines())
                .contains(
                        "Round " + there.round(),
                        "C₃:  " + Words.percent(there.reading().track(0).share()) + " agree");

        press(MouseButton.PRIMARY).moveTo(in("#cascade-surface", 0.05, 0.5));
        until(snapshot -> snapshot.round() == 0);
        release(MouseButton.PRIMARY);
        assertThat(settled().furthestRound()).isEqualTo(50);
    }

    @Test
    void aStepMovesThePictureWithoutHoldingUpTheNextAndASettingStopsThat() {
        load("maj-consensus agents=24 start=split");
        ViewChoices choices = window.viewChoices();
        List<Long> moved = new CopyOnWriteArrayList<>();
        interact(() -> window.context()
                .session()
                .onSnapshot(snapshot -> choices.viewing()
                        .motion()
                        .ifPresent(motion -> moved.add(motion.before().round()))));
        interact(() ->
                Stream.of(Command.STEP, Command.STEP).forEach(window.context().commands()::run));
        assertThat(settled().round()).isEqualTo(2);
        assertThat(moved).containsSubsequence(0L, 1L);
        await("the picture coming to rest", () -> choices.viewing().motion().isEmpty());

        give(Command.MOTION);
        give(Command.STEP);
        assertThat(settled().round()).isEqualTo(3);
        assertThat(moved).doesNotContain(2L);
    }

    @Test
    void theSetupFormOpensWithAFewSettingsAndKeepsAnyThatAreSet() {
        load("syn-phase-spread garble=0.1");
        give(Command.SETUP);
        Callable<List<String>> fields = () -> lookup(".setup .form > *").queryAll().stream()
                .map(Node::getId)
                .filter(Objects::nonNull)
                .toList();
        assertThat(onFx(fields))
                .containsExactlyInAnyOrder(
                        "setup-agents",
                        "setup-sources-1",
                        "setup-sources-0",
                        "setup-start",
                        "setup-byzantine",
                        "setup-seed",
                        "setup-garble");
        answer("All settings");
        assertThat(onFx(fields))
                .hasSameSizeAs(Setup.parametersOf(settled().setup().entry()));
    }

    @Test
    void helpOpensWithTenKeys() {
        give(Command.KEYS);
        assertThat(lookup(".first-keys .field-name").queryAll()).hasSize(10);
        answer("All keys and the mouse");
        await("every key", () -> lookup(".key-name").queryAll().size() == Command.values().length);
    }
}
