package org.clockwheel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.cli.Shell;
import org.clockwheel.simulation.live.Pace;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.ui.core.Appearance;
import org.clockwheel.ui.core.CanvasPane;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Views;
import org.junit.jupiter.api.Test;

/** Rewinding, inspecting, saving, lessons and the lecture hall. */
class TeachingTest extends WindowTestBase {
    @Test
    void rewindsForksUndoesAndRedoes() {
        load("syn-clock");
        goTo(40);
        String atForty = digest();
        clickOn(in("#cascade-surface", 0.45, 0.5));
        assertThat(settled().round()).isBetween(17L, 19L);

        clickOn("#scramble");
        assertThat(settled().abandoned()).isNotEmpty();
        goTo(40);
        String forked = digest();
        assertThat(forked).isNotEqualTo(atForty);

        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(settled().round()).isEqualTo(40);
        assertThat(digest()).isEqualTo(atForty);
        push(KeyCode.SHORTCUT, KeyCode.Y);
        settled();
        assertThat(digest()).isEqualTo(forked);

        push(KeyCode.SHIFT, KeyCode.K);
        answer("Remove");
        answer("Close");
        assertThat(settled().run().faults()).isEmpty();
    }

    @Test
    void aRunBrushedWhilePlayingIsSavedAndReplaysHereAndOnTheCommandLine() {
        interact(() -> window.context().session().pace().set(Pace.of(300)));
        clickOn("#play");
        dragOverAgents();
        clickOn("#play");
        Snapshot played = settled();
        String digest = digest();
        chosenFile = folder.resolve("leçon du jour.json");

        type(KeyCode.N);
        answer("Cancel");
        assertThat(settled().run()).isEqualTo(played.run());
        type(KeyCode.N);
        answer("Save…");
        until(snapshot -> snapshot.run().faults().isEmpty());

        assertThat(Shell.call("run --json --rounds " + played.round(), chosenFile)
                        .json("state_digest"))
                .isEqualTo(digest);
        clickOn("File").clickOn("Open recent").clickOn(chosenFile.toString());
        assertThat(settled().round()).isEqualTo(played.round());
        assertThat(digest()).isEqualTo(digest);
    }

    @Test
    void aBadFileLeavesTheOpenRunAlone() throws IOException {
        Snapshot before = goTo(5);
        chosenFile = Files.writeString(folder.resolve("typo.json"), "{\"setup\": {\"protocol\": \"votre\"}}");

        push(KeyCode.SHORTCUT, KeyCode.O);

        assertThat(text(".sheet-text")).contains("line 1, column 12", "\"voter\"");
        answer("OK");
        assertThat(List.of(settled().run(), settled().round())).containsExactly(before.run(), 5L);
    }

    @Test
    void themeTextSizeAndWindowSizeAreRemembered() {
        double usual = window.context().appearance().look().get().em();
        push(KeyCode.SHORTCUT, KeyCode.DIGIT2).push(KeyCode.SHORTCUT, KeyCode.EQUALS);
        assertThat(window.context().appearance().look().get().em()).isGreaterThan(usual);
        interact(() -> stage.setWidth(1400));
        await("the new width", () -> stage.getScene().getWidth() == 1400);
        reopen(folder.resolve("preferences"));
        assertThat(window.context().appearance().theme().get()).isEqualTo(Appearance.Theme.LIGHT);
        assertThat(window.context().appearance().look().get().em()).isGreaterThan(usual);
        assertThat(stage.getScene().getWidth()).isEqualTo(1400);
    }

    @Test
    void aViewFillsTheWindowAndTheWindowFillsTheScreen() {
        type(KeyCode.DIGIT2);
        await(
                "the agents enlarged",
                () -> lookup("#field").queryAs(Region.class).getWidth() > 1200);
        assertThat(lookup("#wheel-surface").query().isVisible()).isFalse();
        type(KeyCode.ESCAPE).type(KeyCode.F11);
        assertThat(lookup("#wheel-surface").query().isVisible()).isTrue();
        assertThat(stage.isFullScreen()).isTrue();
        type(KeyCode.F11);
    }

    @Test
    void everyCommandHasItsOwnKeyAndIsListedInHelp() {
        type(KeyCode.F1);
        answer("All keys and the mouse");

        assertThat(Command.values()).allMatch(window.context().commands()::isBound);
        assertThat(Stream.of(Command.values()).flatMap(command -> command.keys().stream()))
                .doesNotHaveDuplicates();
        assertThat(lookup(".key-name").queryAllAs(Label.class))
                .extracting(Label::getText)
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(Command.values()).map(Command::keyName).toList());
    }

    @Test
    void everyControlAndCanvasHasWordsForAScreenReader() {
        Set<Node> controls = new HashSet<>();
        for (View view : View.values()) {
            interact(() -> window.viewChoices().view().set(view));
            controls.addAll(lookup((Node node) -> Views.isShown(node)
                            && (node instanceof ButtonBase || node instanceof Slider || node instanceof CanvasPane))
                    .queryAll());
        }

        assertThat(controls)
                .hasSizeGreaterThan(30)
                .noneMatch(node -> onFx(() ->
                                Objects.toString(node.queryAccessibleAttribute(AccessibleAttribute.TEXT), ""))
                        .isBlank());
    }
}
