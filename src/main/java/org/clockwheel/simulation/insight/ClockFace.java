package org.clockwheel.simulation.insight;

import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.Commonest;
import org.clockwheel.simulation.Counts;
import org.clockwheel.simulation.Population;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.history.Reading;

/**
 * The counters as digits of one clock. Bits that the output ignores are left out.
 *
 * @param digits one for each layer
 * @param time what the commonest digits add up to; for a clock, the commonest output
 * @param share the share of honest agents whose clock shows that time
 */
public record ClockFace(List<Digit> digits, long time, double share) {
    /** Working out an agent's time is costly, so a larger population is sampled. */
    private static final int MOST_ASKED = 20_000;

    /**
     * A counter's commonest value.
     *
     * @param agreed whether all honest agents hold it, within the tolerance
     * @param bins the shares of the honest agents over its values
     */
    public record Digit(long value, long range, double share, boolean agreed, List<Double> bins) {}

    public static ClockFace of(Simulation simulation, Reading reading) {
        Protocol protocol = simulation.setup().protocol();
        List<Digit> digits = protocol.layers().stream()
                .map(layer -> digit(simulation, layer))
                .toList();
        if (protocol.goal() == Goal.CLOCK) {
            return new ClockFace(
                    digits, reading.output().value(), reading.output().share());
        }
        boolean oneTime = IntStream.range(0, digits.size())
                .allMatch(index -> digits.get(index).share() == 1
                        || !protocol.layers().get(index).reachesOutput());
        return new ClockFace(digits, reading.time(), oneTime ? 1 : shareAt(simulation.population(), reading.time()));
    }

    private static Digit digit(Simulation simulation, Layer layer) {
        Counts counts = simulation.countsOfLive(layer);
        double honest = Math.max(1, simulation.population().honest());
        Commonest commonest = counts.commonest(layer.live());
        return new Digit(
                commonest.value(),
                layer.live().range(),
                commonest.count() / honest,
                agrees(simulation, layer),
                IntStream.of(counts.binned(layer.live()))
                        .mapToObj(count -> count / honest)
                        .toList());
    }

    /** Whether the honest agents agree on the bits of a counter that matter. */
    public static boolean agrees(Simulation simulation, Layer layer) {
        int count = simulation.countsOfLive(layer).commonest(layer.live()).count();
        return count > 0 && simulation.population().honest() - count <= simulation.allowedDissent();
    }

    private static double shareAt(Population population, long time) {
        IntToLongFunction times = population.times();
        double share = sample(population, MOST_ASKED)
                .map(agent -> times.applyAsLong(agent) == time ? 1 : 0)
                .average()
                .orElse(0);
        // Some counter differs, even if the sample missed it.
        return Math.min(share, Math.nextDown(1.0));
    }

    /** The honest agents, or so many evenly spaced ones. */
    static IntStream sample(Population population, int most) {
        int stride = (population.size() - 1) / most + 1;
        return IntStream.iterate(0, agent -> agent < population.size(), agent -> agent + stride)
                .filter(population::isHonest);
    }
}
