package org.clockwheel.ui.transport;

import java.math.BigDecimal;
import java.math.MathContext;
import org.clockwheel.simulation.live.Pace;
import org.clockwheel.text.Words;

/** The paces on a logarithmic scale, from a round in two seconds at 0 to flat out at 1. */
final class PaceScale {
    private static final double FASTEST_PACED = 30_000;
    private static final double FLAT_OUT_FROM = 0.97;

    private PaceScale() {}

    static Pace paceAt(double position) {
        return position >= FLAT_OUT_FROM
                ? Pace.FLAT_OUT
                : Pace.of(Pace.SLOWEST * Math.pow(FASTEST_PACED / Pace.SLOWEST, position / FLAT_OUT_FROM));
    }

    static double positionOf(double roundsPerSecond) {
        return Math.min(
                1, FLAT_OUT_FROM * Math.log(roundsPerSecond / Pace.SLOWEST) / Math.log(FASTEST_PACED / Pace.SLOWEST));
    }

    static String describe(double roundsPerSecond) {
        if (Double.isInfinite(roundsPerSecond)) {
            return "flat out";
        }
        double rounded = new BigDecimal(roundsPerSecond, new MathContext(2)).doubleValue();
        return (rounded < 10 ? Words.decimal(Math.round(rounded * 10) / 10.0) : Words.number(Math.round(rounded)))
                + " / s";
    }
}
