package org.clockwheel.simulation.history;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.clockwheel.simulation.Population;

/** The value that most honest agents hold, and how many do. Of equally common values it is the smallest. */
record Commonest(long value, int count) {
    private static final int ALWAYS_COUNTED = 4096;

    static Commonest among(Population population, IntToLongFunction values, long range) {
        return range <= Math.max(ALWAYS_COUNTED, population.size())
                ? byCounting(population, values, (int) range)
                : bySorting(population, values);
    }

    private static Commonest byCounting(Population population, IntToLongFunction values, int range) {
        int[] counts = new int[range];
        for (int agent = 0; agent < population.size(); agent++) {
            if (population.isHonest(agent)) {
                counts[(int) values.applyAsLong(agent)]++;
            }
        }
        int best = 0;
        for (int value = 1; value < range; value++) {
            best = counts[value] > counts[best] ? value : best;
        }
        return new Commonest(best, counts[best]);
    }

    private static Commonest bySorting(Population population, IntToLongFunction values) {
        long[] sorted = IntStream.range(0, population.size())
                .filter(population::isHonest)
                .mapToLong(values)
                .toArray();
        Arrays.sort(sorted);
        Commonest best = new Commonest(0, 0);
        int first = 0;
        for (int end = 1; end <= sorted.length; end++) {
            if (end == sorted.length || sorted[end] != sorted[first]) {
                best = end - first > best.count ? new Commonest(sorted[first], end - first) : best;
                first = end;
            }
        }
        return best;
    }
}
