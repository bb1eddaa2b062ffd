package org.clockwheel.simulation.live;

import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.clockwheel.simulation.Counts;
import org.clockwheel.simulation.Population;

/** The shares of honest agents over a counter's values, binned when there are many. */
public record Histogram(long range, List<Double> shares) {
    /** Working out an agent's time is costly, and this many agents draw the same ring as a million. */
    private static final int MOST_SAMPLED = 20_000;

    static Histogram of(int[] counts, long range) {
        double total = Math.max(1, IntStream.of(counts).sum());
        return new Histogram(
                range, IntStream.of(counts).mapToObj(count -> count / total).toList());
    }

    /** Of every agent, or in a large population, of evenly spaced ones. */
    static Histogram sampled(Population population, IntToLongFunction values, long range) {
        int[] counts = new int[Counts.binsFor(range)];
        int stride = (population.size() - 1) / MOST_SAMPLED + 1;
        for (int agent = 0; agent < population.size(); agent += stride) {
            if (population.isHonest(agent)) {
                counts[binOf(values.applyAsLong(agent), range, counts.length)]++;
            }
        }
        return of(counts, range);
    }

    /** Everyone holds this value. */
    static Histogram peak(long value, long range) {
        int[] counts = new int[Counts.binsFor(range)];
        counts[binOf(value, range, counts.length)] = 1;
        return of(counts, range);
    }

    private static int binOf(long value, long range, int bins) {
        return (int) (value * bins / range);
    }

    public int bins() {
        return shares.size();
    }

    public int binOf(long value) {
        return binOf(value, range, bins());
    }

    /** The smallest value in a bin; for the bin after the last, the range. */
    public long firstValue(int bin) {
        return (bin * range + bins() - 1) / bins();
    }
}
