package org.clockwheel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.ScrollEvent;
import org.clockwheel.chart.internal.wheel.WheelRing;
import org.clockwheel.simulation.internal.measure.Camps;
import org.junit.jupiter.api.Test;

/** The wheel and the cascade under the mouse. */
class WheelWindowTest extends WindowTestBase {
    private static final String CLOCK = "syn-clock agents=100 modulus=60 start=synchronized";

    private Point2D placeOf(int layer, long value) {
        WheelRing ring = wheel().rings().get(layer);
        return onWheel(ring.band().at(ring.angleOf(value)));
    }

    private List<Camps.Camp> camps(int layer) {
        return settled().tableau().face().digits().get(layer).camps().largest();
    }

    @Test
    void aDragTearsARivalCampOffAnAgreedRingAndAnotherShiftsIt() {
        load(CLOCK);
        drag(placeOf(1, 0)).dropTo(placeOf(1, 1));
        assertThat(camps(1)).containsExactly(new Camps.Camp(0, 75), new Camps.Camp(1, 25));
        assertThat(camps(0)).hasSize(1);

        moveTo(placeOf(1, 1));
        assertThat(text("#wheel-hint")).contains("C₂ = 1 in 25", "shift this camp", "scramble C₂");
        assertThat(onFx(() -> window.context().session().litTrack().get())).isEqualTo(1);
        drag(placeOf(1, 1)).dropTo(placeOf(1, 3));
        assertThat(camps(1)).containsExactly(new Camps.Camp(0, 75), new Camps.Camp(3, 25));
    }

    @Test
    void aRightClickOffersToScrambleThatCounterAlone() {
        load(CLOCK);
        rightClickOn(placeOf(2, 2));
        assertThat(settled().run().faults()).isEmpty();
        clickOn(lookup(".context-menu .menu-item").nth(1).<Node>query());
        assertThat(camps(2)).hasSize(8);
        assertThat(List.of(camps(0), camps(1), camps(3), camps(4))).allMatch(camps -> camps.size() == 1);
    }

    @Test
    void theFirstScreenOffersPlayOnItsEmptyChart() {
        clickOn("#first-play");
        until(snapshot -> snapshot.round() > 0);
        await("the button going", () -> !lookup("#first-play").query().isVisible());
    }

    @Test
    void theCascadeZoomsUnderThePointerAndAButtonUndoesIt() {
        load(CLOCK);
        goTo(400);
        Point2D at = in("#cascade-surface", 0.55, 0.5);
        // The headless robot has no scroll wheel.
        interact(() -> lookup("#cascade-surface")
                .query()
                .fireEvent(new ScrollEvent(
                        ScrollEvent.SCROLL,
                        at.getX(),
                        at.getY(),
                        0,
                        0,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        0,
                        120,
                        0,
                        120,
                        ScrollEvent.HorizontalTextScrollUnits.NONE,
                        0,
                        ScrollEvent.VerticalTextScrollUnits.NONE,
                        0,
                        0,
                        null)));
        await(
                "a zoom",
                () -> window.viewChoices()
                        .zoom()
                        .get()
                        .filter(rounds -> rounds.last() - rounds.first() < 300)
                        .isPresent());
        clickOn("#cascade-whole");
        await("the whole run", () -> window.viewChoices().zoom().get().isEmpty());
    }
}
