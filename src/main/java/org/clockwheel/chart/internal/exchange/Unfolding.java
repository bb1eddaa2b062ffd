package org.clockwheel.chart.internal.exchange;

import java.util.Optional;
import org.clockwheel.chart.internal.page.Motion;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.simulation.insight.Encounter;
import org.clockwheel.simulation.live.Beat;
import org.clockwheel.simulation.live.Snapshot;

/**
 * How much of an exchange is shown.
 *
 * @param travelled how far the pulled bits are on their way, from 0 to 1
 * @param turned how far the counter has turned after the vote
 */
record Unfolding(double travelled, boolean voted, double turned) {
    /** In three steps, each press shows its own part. */
    static Unfolding of(Snapshot snapshot, Viewing viewing, Encounter encounter) {
        Beat beat = snapshot.playback().beat();
        Optional<Motion> motion = viewing.motion();
        if (beat == Beat.DISPLAY || !encounter.takesTurn()) {
            return new Unfolding(0, false, 0);
        }
        double travelled = beat == Beat.UPDATE && snapshot.playback().inBeats()
                ? 1
                : motion.map(Motion::travelled).orElse(1.0);
        return beat == Beat.PULL
                ? new Unfolding(travelled, false, 0)
                : new Unfolding(
                        travelled,
                        motion.map(Motion::voted).orElse(true),
                        motion.map(Motion::turned).orElse(1.0));
    }

    boolean arrived() {
        return travelled == 1;
    }
}
