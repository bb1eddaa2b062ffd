package org.clockwheel.chart.wheel;

import org.clockwheel.protocol.Layer;
import org.clockwheel.simulation.live.Histogram;
import org.clockwheel.simulation.live.Tableau;

/**
 * A histogram laid round a ring.
 *
 * @param hand the commonest value
 * @param pinned whether it turns too fast to follow, and so is drawn with its hand held at the bottom
 */
public record Dial(Ring ring, Histogram histogram, long hand, boolean pinned) {
    private static final double FASTEST_TURNS_PER_SECOND = 0.7;

    /** Whether a counter would strobe at this pace. */
    public static boolean tooFast(double roundsPerSecond, long roundsPerStep, long range) {
        return roundsPerSecond / roundsPerStep / range > FASTEST_TURNS_PER_SECOND;
    }

    public static Dial ofLayer(Tableau tableau, WheelLayout layout, int index, double roundsPerSecond) {
        Layer layer = tableau.setup().protocol().layers().get(index);
        return new Dial(
                layout.layers().get(index),
                tableau.rings().get(index),
                tableau.reading().track(index).value(),
                tooFast(roundsPerSecond, layer.roundsPerStep(), layer.register().range()));
    }

    private double rotation() {
        return pinned ? 0.5 - (histogram.binOf(hand) + 0.5) / histogram.bins() : 0;
    }

    /** Where a bin starts. When pinned, one bin runs past 1 and on from 0. */
    double start(int bin) {
        double start = (double) bin / histogram.bins() + rotation();
        return start - Math.floor(start + 1e-9);
    }

    double centre(int bin) {
        return (start(bin) + 0.5 / histogram.bins()) % 1;
    }

    public int binAt(double x, double y) {
        return Math.floorMod(
                (int) Math.floor((ring.fractionAt(x, y) - rotation()) * histogram.bins()), histogram.bins());
    }
}
