package org.clockwheel.chart.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountAxisTest {
    @ParameterizedTest
    @CsvSource({
        "0 0.001 0.01 0.1 1, true",
        "0.00001 0.00002 0.00003, true",
        "0 1 10 1000, false",
        "1000 1001 1000000, false",
        "0.1 0.25 0.4, false",
        "200 2000 4000000, false",
        "1000000000001 1000000000002, false",
        "100 1000000000000, false"
    })
    void atAnyRangePointsAreApartAndTicksReadDifferently(String listed, boolean percent) {
        double[] values =
                Stream.of(listed.split(" ")).mapToDouble(Double::parseDouble).toArray();
        CountAxis axis = CountAxis.through("x", values, percent);
        List<NumberTick> ticks = axis.refreshTicks(
                new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(),
                new AxisState(),
                new Rectangle2D.Double(0, 0, 900, 300),
                RectangleEdge.BOTTOM);
        assertThat(ticks).map(NumberTick::getText).hasSizeGreaterThan(1).doesNotHaveDuplicates();
        for (int index = 1; index < values.length; index++) {
            assertThat(axis.fraction(values[index]) - axis.fraction(values[index - 1]))
                    .isBetween(0.025, 1.0);
        }
    }
}
