package org.clockwheel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javax.imageio.ImageIO;
import org.clockwheel.Runs;
import org.clockwheel.TestLength;
import org.clockwheel.cli.Shell;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.rules.Catalogue;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.live.Pace;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.ui.adversary.Brush;
import org.clockwheel.ui.core.Command;
import org.junit.jupiter.api.Test;

/** Watch it converge, break it, watch it heal. */
class MainJobTest extends WindowTestBase {
    @Test
    void playsUntilStabilizedLosesLegalityToADragAndRegainsIt() {
        assertThat(text("#reason")).isEqualTo("The agents start scrambled");
        assertThat(text("#goal")).endsWith("majority, 1");
        assertThat(text("#seed")).contains("seed 1");
        clickOn("#pace").clickOn("flat out");
        clickOn("#play");
        until(Snapshot::stable);
        assertThat(text("#since")).startsWith("stabilized");
        clickOn("#play");
        settled();

        dragOverAgents();

        Snapshot broken = settled();
        assertThat(broken.verdict().stability().legal()).isFalse();
        assertThat(broken.run().faults())
                .singleElement()
                .matches(fault -> ((Target.Listed) fault.target()).agents().size() > 20);
        assertThat(text("#verdict")).matches("\\d\\d?.% right");
        assertThat(text("#since")).isEmpty();
        clickOn("#play");
        assertThat(until(Snapshot::stable).reading().ones()).isEqualTo(1);
        assertThat(text("#since")).matches("stabilized [\\d,]+ rounds after the fault");
    }

    @Test
    void theDigestIsTheCommandLinesAtAnyPace() {
        load("syn-clock agents=100 seed=9");
        String expected = Shell.call("run --protocol syn-clock -n 100 --seed 9 --rounds 12 --json")
                .json("state_digest");
        for (Pace pace : List.of(Pace.AUTO, Pace.of(50), Pace.FLAT_OUT)) {
            interact(() -> {
                window.context().session().pace().set(pace);
                window.context().session().send(controls -> controls.setStops(Set.of(12L)));
            });
            type(KeyCode.R).clickOn("#play");
            until(snapshot -> snapshot.round() == 12 && !snapshot.playback().moving());
            assertThat(digest()).isEqualTo(expected);
        }
        clickOn("#back").clickOn("#step").type(KeyCode.D);
        await(
                "the digest on the card",
                () -> lookup("#digest").queryLabeled().getText().equals(expected));
    }

    @Test
    void stepToStopsAtEachKindOfEvent() {
        type(KeyCode.L);
        Snapshot first = settled();
        assertThat(first.reading().track(0).since()).hasValue(first.round());

        type(KeyCode.S);
        Snapshot stable = settled();
        assertThat(stable.round())
                .isEqualTo(stable.verdict().stability().stabilizedAt().orElseThrow()
                        + 2 * stable.protocol().cycle());

        type(KeyCode.P);
        long time = settled().reading().time();
        assertThat(stable.protocol().schedule().orElseThrow().at(time).start()).isEqualTo(time);

        long round = settled().round();
        type(KeyCode.T);
        assertThat(settled().round()).isEqualTo(round + 1);
    }

    @Test
    void theSetupFormChecksAsItIsTypedAndFollowsTheProtocol() {
        clickOn("#seed");
        pick("#setupProtocol", "Syn-Simple");
        assertThat(lookup("#setup-sources-1").tryQuery()).isEmpty();
        fill("#setup-modulus", "60");
        assertThat(text(".sheet-message")).contains("Modulus", "32 or 64");
        assertThat(lookup(".dialog .primary").queryButton().isDisabled()).isTrue();
        fill("#setup-modulus", "32");
        fill("#setup-agents", "2,000,000");
        assertThat(text(".sheet-message")).contains("at most 1,000,000");
        fill("#setup-agents", " 1e3 ");
        fill("#setup-seed", "77");
        answer("Start");

        assertThat(settled().setup()).isEqualTo(Runs.setup("syn-simple agents=1000 modulus=32 seed=77"));
    }

    @Test
    void everyProtocolIsOnTheMenuAndTakesEveryBrush() {
        for (Entry entry : TestLength.someOf(Catalogue.entries())) {

            interact(() -> lookup("#protocol").queryAs(MenuButton.class).getItems().stream()
                    .filter(item -> entry.card().title().equals(item.getText()))
                    .findFirst()
                    .orElseThrow()
                    .fire());
            settled();
            if (onFx(() -> window.context().sheets().open().get())) {
                answer("Don't save");
            }
            List<Brush> brushes = Brush.allFor(settled().protocol());
            for (int count = 0; count < brushes.size(); count++) {
                settled();
                interact(() -> window.context().commands().run(Command.NEXT_BRUSH));
                // The knife paints nothing, and CutWindowTest draws with it.
                if (brushes.get((count + 1) % brushes.size()).equals(Brush.KNIFE)) {
                    continue;
                }
                interact(() -> {
                    lookup("#wheel-surface")
                            .query()
                            .fireEvent(new KeyEvent(
                                    KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
                });
            }
            assertThat(settled().setup().entry()).isEqualTo(entry);
            assertThat(settled().run().faults())
                    .extracting(Fault::attack)
                    .containsExactlyInAnyOrderElementsOf(brushes.stream()
                            .filter(brush -> !brush.equals(Brush.KNIFE))
                            .map(brush -> brush.startingAt(0))
                            .toList());
        }
    }

    @Test
    void attacksNeedNoMouse() {
        load("phase-spread agents=100 start=synchronized");
        push(KeyCode.SHIFT, KeyCode.UP)
                .type(KeyCode.F)
                .type(KeyCode.C)
                .type(KeyCode.O)
                .type(KeyCode.ENTER)
                .type(KeyCode.K);
        pick("#attack-kind", "Shift");
        pick("#attack-whom", "Those holding a value");
        type(KeyCode.ENTER).type(KeyCode.J).type(KeyCode.RIGHT).type(KeyCode.ENTER);

        assertThat(settled().run().faults().stream()
                        .limit(4)
                        .map(fault -> fault.describe(settled().protocol()).replace('\u00a0', ' ')))
                .containsExactly(
                        "Flip 30 % of the agents",
                        "The sources change their mind", "Noise of 1 agent a round", "Shift t by 1 in the agents at 0");
        assertThat(settled().run().faults()).hasSize(5);
        assertThat(caveat()).contains("noise");
    }

    @Test
    void theCompilerShrinksTheMessageAndWarnsOfARuleThatLacksIndependence() {
        load("syn-certainty");
        type(KeyCode.F3);
        assertThat(text("#reason")).contains("5 bits");

        type(KeyCode.E);

        assertThat(settled().protocol().slowdown()).isEqualTo(8);
        assertThat(settled().protocol().messageBits()).isEqualTo(4);
        assertThat(caveat()).contains("lacks bitwise independence");
        push(KeyCode.SHIFT, KeyCode.E).type(KeyCode.M);
        assertThat(settled().setup()).isEqualTo(Runs.setup("syn-certainty model=bit"));
    }

    @Test
    void exportsAChartAsPngAndExplainsAFolderThatIsMissing() throws IOException {
        goTo(200);
        give(Command.EXPORT);
        fill("#export-width", "800");
        fill("#export-height", "500");
        chosenFile = folder.resolve("gone/chart.png");
        answer("Save…");
        await("the refusal", () -> lookup(".sheet-text").tryQuery().isPresent());
        assertThat(text(".sheet-text")).contains("does not exist");
        answer("OK");
        chosenFile = folder.resolve("chart.png");
        answer("Save…");
        awaitNoSheet();

        BufferedImage image = ImageIO.read(chosenFile.toFile());
        assertThat(List.of(image.getWidth(), image.getHeight(), image.getRGB(2, 2)))
                .containsExactly(800, 500, 0xffffffff);
    }

    private String caveat() {
        Node warning = lookup("#caveat").query();
        return onFx(() -> warning.isVisible() ? warning.getAccessibleText() : "");
    }
}
