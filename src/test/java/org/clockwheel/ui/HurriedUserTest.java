package org.clockwheel.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import org.clockwheel.Runs;
import org.clockwheel.TestLength;
import org.clockwheel.files.Resources;
import org.clockwheel.rulefile.RuleLibrary;
import org.clockwheel.rulefile.RuleTexts;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.simulation.RandomRuns;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.internal.controls.RunControls;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.ui.core.CanvasPane;
import org.clockwheel.ui.core.Command;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** Thousands of inputs in any order raise no error, hang nothing, lose or mix up no document, and leave a run that still replays. */
class HurriedUserTest extends WindowTestBase {
    private static final int SITTINGS = Integer.getInteger("sittings", TestLength.of(4, 12));

    /** A longer run draws its seeds, unless it is given the first. */
    private static final int FIRST_SEED = Integer.getInteger(
            "seed",
            System.getProperty("sittings") == null
                    ? 0
                    : ThreadLocalRandom.current().nextInt(1 << 30));

    private static final int INPUTS_PER_SITTING = 200;
    private static final long MOST_AGENT_ROUNDS = 3_000_000;
    private static final List<String> TYPED =
            List.of("", "2", "7", "40", "-1", "0,5", "1,000", " 8 ", "1e99", "x", "50%", "0-3");
    private static final List<KeyCode> KEYS =
            List.of(KeyCode.ENTER, KeyCode.ESCAPE, KeyCode.TAB, KeyCode.SPACE, KeyCode.DOWN);

    private static final List<String> CODE =
            List.of("", "1", " + me.x", "\n", ":", "(", "\"", " // 0", "\t", "pulled", "é😀", "\n    pass\n");
    private static final List<String> FILES = List.of("a.json", "a.json", "é b.png", "gone/c.svg", "r.py", "r.py");

    private RandomRuns random;
    private Robot robot;
    private final DocumentOracles oracles = new DocumentOracles(this);

    @Test
    void nothingBreaks() {
        robot = onFx(Robot::new);
        interact(() -> window.context().commands().bind(Command.QUIT, () -> {}));
        interact(oracles::watchWindow);
        for (int sitting = FIRST_SEED; sitting < FIRST_SEED + SITTINGS; sitting++) {
            begin(sitting);
            List<Setup> race = sitting % 3 == 2
                    ? List.of(Runs.setup(random.oneOf(Runs.protocolNames().toList())))
                    : List.of();
            Scenario scenario = new Scenario("", random.run(sitting % 2 == 0 ? 40 : 4000, 2, 50), 0, List.of(), race);
            interact(() -> window.context().session().load(scenario));
            if (sitting % 4 == 1) {
                // The lessons' keys and forms mean nothing without one.
                Scenario lesson = ScenarioFile.parse("lesson", Resources.bytes("format-2-lesson.json"));
                interact(() -> window.documents().replaceWith(lesson, () -> {}));
            }
            if (sitting % 4 == 3) {
                startWithARule();
            }
            for (int input = 0; input < INPUTS_PER_SITTING; input++) {
                if (sitting % 4 == 3 && input % 25 == 0) {
                    interact(() -> window.context().commands().run(Command.WRITE_RULE));
                }
                chosenFile = folder.resolve(random.oneOf(FILES));
                give(this::act, sitting, input);
            }
            assertReplays();
        }
    }

    @Test
    void noDocumentIsLostOrMixedUp() {
        for (int sitting = FIRST_SEED; sitting < FIRST_SEED + Math.max(2, SITTINGS / 3); sitting++) {
            begin(sitting);
            reopen(folder.resolve("preferences"));
            load("voter agents=6");
            CarelessAuthor author = new CarelessAuthor(this, oracles, random);
            interact(oracles::watchWindow);
            interact(author::writeFiles);
            for (int input = 0; input < INPUTS_PER_SITTING; input++) {
                chosenFile = folder.resolve(random.oneOf(List.of("a.py", "b.py")));
                give(author::act, sitting, input);
                if (!onFx(() -> window.context().sheets().open().get())) {
                    await("each result naming its own text, in sitting " + sitting, oracles::resultsAreOfTheirText);
                }
            }
            quit();
        }
        assertThat(oracles.judged).containsKeys("files", "typing", "results");
        assertThat(oracles.judged.values()).allMatch(count -> count > 0);
    }

    private void begin(int sitting) {
        random = new RandomRuns(sitting);
        if (System.getProperty("sittings") != null) {
            System.out.println("Seed " + sitting + " of the run with -Dseed=" + FIRST_SEED);
        }
    }

    private void give(Runnable input, int sitting, int number) {
        onFx(Executors.callable(input));
        assertThatCode(() -> onFx(Executors.callable(oracles::afterInput)))
                .as("seed %d, input %d", sitting, number)
                .doesNotThrowAnyException();
        assertThat(errors).as("seed %d, input %d", sitting, number).isEmpty();
    }

    /** It either asks, or drops nothing that the disk lacks. */
    private void quit() {
        interact(() -> window.context().sheets().closeAll());
        Set<String> held = onFx(oracles::held);
        give(Command.QUIT);
        await(
                "an answer to quitting",
                () -> !stage.isShowing() || window.context().sheets().open().get());
        if (!onFx(stage::isShowing)) {
            oracles.quitUnasked(held);
        }
    }

    private void act() {
        boolean inSheet = window.context().sheets().open().get();
        switch (random.below(inSheet ? 7 : 16)) {
            case 0, 1 -> press(random.oneOf(KEYS));
            case 2, 3 -> click(on(anyShown(Control.class)), MouseButton.PRIMARY);
            case 4 ->
                anyOf(CodeArea.class)
                        .ifPresentOrElse(
                                this::edit,
                                () -> anyOf(TextInputControl.class)
                                        .ifPresent(field -> field.setText(random.oneOf(TYPED))));
            case 5 ->
                anyOf(ComboBox.class)
                        .ifPresent(box -> box.getSelectionModel()
                                .select(random.below(box.getItems().size() + 1)
                                        % Math.max(1, box.getItems().size())));
            case 6 ->
                click(
                        on(stage.getScene().getRoot()),
                        random.oneOf(List.of(MouseButton.PRIMARY, MouseButton.SECONDARY)));
            case 7, 8 -> drag(anyShown(random.oneOf(List.of(CanvasPane.class, CanvasPane.class, Slider.class))));
            case 9 ->
                anyOf(MenuButton.class)
                        .filter(menu -> !menu.getItems().isEmpty())
                        .ifPresent(menu -> choose(random.oneOf(menu.getItems())));
            case 10 -> robot.mouseWheel(random.below(9) - 4);
            case 11 -> {
                // The headless screen may print a complaint about its own buffer here.
                stage.setWidth(960 + random.below(400));
                stage.setHeight(600 + random.below(200));
            }
            default -> press(random.oneOf(List.of(Command.values())));
        }
    }

    /** A rule file is on the stage, and another on the disk. */
    private void startWithARule() {
        String text = RuleTexts.textOf(random.oneOf(List.of("sensitive", "syn-simple", "bfs")));
        interact(() -> oracles.writeOutside(folder.resolve("r.py"), text + "# " + oracles.newDocument() + "\n"));
        Scenario scenario =
                Scenario.of(RuleTexts.setup(RuleTexts.textOf(random.oneOf(RuleLibrary.names())), "agents=12"));
        interact(() -> window.context().session().load(scenario));
        interact(() -> window.context().commands().run(Command.EDIT_RULE));
    }

    private void edit(CodeArea code) {
        oracles.userEdited();
        int from = random.below(code.getLength() + 1);
        code.replaceText(from, Math.min(code.getLength(), from + random.below(4)), random.oneOf(CODE));
        if (random.below(2) == 0) {
            code.undo();
        } else {
            code.appendText("# " + oracles.newTyping() + "\n");
        }
    }

    private void choose(MenuItem item) {
        if (item instanceof Menu menu && !menu.getItems().isEmpty()) {
            choose(random.oneOf(menu.getItems()));
        } else if (!item.isDisable()) {
            item.fire();
        }
    }

    private <T extends Node> Optional<T> anyOf(Class<T> kind) {
        Node top = window.context().sheets().open().get()
                ? window.context().sheets().layer()
                : stage.getScene().getRoot();
        List<T> shown =
                shownWithin(top).filter(kind::isInstance).map(kind::cast).toList();
        return shown.isEmpty() ? Optional.empty() : Optional.of(random.oneOf(shown));
    }

    private Node anyShown(Class<? extends Node> kind) {
        return anyOf(kind).map(Node.class::cast).orElse(stage.getScene().getRoot());
    }

    private static Stream<Node> shownWithin(Node node) {
        Stream<Node> children =
                node instanceof Parent parent ? parent.getChildrenUnmodifiable().stream() : Stream.empty();
        return node.isVisible() && !node.isDisabled()
                ? Stream.concat(Stream.of(node), children.flatMap(HurriedUserTest::shownWithin))
                : Stream.empty();
    }

    private Point2D on(Node node) {
        Bounds bounds = node.getLayoutBounds();
        return node.localToScreen(
                bounds.getWidth() * random.below(100) / 100, bounds.getHeight() * random.below(100) / 100);
    }

    private void click(Point2D point, MouseButton button) {
        robot.mouseMove(point);
        robot.mouseClick(button);
    }

    /** Sometimes a key is pressed with the button still down. */
    private void drag(Node node) {
        robot.mouseMove(on(node));
        robot.mousePress(MouseButton.PRIMARY);
        robot.mouseMove(on(node));
        if (random.below(2) == 0) {
            press(random.oneOf(
                    random.below(2) == 0
                            ? List.of(Command.values())
                            : List.of(
                                    Command.RESTART,
                                    Command.FIRST_ROUND,
                                    Command.FAULT_LIST,
                                    Command.BACK_OUT,
                                    Command.UNDO)));
        }
        robot.mouseMove(on(random.below(4) == 0 ? stage.getScene().getRoot() : node));
        robot.mouseRelease(MouseButton.PRIMARY);
    }

    private void press(KeyCode key) {
        robot.keyType(key);
    }

    private void press(Command command) {
        KeyCodeCombination key = (KeyCodeCombination) command.keys().get(0);
        List<KeyCode> held = new ArrayList<>();
        if (key.getShift() == KeyCombination.ModifierValue.DOWN) {
            held.add(KeyCode.SHIFT);
        }
        if (key.getShortcut() == KeyCombination.ModifierValue.DOWN) {
            held.add(Command.SAVE.keyName().startsWith("Cmd") ? KeyCode.COMMAND : KeyCode.CONTROL);
        }
        held.forEach(robot::keyPress);
        robot.keyType(key.getCode());
        held.forEach(robot::keyRelease);
    }

    private void assertReplays() {
        interact(() -> {
            List.copyOf(Window.getWindows()).stream()
                    .filter(PopupWindow.class::isInstance)
                    .forEach(Window::hide);
            window.context().appearance().presenting().set(false);
            window.context().sheets().closeAll();
            stage.setFullScreen(false);
        });
        await(
                "a pause",
                () -> window.context().commands().isIdle()
                        && window.context().session().send(RunControls::pause));
        Snapshot shown = goTo(Math.min(
                settled().round(), MOST_AGENT_ROUNDS / settled().setup().agents()));
        Scenario saved = ScenarioFile.parse(
                "saved", ScenarioFile.toBytes(new Scenario("", shown.run(), shown.round(), List.of())));
        Assertions.assertEquals(
                Runs.digestAt(saved.run(), saved.openAt()), digest(), () -> RandomRuns.replayCommand(saved.run()));
    }
}
