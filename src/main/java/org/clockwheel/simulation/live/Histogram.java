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
                counts[Counts.binOf(values.applyAsLong(agent), range)]++;
            }
        }
        return of(counts, range);
    }

    /** Everyone holds this value. */
    static Histogram peak(long value, long range) {
        int[] counts = new int[Counts.binsFor(range)];
        counts[Counts.binOf(value, range)] = 1;
        return of(counts, range);
    }

    public int bins() {
        return shares.size();
    }

    public int binOf(long value) {
        return Counts.binOf(value, range);
    }

    /** The smallest value in a bin; for the bin after the last, the range. */
    public long firstValue(int bin) {
        return (bin * range + bins() - 1) / bins();
    }
}
