package org.clockwheel.simulation.insight;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.Commonest;
import org.clockwheel.simulation.Counts;
import org.clockwheel.simulation.Population;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.history.Reading;
import org.clockwheel.simulation.internal.measure.Camps;

/**
 * The counters as digits of one clock. Bits that the output ignores are left out.
 *
 * @param digits one for each layer
 * @param time what the commonest digits add up to; for a clock, the commonest output
 * @param share the share of honest agents whose clock shows that time
 * @param times the camps of the time in the rule's schedule, if it has one; of a sample, in a large population
 */
public record ClockFace(List<Digit> digits, long time, double share, Optional<Camps> times, Crowd crowd) {
    /** Working out an agent's time is costly, so a larger population is sampled. */
    private static final int MOST_ASKED = 20_000;

    /**
     * A counter's commonest value, and its camps.
     *
     * @param agreed whether all honest agents hold it, within the tolerance
     */
    public record Digit(long value, double share, boolean agreed, Camps camps) {
        public long range() {
            return camps.range();
        }
    }

    public static ClockFace of(Simulation simulation, Reading reading) {
        Protocol protocol = simulation.setup().protocol();
        List<Digit> digits = protocol.layers().stream()
                .map(layer -> digit(simulation, layer))
                .toList();
        Crowd crowd = new Crowd(simulation, digits, reading.output());
        if (protocol.goal() == Goal.CLOCK) {
            return new ClockFace(
                    digits, reading.output().value(), reading.output().share(), Optional.empty(), crowd);
        }
        Population population = simulation.population();
        boolean oneTime = IntStream.range(0, digits.size())
                .allMatch(index -> digits.get(index).share() == 1
                        || !protocol.layers().get(index).reachesOutput());
        if (oneTime) {
            Optional<Camps> times = protocol.schedule()
                    .map(schedule -> Camps.unanimous(reading.time(), schedule.period(), population.honest()));
            return new ClockFace(digits, reading.time(), 1, times, crowd);
        }
        long[] asked =
                sample(population, MOST_ASKED).mapToLong(population.times()).toArray();
        double share =
                LongStream.of(asked).filter(time -> time == reading.time()).count() / Math.max(1.0, asked.length);
        return new ClockFace(
                digits,
                reading.time(),
                // Some counter differs, even if the sample missed it.
                Math.min(share, Math.nextDown(1.0)),
                protocol.schedule().map(schedule -> Camps.among(asked, schedule.period())),
                crowd);
    }

    private static Digit digit(Simulation simulation, Layer layer) {
        Counts counts = simulation.countsOfLive(layer);
        Commonest commonest = counts.commonest(layer.live());
        return new Digit(
                commonest.value(),
                commonest.count() / Math.max(1.0, simulation.population().honest()),
                agrees(simulation, layer),
                counts.camps(layer.live()));
    }

    /** Whether the honest agents agree on the bits of a counter that matter. */
    public static boolean agrees(Simulation simulation, Layer layer) {
        int count = simulation.countsOfLive(layer).commonest(layer.live()).count();
        return count > 0 && simulation.population().honest() - count <= simulation.allowedDissent();
    }

    /** The honest agents, or so many evenly spaced ones. */
    static IntStream sample(Population population, int most) {
        int stride = (population.size() - 1) / most + 1;
        return IntStream.iterate(0, agent -> agent < population.size(), agent -> agent + stride)
                .filter(population::isHonest);
    }
}
