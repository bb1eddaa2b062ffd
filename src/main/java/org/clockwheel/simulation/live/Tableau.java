package org.clockwheel.simulation.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Schedule;
import org.clockwheel.simulation.Population;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.history.Agreement;
import org.clockwheel.simulation.history.Reading;
import org.clockwheel.simulation.history.Timeline;
import org.clockwheel.simulation.insight.ClockFace;
import org.clockwheel.simulation.insight.Crowd;
import org.clockwheel.simulation.internal.measure.Camps;

/**
 * The population at one round, in the form in which it is drawn.
 *
 * @param rings a histogram of each layer
 * @param times a histogram of the agents' times, if the protocol has a schedule or is a clock
 * @param awaitedTrack the layer that is converging now, or the index after the last layer for the output
 * @param face the counters as one clock; internal
 * @param rightBit the bit that most sources hold
 */
public record Tableau(
        Setup setup,
        Reading reading,
        List<Histogram> rings,
        Optional<Histogram> times,
        Portrait portrait,
        int awaitedTrack,
        ClockFace face,
        OptionalLong rightBit) {

    public Tableau(
            Setup setup,
            Reading reading,
            List<Histogram> rings,
            Optional<Histogram> times,
            Portrait portrait,
            int awaitedTrack) {
        this(
                setup,
                reading,
                rings,
                times,
                portrait,
                awaitedTrack,
                faceOf(reading, rings, setup),
                setup.sources().majority());
    }

    /** A histogram knows no more than its bins, so each stands in for a camp at its first value. */
    private static ClockFace faceOf(Reading reading, List<Histogram> rings, Setup setup) {
        List<ClockFace.Digit> digits = new ArrayList<>();
        for (int index = 0; index < rings.size(); index++) {
            Histogram ring = rings.get(index);
            Camps.Keeper camps = new Camps.Keeper();
            for (int bin = 0; bin < ring.bins(); bin++) {
                camps.offer(ring.firstValue(bin), (int) Math.round(ring.shares().get(bin) * setup.agents()));
            }
            Agreement track = reading.track(index);
            digits.add(new ClockFace.Digit(track.value(), track.share(), track.agreed(), camps.over(ring.range())));
        }
        boolean isClock = setup.protocol().goal() == Goal.CLOCK;
        return new ClockFace(
                List.copyOf(digits),
                isClock ? reading.output().value() : reading.time(),
                isClock
                        ? reading.output().share()
                        : digits.stream()
                                .mapToDouble(ClockFace.Digit::share)
                                .min()
                                .orElse(1),
                Optional.empty(),
                new Crowd(setup.agents(), rings.size()));
    }

    /** @deprecated No picture uses it, and in a large population it is of a sample. */
    @Deprecated
    @Override
    public Optional<Histogram> times() {
        return times;
    }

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
        int awaited = new AutoPacer(setup.protocol()).awaitedTrack(timeline);
        ClockFace face = ClockFace.of(timeline.simulation(), reading);
        OptionalLong rightBit = timeline.simulation().sources().majority();
        Portrait portrait = new Portrait(timeline, lens.equals(Lens.AUTO) ? Lens.OUTPUT : lens);
        return new Tableau(
                setup, reading, List.copyOf(rings), times(timeline, oneTime), portrait, awaited, face, rightBit);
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
