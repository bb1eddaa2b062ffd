package org.clockwheel.story;

import org.clockwheel.simulation.live.Snapshot;

/** How a run stands towards its goal. */
public enum Standing {
    MISSED,

    /** The outputs are as the goal asks, but a counter that they rest on differs, so that may be luck. */
    FOR_NOW,
    MET;

    public static Standing of(Snapshot snapshot) {
        if (!snapshot.verdict().stability().legal()) {
            return MISSED;
        }
        return Row.differing(snapshot).isEmpty() || snapshot.stable() ? MET : FOR_NOW;
    }
}
