package org.clockwheel.chart.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.clockwheel.simulation.history.Agreement;
import org.clockwheel.simulation.history.Reading;
import org.clockwheel.simulation.history.Trace;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A chart of a few hundred columns loses nothing that a viewer would miss. */
class ThinnedTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aOneRoundSpikeSurvivesInEitherDirection(boolean logarithmic) {
        Trace trace = new Trace();
        for (int round = 0; round < 300_000; round++) {
            double share = round == 111_111 ? 0.125 : round == 222_222 ? 1 : 0.5;
            trace.add(
                    new Reading(round, List.of(), new Agreement(0, share, OptionalLong.empty()), 0, List.of(), 0, -1),
                    false);
        }
        double[][] points = new Thinned(trace.spans(), new CountAxis(null, 1, 300_000, logarithmic), 200)
                .points(0, DoubleUnaryOperator.identity());
        assertThat(points[1]).hasSizeLessThan(20).containsOnly(0.125, 0.5, 1);
        assertThat(points[0][DoubleStream.of(points[1]).boxed().toList().indexOf(0.125)])
                .isCloseTo(111_111, within(500.0));
    }
}
