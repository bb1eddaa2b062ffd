package org.clockwheel.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.clockwheel.chart.internal.card.Card;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.simulation.AgentSet;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.insight.Followed;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Surface;
import org.junit.jupiter.api.Test;

/** One agent, followed with the mouse. */
class FollowingTest extends WindowTestBase {
    private Followed followed() {
        return until(snapshot -> !snapshot.playback().moving()
                        && snapshot.evidence().followed().isPresent())
                .evidence()
                .followed()
                .orElseThrow();
    }

    private Point2D onCard(Function<Card, Box> part) {
        Followed followed = followed();
        return onFx(() -> {
            Surface cascade = lookup("#cascade-surface").queryAs(Surface.class);
            Box box = part.apply(Card.cutFrom(
                    Box.of(cascade.area()),
                    followed,
                    window.context().session().snapshot().protocol(),
                    window.context().appearance().look().get()));
            return cascade.localToScreen(box.getCenterX(), box.getCenterY());
        });
    }

    @Test
    void aStruckAgentIsFollowedUntilHealedAndThenEdited() {
        load("syn-intermediate agents=24 modulus=16 start=synchronized seed=2");
        goTo(10);
        Point2D agent = onWheel(wheel().hub().centre(5));
        clickOn(agent.add(0, 5));
        assertThat(settled().run().faults())
                .extracting(Fault::target)
                .containsExactly(new Target.Listed(AgentSet.of(5)));
        rightClickOn(agent);
        assertThat(followed().isRight()).isFalse();
        for (int press = 0; press < 9 && !followed().isRight(); press++) {
            clickOn("#next-change");
        }
        assertThat(followed().isRight()).isTrue();
        assertThat(followed().turn().orElseThrow().round()).isEqualTo(settled().round() - 1);

        Followed.Holding before = followed().holdings().get(1);
        clickOn(onCard(card -> card.columns().get(1).arrow(1)));
        assertThat(followed().holdings().get(1).own()).isEqualTo((before.own() + 1) % before.range());
        give(Command.UNDO);
        assertThat(followed().holdings().get(1)).isEqualTo(before);

        clickOn(onCard(card -> card.columns().get(0).own()));
        fill("#card-value", "4");
        type(KeyCode.ENTER);
        assertThat(text(".sheet-text")).contains("3");
        assertThat(settled().run().faults()).hasSize(1);
    }

    @Test
    void theExchangeOpensOnTheAgentThatWasJustStruck() {
        load("syn-simple agents=100 modulus=8");
        clickOn(onWheel(wheel().hub().centre(42)));
        settled();
        give(Command.SHOW_EXCHANGE);
        assertThat(until(snapshot -> snapshot.encounter().isPresent())
                        .encounter()
                        .orElseThrow()
                        .focus()
                        .agent())
                .isEqualTo(42);
    }
}
