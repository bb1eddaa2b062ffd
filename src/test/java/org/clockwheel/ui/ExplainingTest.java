package org.clockwheel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import org.clockwheel.Runs;
import org.clockwheel.simulation.insight.Encounter;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;
import org.junit.jupiter.api.Test;

/** The exchange, the proofs, the map, the charts' answers and races, as a user meets them. */
class ExplainingTest extends WindowTestBase {
    @Test
    void theExchangeIsThatOfTheFollowedAgentWhoseValuesCanBeTyped() {
        load("syn-simple agents=100 modulus=8");
        goTo(3);
        rightClickOn(onWheel(wheel().hub().centre(17)));
        clickOn("#show-exchange");
        Encounter shown = settled().encounter().orElseThrow();
        assertThat(shown.focus().agent()).isEqualTo(17);
        assertThat(shown.pulls().get(0).senders())
                .isEqualTo(Runs.at(settled().run(), 3)
                        .nextExchange()
                        .pullsOf(shown.focus().agent())
                        .get(0)
                        .senders());
        assertThat(text("#reason"))
                .containsIgnoringCase("agent " + shown.focus().agent());
        push(KeyCode.SHIFT, KeyCode.I);
        await("the field", () -> lookup("#card-value").query().isFocused());
        long other = (shown.before().get(0) + 1) % 8;
        fill("#card-value", "" + other);
        type(KeyCode.ENTER);
        assertThat(settled().evidence().followed().orElseThrow().coming().before())
                .containsExactly(other);
    }

    @Test
    void threeStepsTellOneAndTheSameExchangeAtAnySize() {
        load("syn-intermediate agents=5000");
        push(KeyCode.SHIFT, KeyCode.B);
        List<String> seen = new ArrayList<>();
        for (int press = 0; press < 3; press++) {
            type(KeyCode.RIGHT);
            seen.add(settled().round() + " " + settled().playback().beat() + " "
                    + settled().encounter().orElseThrow().round());
        }
        assertThat(seen).containsExactly("0 DISPLAY 0", "0 PULL 0", "1 UPDATE 0");
        assertThat(digest()).isEqualTo(Runs.digestAt(settled().run(), 1));
        type(KeyCode.ESCAPE);
        assertThat(settled().playback().inBeats()).isFalse();
    }

    @Test
    void downTheTowerAStepGoesToThatLevelsNextTurn() {
        load("syn-intermediate modulus=64 start=synchronized");
        type(KeyCode.DIGIT3).type(KeyCode.H).type(KeyCode.H).type(KeyCode.RIGHT);
        assertThat(settled().round()).isEqualTo(31);
        assertThat(settled()
                        .encounter()
                        .orElseThrow()
                        .vote()
                        .orElseThrow()
                        .register()
                        .name())
                .isEqualTo("C");
        type(KeyCode.RIGHT);
        assertThat(settled().round()).isEqualTo(63);
    }

    @Test
    void aChartTellsItsValuesGoesToARoundAndZooms() {
        load("voter agents=200");
        goTo(90);
        clickOn("#show-charts");
        moveTo(in("#opinions-surface", 0.5, 0.5));
        Supplier<String> readout = () -> text("#opinions-surface .readout");
        await(
                "the values",
                () -> lookup("#opinions-surface .readout")
                        .queryLabeled()
                        .getText()
                        .contains("output 1"));
        String said = readout.get();
        clickOn(MouseButton.PRIMARY);
        assertThat(settled().round()).isBetween(40L, 60L);
        assertThat(said.lines())
                .contains(
                        "Round " + settled().round(),
                        "output 1:  " + Words.percent(settled().reading().ones()));
        drag(in("#opinions-surface", 0.1, 0.5)).dropTo(in("#opinions-surface", 0.3, 0.5));
        moveTo(in("#opinions-surface", 0.97, 0.5));
        await(
                "the zoom",
                () -> lookup("#opinions-surface .readout")
                        .queryLabeled()
                        .getText()
                        .matches("(?s)Round [23]\\d\n.*"));
    }

    @Test
    void theMapOpensAProtocolAndTheSpeakersOfferSlowGrowth() {
        type(KeyCode.DIGIT6);
        await("the map", () -> lookup("#map-surface").queryAs(Region.class).getWidth() > 0);
        clickOn(in("#map-surface", 0.06, 0.33));
        assertThat(settled().setup().entry().name()).isEqualTo("phase-spread");
        type(KeyCode.DIGIT4).clickOn("#slow-growth");
        assertThat(settled().setup().agents()).isEqualTo(100_000);
        assertThat(settled().verdict().caveats()).isEmpty();
    }

    @Test
    void aRaceIsStartedBrushedSavedAndReopened() {
        push(KeyCode.SHIFT, KeyCode.U).clickOn("Rumor beside Certainty");
        settled();
        type(KeyCode.S);
        assertThat(settled().lanes()).extracting(Snapshot::stable).containsExactly(false, true);
        drag(in("#lanes-surface", 0.6, 0.5)).dropTo(in("#lanes-surface", 0.9, 0.6));
        Snapshot brushed = settled();
        assertThat(brushed.others().get(0).run().faults())
                .hasSize(1)
                .isEqualTo(brushed.run().faults());
        chosenFile = folder.resolve("race.json");
        type(KeyCode.N);
        answer("Save…");
        assertThat(until(snapshot -> snapshot.run().faults().isEmpty()).others())
                .hasSize(1);
        interact(() -> window.documents().open(chosenFile));
        assertThat(settled().lanes())
                .extracting(Snapshot::reading)
                .isEqualTo(brushed.lanes().stream().map(Snapshot::reading).toList());
    }
}
