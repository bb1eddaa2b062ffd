package org.clockwheel.chart.internal.page;

import org.clockwheel.simulation.live.Snapshot;

/**
 * A round that was stepped by hand, while it is being shown: the bits travel, the vote is taken, and the counter turns.
 *
 * @param before the snapshot that the step left
 * @param progress from 0 to 1
 */
public record Motion(Snapshot before, double progress) {
    private static final double ARRIVAL = 0.5;
    private static final double VOTE = 0.62;
    private static final double TURN = 0.75;

    public double travelled() {
        return eased(0, ARRIVAL);
    }

    public boolean voted() {
        return progress >= VOTE;
    }

    public double turned() {
        return eased(TURN, 1);
    }

    /** How far a movement is that takes this stretch of the whole. */
    public double eased(double from, double to) {
        double share = Math.max(0, Math.min(1, (progress - from) / (to - from)));
        return share * share * (3 - 2 * share);
    }
}
