package org.clockwheel.story;

import java.util.Optional;
import java.util.stream.Stream;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.live.Snapshot;

/** The faults that have struck by the round on screen. */
public final class Faults {
    private Faults() {}

    static Stream<Fault> soFar(Snapshot snapshot) {
        return snapshot.run().faults().stream().filter(fault -> fault.round() <= snapshot.round());
    }

    public static Optional<Fault> latest(Snapshot snapshot) {
        return soFar(snapshot).reduce((earlier, later) -> later);
    }

    /** The round of the latest, or 0. */
    public static long origin(Snapshot snapshot) {
        return latest(snapshot).map(Fault::round).orElse(0L);
    }
}
