package org.clockwheel.simulation.live;

import java.util.List;
import java.util.Optional;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.Stability;
import org.clockwheel.simulation.history.Agreement;
import org.clockwheel.simulation.history.Timeline;

/** Knows which layer the run is waiting for, and so the pace at which it is best watched. */
final class Story {
    private static final double SECONDS_PER_LAYER = 3;
    private static final double SECONDS_PER_PERIOD = 5;
    private static final double SECONDS_TO_CONFIRM = 4;
    /** A wait that outlasts its estimate speeds up, by a factor of e in this many seconds. */
    private static final double SECONDS_OF_PATIENCE = 6;

    private static final double TICKS_PER_SECOND_AT_REST = 2;
    /** Under a standing attack no layer ever agrees in full, so this much counts as done. */
    private static final double GOOD_ENOUGH = 0.9;

    private final Protocol protocol;
    private final List<Layer> layers;
    private final Optional<Long> periodRounds;

    Story(Protocol protocol) {
        this.protocol = protocol;
        layers = protocol.layers();
        periodRounds = protocol.schedule().map(schedule -> schedule.period() * protocol.slowdown());
    }

    /** The fastest layer that matters and does not agree; the index after the last layer if that is the output. */
    int awaitedTrack(Timeline timeline) {
        Simulation simulation = timeline.simulation();
        boolean underAttack = simulation.noise() > 0 || simulation.population().byzantine() > 0;
        boolean clocksAgree =
                protocol.goal() == Goal.CLOCK && timeline.reading().output().agreed();
        for (int index = 0; index < layers.size(); index++) {
            Agreement layer = timeline.reading().track(index);
            Layer counter = layers.get(index);
            // Once the clocks agree, whatever still differs is in the bits that never reach them.
            boolean matters = counter.reachesOutput()
                    && !(clocksAgree && counter.liveBits() < counter.register().bits());
            if (matters && !layer.agreed() && !(underAttack && layer.share() >= GOOD_ENOUGH)) {
                return index;
            }
        }
        return layers.size();
    }

    double roundsPerSecond(Timeline timeline) {
        Stability stability = timeline.simulation().stability();
        double atRest = periodRounds.map(rounds -> rounds / SECONDS_PER_PERIOD).orElse(TICKS_PER_SECOND_AT_REST);
        if (stability.stableAt(timeline.round(), protocol.cycle())) {
            return Math.max(TICKS_PER_SECOND_AT_REST, atRest);
        }
        int track = awaitedTrack(timeline);
        double natural;
        if (track < layers.size()) {
            Layer layer = layers.get(track);
            natural = (double) layer.roundsPerStep() * layer.stepsToAgree() / SECONDS_PER_LAYER;
        } else if (stability.legal()) {
            natural = 2 * protocol.cycle() / SECONDS_TO_CONFIRM;
        } else {
            natural = periodRounds.isPresent()
                    ? atRest
                    : (double) protocol.slowdown() * Layer.VOTES_TO_AGREE / SECONDS_PER_PERIOD;
        }
        long waited = timeline.round() - stability.lastFault().orElse(0);
        return Math.max(TICKS_PER_SECOND_AT_REST, Math.max(natural, waited / SECONDS_OF_PATIENCE));
    }
}
