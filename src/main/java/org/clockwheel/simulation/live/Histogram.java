package org.clockwheel.simulation.live;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.clockwheel.simulation.Population;

/** The shares of honest agents over a counter's values, binned when there are many. */
public record Histogram(long range, List<Double> shares) {
    private static final int MOST_BINS = 64;

    static Histogram of(Population population, IntToLongFunction values, long range) {
        int[] counts = new int[binsFor(range)];
        for (int agent = 0; agent < population.size(); agent++) {
            if (population.isHonest(agent)) {
                counts[binOf(values.applyAsLong(agent), range, counts.length)]++;
            }
        }
        double honest = Math.max(1, population.honest());
        return new Histogram(
                range, Arrays.stream(counts).mapToObj(count -> count / honest).toList());
    }

    /** Everyone holds this value. */
    static Histogram peak(long value, long range) {
        int bins = binsFor(range);
        return new Histogram(
                range,
                IntStream.range(0, bins)
                        .mapToObj(bin -> bin == binOf(value, range, bins) ? 1.0 : 0.0)
                        .toList());
    }

    private static int binsFor(long range) {
        return (int) Math.min(range, MOST_BINS);
    }

    private static int binOf(long value, long range, int bins) {
        return (int) (range == bins ? value : value * bins / range);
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
