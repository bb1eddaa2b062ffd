package org.clockwheel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import org.clockwheel.Runs;
import org.clockwheel.files.Resources;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.scenario.SweepFile;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.internal.controls.RunControls;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Commands;
import org.clockwheel.ui.core.RunLink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The window loses nothing, and does what was asked however fast it was asked. */
class UnsavedWorkTest extends WindowTestBase {
    private static final byte[] TYPED = Resources.bytes("typed-lesson.json");

    private void open(Path file) {
        interact(() -> window.documents().open(file));
        settled();
    }

    private void atOnce(Command... commands) {
        interact(() -> Stream.of(commands).forEach(window.context().commands()::run));
    }

    @Test
    void aTypedLessonSurvivesEveryWayOfSaving() throws IOException {
        Path lesson = Files.write(folder.resolve("lesson.json"), TYPED);
        open(lesson);
        goTo(22);
        chosenFile = folder.resolve("copy.json");
        atOnce(Command.SCRAMBLE, Command.SAVE);
        answer("Save with them");
        answer("Cancel");
        atOnce(Command.NEW_SEED);
        answer("Save…");
        until(snapshot -> snapshot.setup().seed() != 7);
        assertThat(lesson).hasBinaryContent(TYPED);
        Scenario copy = ScenarioFile.read(chosenFile);
        assertThat(List.of(copy.openAt(), copy.run().lastFaultRound())).containsExactly(0L, 22L);

        open(lesson);
        atOnce(Command.SAVE);
        answer("Replace it");
        assertThat(folder.resolve("lesson-typed.json")).hasBinaryContent(TYPED);
    }

    @Test
    void saveGoesStraightToItsOwnFileUntilAnEditorChangesIt() throws IOException {
        chosenFile = folder.resolve("run.json");
        atOnce(Command.SAVE);
        await("the file", () -> Files.exists(chosenFile));
        atOnce(Command.SCRAMBLE, Command.SAVE);
        await(
                "the fault in it",
                () -> ScenarioFile.read(chosenFile).run().faults().size() == 1);
        String edited = Files.readString(chosenFile).replace("\"seed\": 1", "\"seed\": 2");
        Files.writeString(chosenFile, edited);
        atOnce(Command.SAVE);
        await("a question", () -> lookup(".sheet-text").tryQuery().isPresent());
        assertThat(text(".sheet-text")).contains("changed by another program");
        assertThat(chosenFile).hasContent(edited);
    }

    @Test
    void experimentsLeaveTheHiddenRunAloneAndAskBeforeQuitting() throws IOException {
        clickOn("#experimentsTab");
        fill("#sweep-values-2", "10, 20000");
        fill("#sweep-trials", "200000");
        atOnce(Command.SCRAMBLE, Command.STEP, Command.RUN_SWEEP);
        await(
                "some trials",
                () -> lookup("#sweepProgress").queryLabeled().getText().contains("left"));
        chosenFile = folder.resolve("so far.json");
        atOnce(Command.SAVE);
        await(
                "the file",
                () -> Files.exists(chosenFile)
                        && !window.context().sheets().open().get());
        assertThat(SweepFile.read(chosenFile).results().finished()).isPositive();
        assertThat(List.of(settled().round(), settled().run().faults())).containsExactly(0L, List.of());
        atOnce(Command.QUIT);
        assertThat(text(".sheet-text")).contains("still running");
        answer("Cancel");
        assertThat(stage.isShowing()).isTrue();
    }

    @Test
    void workThatWasCutOffIsOfferedBack() throws IOException {
        goTo(7);
        atOnce(Command.SCRAMBLE);
        Run attacked = settled().run();
        Path unsaved = folder.resolve("unsaved");
        Supplier<Stream<File>> copies =
                () -> Stream.ofNullable(unsaved.toFile().listFiles((in, name) -> name.endsWith(".json")))
                        .flatMap(Stream::of);
        await("a copy", () -> copies.get().count() == 1);
        // A killed window leaves this behind: its copy, with no lock on it.
        Files.copy(copies.get().findFirst().orElseThrow().toPath(), unsaved.resolve("killed.json"));
        reopen(folder.resolve("preferences"));
        answer("Open it");
        assertThat(List.of(settled().run(), settled().round())).containsExactly(attacked, 7L);
        await("the old copy going", () -> !Files.exists(unsaved.resolve("killed.json")));
        assertThat(stage.getTitle()).contains("unsaved");
        interact(stage::close);
        assertThat(unsaved).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({"EDIT_RULE, voter", "UNCOMPILE, syn-simple emul=1"})
    void aCommandOnTheSetupIsOfferedByTheSetupThatItWouldActOn(Command command, String suitedSetup) {
        Commands commands = window.context().commands();
        load(suitedSetup);
        interact(() -> {
            assertThat(commands.disabled(command).get()).isFalse();
            window.documents().replaceWith(Scenario.of(Runs.setup("syn-clock")), () -> {});
            assertThat(commands.disabled(command).get()).isTrue();
        });
    }

    @Test
    void keysThatFollowASwitchAtOnceGoToTheNewRun() {
        load("syn-clock");
        interact(() -> {
            RunLink old = window.context().session().shownRun();
            window.documents().replaceWith(Scenario.of(Runs.setup("voter")), () -> {});
            assertThat(old.send(RunControls::step)).isFalse();
            Stream.of(Command.NEXT_TICK, Command.FLIP, Command.UNDO, Command.CHANGE_MIND)
                    .forEach(window.context().commands()::run);
        });
        assertThat(settled().round()).isZero();
        assertThat(settled().run().faults())
                .extracting(fault -> fault.attack().kind())
                .containsExactly(Attack.Kind.CHANGE_MIND);
    }

    @Test
    void anAttackJustBeforeQuittingIsAskedAbout() {
        atOnce(Command.SCRAMBLE, Command.QUIT);
        answer("Cancel");
        assertThat(stage.isShowing()).isTrue();
    }

    @Test
    void aMacsControlClickInspectsAndAPinchOnlyZooms() {
        give(Command.SHOW_AGENTS);
        Node field = lookup("#field-surface").query();
        Point2D middle = onFx(() -> field.localToScene(
                field.getLayoutBounds().getCenterX(), field.getLayoutBounds().getCenterY()));
        BiConsumer<EventType<MouseEvent>, Boolean> mouse =
                (type, finger) -> field.fireEvent(click(type, middle, finger));
        PseudoClass zoomed = PseudoClass.getPseudoClass("zoomed");
        interact(() -> {
            mouse.accept(MouseEvent.MOUSE_PRESSED, true);
            field.fireEvent(new ScrollEvent(
                    ScrollEvent.SCROLL,
                    middle.getX(),
                    middle.getY(),
                    0,
                    0,
                    false,
                    false,
                    false,
                    false,
                    true,
                    false,
                    0,
                    80,
                    0,
                    80,
                    ScrollEvent.HorizontalTextScrollUnits.NONE,
                    0,
                    ScrollEvent.VerticalTextScrollUnits.NONE,
                    0,
                    1,
                    null));
        });
        assertThat(field.getPseudoClassStates()).doesNotContain(zoomed);
        interact(() -> {
            Stream.of(ZoomEvent.ZOOM_STARTED, ZoomEvent.ZOOM)
                    .forEach(type -> field.fireEvent(new ZoomEvent(
                            type,
                            middle.getX(),
                            middle.getY(),
                            0,
                            0,
                            false,
                            false,
                            false,
                            false,
                            true,
                            false,
                            1.5,
                            1.5,
                            null)));
            mouse.accept(MouseEvent.MOUSE_RELEASED, true);
            mouse.accept(MouseEvent.MOUSE_PRESSED, false);
            mouse.accept(MouseEvent.MOUSE_RELEASED, false);
        });
        assertThat(field.getPseudoClassStates()).contains(zoomed);
        assertThat(settled().evidence().followed()).isPresent();
        assertThat(settled().run().faults()).isEmpty();
    }

    /** A finger, or else the left button with Ctrl, which a Mac reports as asking for a menu. */
    private static MouseEvent click(EventType<MouseEvent> type, Point2D at, boolean finger) {
        return new MouseEvent(
                type,
                at.getX(),
                at.getY(),
                0,
                0,
                MouseButton.PRIMARY,
                1,
                false,
                !finger,
                false,
                false,
                true,
                false,
                false,
                finger,
                !finger && type == MouseEvent.MOUSE_PRESSED,
                true,
                null);
    }
}
