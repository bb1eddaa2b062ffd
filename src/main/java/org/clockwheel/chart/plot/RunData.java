package org.clockwheel.chart.plot;

import java.util.List;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.history.Span;
import org.clockwheel.simulation.history.Timeline;
import org.clockwheel.simulation.live.Snapshot;

/**
 * What a run's charts are drawn from.
 *
 * @param abandoned the measurements from before a fork, which are drawn faintly
 * @param round the round that the viewer is at
 */
public record RunData(Run run, List<Span> spans, List<Span> abandoned, long round) {
    public static RunData of(Snapshot snapshot) {
        return new RunData(snapshot.run(), snapshot.spans(), snapshot.abandoned(), snapshot.round());
    }

    public static RunData of(Timeline timeline) {
        return new RunData(timeline.simulation().run(), timeline.spans(), timeline.abandonedSpans(), timeline.round());
    }
}
