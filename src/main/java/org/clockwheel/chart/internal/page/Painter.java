package org.clockwheel.chart.internal.page;

import java.util.Optional;
import org.clockwheel.chart.internal.plot.RoundAxis;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Reason;
import org.clockwheel.story.Reasons;

/** Draws one kind of picture. It is handed its facts and its words, and decides neither. */
public interface Painter {
    /** Gives its axis, if it has the rounds along one. */
    Optional<RoundAxis> paint(Page page, Box area, Snapshot snapshot, Viewing viewing);

    /** What holds of the run in this picture. */
    default Reason reason(Snapshot snapshot, Viewing viewing) {
        return Reasons.of(snapshot);
    }

    default boolean isOverTime() {
        return false;
    }
}
