package org.clockwheel.chart.plot;

import java.util.stream.DoubleStream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.internal.plot.Rounds;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.history.Span;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;

/** Which rounds a run's charts show, and how. */
public enum TimeScale {
    /** The whole run, except while a recovery would be lost in its last few pixels. */
    AUTO,
    /** The whole run. */
    LINEAR,
    /** The whole run, with as much room for the fast layers as for the slow ones. */
    LOG,
    /** From just before the latest fault. */
    SINCE_FAULT;

    private static final long FEWEST_ROUNDS = 10;
    private static final long SHORT_RUN = 200;

    public String label() {
        return Words.capitalized(Names.of(this).replace('-', ' '));
    }

    /** The end of an axis that holds this many rounds. It grows in steps, so that the picture mostly stands still. */
    public static long roundedUp(long rounds) {
        long least = Math.max(FEWEST_ROUNDS, rounds);
        double decade = Math.pow(10, Math.floor(Math.log10((double) least)));
        return Math.round(DoubleStream.of(1, 1.5, 2, 2.5, 3, 4, 5, 6, 8)
                .map(lead -> lead * decade)
                .filter(end -> end >= least)
                .findFirst()
                .orElse(10 * decade));
    }

    /** The rounds to show. On paper the axis ends with the run. */
    public Rounds rounds(RunData data, Look look) {
        long furthest = Math.max(Span.lastRound(data.spans()), Span.lastRound(data.abandoned()));
        long fault = data.run().faults().stream()
                .mapToLong(Fault::round)
                .filter(round -> round <= data.round())
                .max()
                .orElse(0);
        boolean recent = fault > SHORT_RUN && 3 * (furthest - fault) < fault;
        long origin = this == SINCE_FAULT || (this == AUTO && recent) ? fault : 0;
        double length = look.print() ? Math.max(FEWEST_ROUNDS, furthest - origin) : roundedUp(furthest - origin + 1);
        return new Rounds(this == LOG ? 1 : Math.max(0, origin - length / 10), origin + length, this == LOG);
    }
}
