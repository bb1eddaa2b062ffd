package org.clockwheel.chart.wheel;

import org.clockwheel.protocol.Layer;
import org.clockwheel.simulation.insight.ClockFace;
import org.clockwheel.simulation.live.Histogram;
import org.clockwheel.simulation.live.Tableau;

/**
 * A histogram laid round a ring.
 *
 * @param hand the commonest value
 * @param pinned whether it turns too fast to follow, and so is drawn without its beads
 */
public record Dial(Ring ring, Histogram histogram, long hand, boolean pinned) {
    private static final double FASTEST_TURNS_PER_SECOND = 0.7;

    /** Whether a counter would strobe at this pace. */
    public static boolean tooFast(double roundsPerSecond, long roundsPerStep, long range) {
        return roundsPerSecond / roundsPerStep / range > FASTEST_TURNS_PER_SECOND;
    }

    public static Dial ofLayer(Tableau tableau, WheelLayout layout, int index, double roundsPerSecond) {
        Layer layer = tableau.setup().protocol().layers().get(index);
        ClockFace.Digit digit = tableau.face().digits().get(index);
        return new Dial(
                layout.layers().get(index),
                new Histogram(digit.range(), digit.bins()),
                digit.value(),
                tooFast(roundsPerSecond, layer.roundsPerStep(), digit.range()));
    }

    double centre(int bin) {
        return (bin + 0.5) / histogram.bins();
    }

    public int binAt(double x, double y) {
        return (int) (ring.fractionAt(x, y) * histogram.bins());
    }
}
