package org.clockwheel.chart.internal.picture;

import java.util.Optional;
import java.util.OptionalInt;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.internal.plot.Rounds;
import org.clockwheel.chart.plot.RunData;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.chart.wheel.WheelPainter;
import org.clockwheel.simulation.live.Snapshot;

/**
 * How the user has chosen to look at a run.
 *
 * @param zoom the rounds that the charts show, if not those that the scale picks
 * @param counter the layer that the proofs are about, if not the one that suits the moment
 * @param withIgnored whether counters that the output ignores are shown
 * @param lit the layer that is being pointed at, or −1
 * @param pace rounds a second, or 0 for a still picture
 * @param pointsAtAgent whether the field marks the agent in focus
 */
public record Viewing(
        TimeScale scale,
        Optional<Rounds> zoom,
        OptionalInt counter,
        boolean withIgnored,
        int lit,
        double pace,
        boolean pointsAtAgent) {
    public Viewing(
            TimeScale scale, Optional<Rounds> zoom, OptionalInt counter, boolean withIgnored, int lit, double pace) {
        this(scale, zoom, counter, withIgnored, lit, pace, false);
    }

    public static Viewing still(TimeScale scale) {
        return new Viewing(scale, Optional.empty(), OptionalInt.empty(), false, -1, 0);
    }

    Rounds rounds(Snapshot snapshot, Look look) {
        return zoom.orElseGet(() -> scale.rounds(RunData.of(snapshot), look));
    }

    /** Whether something that changes once in so many rounds can be read. */
    boolean canRead(long roundsPerChange) {
        return pace / roundsPerChange <= WheelPainter.READABLE_CHANGES_PER_SECOND;
    }
}
