package org.clockwheel.chart.internal.page;

import java.util.Optional;
import java.util.OptionalInt;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.internal.Calm;
import org.clockwheel.chart.internal.plot.Rounds;
import org.clockwheel.chart.plot.RunData;
import org.clockwheel.chart.plot.TimeScale;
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
 * @param explained whether the pictures bear labels that explain them
 */
public record Viewing(
        TimeScale scale,
        Optional<Rounds> zoom,
        OptionalInt counter,
        boolean withIgnored,
        int lit,
        double pace,
        boolean pointsAtAgent,
        boolean explained,
        Optional<Motion> motion) {
    public Viewing(
            TimeScale scale, Optional<Rounds> zoom, OptionalInt counter, int lit, double pace, boolean pointsAtAgent) {
        this(scale, zoom, counter, false, lit, pace, pointsAtAgent, false, Optional.empty());
    }

    /** As it is, but at rest and with nothing under the pointer. */
    public Viewing frozen() {
        return new Viewing(scale, zoom, counter, withIgnored, -1, 0, pointsAtAgent, explained, Optional.empty());
    }

    public static Viewing still(TimeScale scale) {
        return new Viewing(scale, Optional.empty(), OptionalInt.empty(), -1, 0, false);
    }

    public Rounds rounds(Snapshot snapshot, Look look) {
        return zoom.orElseGet(() -> scale.rounds(RunData.of(snapshot), look));
    }

    /** Whether something that changes once in so many rounds can be read. */
    public boolean canRead(long roundsPerChange) {
        return Calm.canRead(pace, roundsPerChange);
    }
}
