package org.clockwheel.simulation.internal.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;

/** Deals any number of agents into cases at random, exactly, in time that grows with the number's logarithm. */
public final class Multinomial {
    private static final int MOST_TOSSED_SINGLY = 24;

    private final UniformRandomProvider random;

    public Multinomial(SplitMix dice) {
        random = new SplitMix64(dice.key());
    }

    /** The weights need not add up to 1. */
    public long[] deal(long agents, double[] weights) {
        // Sums from the back, so that a tiny remainder is never found by subtraction.
        double[] rest = new double[weights.length + 1];
        for (int index = weights.length - 1; index >= 0; index--) {
            rest[index] = rest[index + 1] + weights[index];
        }
        long[] counts = new long[weights.length];
        long left = agents;
        for (int index = 0; index < weights.length && left > 0; index++) {
            counts[index] = weights[index] <= rest[index + 1]
                    ? binomial(left, weights[index] / rest[index])
                    : left - binomial(left, rest[index + 1] / rest[index]);
            left -= counts[index];
        }
        return counts;
    }

    /** Of n uniform numbers, the median is a Beta variate, and it settles half of them at once (Devroye, 1986). */
    public long binomial(long trials, double chance) {
        long successes = 0;
        long n = trials;
        double p = chance;
        while (n > MOST_TOSSED_SINGLY && p > 0) {
            long rank = (n + 1) / 2;
            double below = gamma(rank);
            double median = below / (below + gamma(n + 1 - rank));
            if (median <= p) {
                successes += rank;
                n -= rank;
                p = (p - median) / (1 - median);
            } else {
                n = rank - 1;
                p /= median;
            }
        }
        for (; n > 0 && p > 0; n--) {
            successes += random.nextDouble() < p ? 1 : 0;
        }
        return successes;
    }

    private double gamma(long shape) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(random, (double) shape, 1)
                .sample();
    }
}
