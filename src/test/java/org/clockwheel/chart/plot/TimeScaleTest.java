package org.clockwheel.chart.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.clockwheel.Runs;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.internal.plot.CountAxis;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.history.Timeline;
import org.junit.jupiter.api.Test;

/** Which rounds a live chart shows. */
class TimeScaleTest {
    private static final Look SCREEN = new Look(new Palette("dark"), 14, false);

    private static CountAxis axis(Timeline timeline) {
        return TimeScale.AUTO.rounds(RunData.of(timeline), SCREEN).axis(SCREEN);
    }

    @Test
    void aRecentFaultFillsTheChartUntilItsRecoveryIsLongEnoughToSee() {
        Timeline timeline = new Timeline(Run.of(Runs.setup("syn-simple agents=20")));
        timeline.seek(3000);
        timeline.inject(Attack.of(Attack.Kind.SCRAMBLE), Target.EVERYONE, "scramble");
        timeline.seek(3015);
        assertThat(List.of(axis(timeline).getLowerBound(), axis(timeline).getUpperBound()))
                .containsExactly(2998.0, 3020.0);
        timeline.seek(4000);
        assertThat(axis(timeline).getLowerBound()).isZero();
    }

    @Test
    void theRunFromBeforeAForkStaysInView() {
        Timeline timeline = new Timeline(Run.of(Runs.setup("syn-simple agents=20")));
        timeline.seek(900);
        timeline.seek(50);
        timeline.inject(Attack.of(Attack.Kind.SCRAMBLE), Target.EVERYONE, "scramble");
        assertThat(axis(timeline).getUpperBound()).isGreaterThan(900);
    }
}
