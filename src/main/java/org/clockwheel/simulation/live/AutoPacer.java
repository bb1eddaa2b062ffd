package org.clockwheel.simulation.live;

import java.util.List;
import java.util.Optional;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.Stability;
import org.clockwheel.simulation.history.Timeline;
import org.clockwheel.simulation.insight.ClockFace;
import org.clockwheel.simulation.insight.Race;

/** Knows which layer the run is waiting for, and so the pace at which it is best watched. */
final class AutoPacer {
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

    AutoPacer(Protocol protocol) {
        this.protocol = protocol;
        layers = protocol.layers();
        periodRounds = protocol.schedule().map(schedule -> schedule.period() * protocol.slowdown());
    }

    /** The fastest layer that matters and does not agree; the index after the last layer if that is the output. */
    int awaitedTrack(Timeline timeline) {
        Simulation simulation = timeline.simulation();
        boolean underAttack = simulation.noise() > 0 || simulation.population().byzantine() > 0;
        for (int index = 0; index < layers.size(); index++) {
            Layer layer = layers.get(index);
            boolean goodEnough = underAttack
                    && simulation.countsOfLive(layer).commonest(layer.live()).count()
                            >= GOOD_ENOUGH * simulation.population().honest();
            if (layer.reachesOutput() && !ClockFace.agrees(simulation, layer) && !goodEnough) {
                return index;
            }
        }
        return layers.size();
    }

    /** A race goes at the pace of the lane that will settle next, which is the one that wants the slowest. */
    static double roundsPerSecond(List<AutoPacer> pacers, Race race) {
        double unsettled = Double.POSITIVE_INFINITY;
        for (int lane = 0; lane < pacers.size(); lane++) {
            Timeline timeline = race.lanes().get(lane).timeline();
            if (pacers.size() > 1 && !timeline.simulation().stability().legal()) {
                unsettled = Math.min(unsettled, pacers.get(lane).roundsPerSecond(timeline));
            }
        }
        return Double.isFinite(unsettled) ? unsettled : pacers.get(0).roundsPerSecond(race.first());
    }

    private double roundsPerSecond(Timeline timeline) {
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
