package org.clockwheel.chart.wheel;

import java.util.Arrays;
import java.util.List;
import org.clockwheel.chart.internal.Calm;
import org.clockwheel.protocol.Layer;
import org.clockwheel.simulation.insight.ClockFace;
import org.clockwheel.simulation.live.Histogram;
import org.clockwheel.simulation.live.Tableau;

/**
 * A histogram laid round a ring.
 *
 * @param hand the commonest value
 * @param pinned whether it turns too fast to follow
 */
public record Dial(Ring ring, Histogram histogram, long hand, boolean pinned) {

    /** Whether a counter would strobe at this pace. */
    public static boolean tooFast(double roundsPerSecond, long roundsPerStep, long range) {
        return !Calm.canCircle(roundsPerSecond, roundsPerStep, range);
    }

    public static Dial ofLayer(Tableau tableau, WheelLayout layout, int index, double roundsPerSecond) {
        Layer layer = tableau.setup().protocol().layers().get(index);
        ClockFace.Digit digit = tableau.face().digits().get(index);
        return new Dial(
                layout.layers().get(index),
                liveBits(tableau.rings().get(index), digit),
                digit.value(),
                tooFast(roundsPerSecond, layer.roundsPerStep(), digit.range()));
    }

    /** The histogram of the bits that reach the output. If those are not all, it is made from the largest camps. */
    private static Histogram liveBits(Histogram whole, ClockFace.Digit digit) {
        if (whole.range() == digit.range()) {
            return whole;
        }
        Double[] shares = new Double[(int) Math.min(digit.range(), whole.bins())];
        Arrays.fill(shares, 0.0);
        digit.camps()
                .largest()
                .forEach(camp -> shares[(int) (camp.value() * shares.length / digit.range())] +=
                        digit.camps().shareOf(camp));
        return new Histogram(digit.range(), List.of(shares));
    }

    public int binAt(double x, double y) {
        return (int) (ring.fractionAt(x, y) * histogram.bins());
    }
}
