package org.clockwheel.simulation.live;

import java.util.List;
import java.util.Optional;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.Inspection;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.history.Reading;
import org.clockwheel.simulation.history.Span;

/**
 * Everything that the window shows of one round. It never changes, so any thread may read it.
 *
 * @param pupils every agent, if there are few enough; otherwise empty
 * @param spans the measurements up to the furthest round played
 * @param abandoned the measurements from before the last fork
 */
public record Snapshot(
        Run run,
        Tableau tableau,
        Verdict verdict,
        Playback playback,
        Lens chosenLens,
        Optional<Inspection> inspection,
        List<Pupil> pupils,
        List<Span> spans,
        List<Span> abandoned) {

    public Setup setup() {
        return run.setup();
    }

    public Protocol protocol() {
        return run.setup().protocol();
    }

    public Reading reading() {
        return tableau.reading();
    }

    public long round() {
        return tableau.reading().round();
    }

    public long furthestRound() {
        return Math.max(round(), Span.lastRound(spans));
    }

    public boolean stable() {
        return verdict.stability().stableAt(round(), protocol().cycle());
    }
}
