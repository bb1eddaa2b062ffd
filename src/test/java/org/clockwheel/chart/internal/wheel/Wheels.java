package org.clockwheel.chart.internal.wheel;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.clockwheel.Runs;
import org.clockwheel.Snapshots;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.live.Snapshot;

/** Wheels of runs, laid out at about the size that a projector shows. */
final class Wheels {
    static final Look LOOK = new Look(new Palette("dark"), 14, false);
    static final Rectangle2D AREA = new Rectangle2D.Double(0, 0, 580, 570);

    private Wheels() {}

    static Wheel at(String setup, long round, Fault... faults) {
        return of(Snapshots.at(new Run(Runs.setup(setup), List.of(faults)), round), 0);
    }

    static Wheel of(Snapshot snapshot, double pace) {
        return Wheel.of(WheelSubject.of(snapshot, pace, false), AREA, LOOK);
    }

    static Fault shift(long round, String counter, long by, double share) {
        return new Fault(round, new Attack(Attack.Kind.SHIFT, counter, by), new Target.Share(share));
    }
}
