package org.clockwheel.simulation.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Schedule;
import org.clockwheel.simulation.Population;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.history.Reading;
import org.clockwheel.simulation.history.Timeline;

/**
 * The population at one round, in the form in which it is drawn.
 *
 * @param rings a histogram of each layer
 * @param times a histogram of the agents' times, if the protocol has a schedule or is a clock
 * @param awaitedTrack the layer that is converging now, or the index after the last layer for the output
 */
public record Tableau(
        Setup setup,
        Reading reading,
        List<Histogram> rings,
        Optional<Histogram> times,
        Portrait portrait,
        int awaitedTrack) {

    public static Tableau of(Timeline timeline, Lens lens) {
        Setup setup = timeline.simulation().setup();
        Reading reading = timeline.reading();
        List<Layer> layers = setup.protocol().layers();
        List<Histogram> rings = new ArrayList<>();
        boolean oneTime = true;
        for (int index = 0; index < layers.size(); index++) {
            Register counter = layers.get(index).register();
            rings.add(Histogram.of(timeline.simulation().counts().binned(counter), counter.range()));
            oneTime &= reading.track(index).share() == 1 || !layers.get(index).reachesOutput();
        }
        int awaited = new Story(setup.protocol()).awaitedTrack(timeline);
        Lens followed = awaited < layers.size() ? new Lens(Lens.Kind.LAYER, awaited) : Lens.OUTPUT;
        Portrait portrait = new Portrait(timeline, lens.equals(Lens.AUTO) ? followed : lens);
        return new Tableau(setup, reading, List.copyOf(rings), times(timeline, oneTime), portrait, awaited);
    }

    private static Optional<Histogram> times(Timeline timeline, boolean oneTime) {
        Protocol protocol = timeline.simulation().setup().protocol();
        Population population = timeline.simulation().population();
        Reading reading = timeline.reading();
        if (protocol.goal() == Goal.CLOCK) {
            return Optional.of(
                    oneTime
                            ? Histogram.peak(reading.output().value(), protocol.outputs())
                            : Histogram.sampled(population, population.outputs(), protocol.outputs()));
        }
        return protocol.schedule()
                .map(Schedule::period)
                .map(period -> oneTime
                        ? Histogram.peak(reading.time(), period)
                        : Histogram.sampled(population, population.times(), period));
    }
}
