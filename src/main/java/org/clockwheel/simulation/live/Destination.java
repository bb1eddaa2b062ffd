package org.clockwheel.simulation.live;

import java.util.function.Predicate;
import org.clockwheel.protocol.Schedule;
import org.clockwheel.simulation.history.Timeline;

/** Where "Step to" stops. */
@FunctionalInterface
public interface Destination {
    /** The test for having arrived, for a journey that starts at the timeline's present round. */
    Predicate<Timeline> from(Timeline start);

    /** The commonest value of a layer changes. A layer that is not yet in step is given one tick's time. */
    static Destination nextTick(int layer) {
        return start -> {
            if (layer >= start.reading().layers().size()) {
                return now -> true;
            }
            long value = start.reading().track(layer).value();
            long latest = start.round()
                    + start.simulation().setup().protocol().layers().get(layer).roundsPerStep();
            return now -> now.reading().track(layer).value() != value || now.round() >= latest;
        };
    }

    static Destination nextPhase() {
        return start -> start.simulation()
                .setup()
                .protocol()
                .schedule()
                .<Predicate<Timeline>>map(schedule -> {
                    Schedule.Phase phase = schedule.at(start.reading().time());
                    return now -> !schedule.at(now.reading().time()).equals(phase);
                })
                .orElse(now -> true);
    }

    /** The layer that the run is waiting for agrees; after the last layer, the output. */
    static Destination nextLayerAgreed() {
        return start -> {
            AutoPacer pacer = new AutoPacer(start.simulation().setup().protocol());
            int awaited = pacer.awaitedTrack(start);
            return now -> pacer.awaitedTrack(now) > awaited
                    || now.reading().track(awaited).agreed();
        };
    }

    static Destination stabilized() {
        return start -> {
            long cycle = start.simulation().setup().protocol().cycle();
            return now -> now.simulation().stability().stableAt(now.round(), cycle);
        };
    }
}
