package org.clockwheel.chart.internal.plot;

import org.clockwheel.chart.Look;

/** The stretch of a run that a chart shows. */
public record Rounds(double first, double last, boolean logarithmic) {
    public CountAxis axis(Look look) {
        return new CountAxis(look.print() ? "Round" : null, first, last, logarithmic);
    }
}
