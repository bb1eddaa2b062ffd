package org.clockwheel.experiment;

import static org.clockwheel.protocol.Bits.bit;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Settings;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Start;
import org.clockwheel.simulation.internal.census.Transitions;
import org.clockwheel.simulation.internal.network.Channel;
import org.clockwheel.simulation.internal.state.PackedAgent;
import org.clockwheel.text.BadInputException;

/** A consensus rule on a single bit is a Markov chain on the number of ones. This derives it from the rule itself. */
public final class OneBitChain {
    /** Beyond this the exact solution takes too long to wait for. */
    public static final int MOST_AGENTS = 1000;

    private static final double NEGLIGIBLE = 1e-14;
    private static final int MOST_PULLS = 8;

    /** A rule that takes longer than this many steps of arithmetic may never agree at all. */
    private static final double MOST_WORK = 5e8;

    private final Setup setup;
    private final Channel channel;
    private final Transitions transitions;

    private OneBitChain(Setup setup) {
        this.setup = setup;
        channel = setup.channel();
        transitions = new Transitions(setup.protocol(), channel);
    }

    public static Optional<OneBitChain> of(Setup setup) {
        try {
            return ofSoundRule(setup).filter(chain -> chain.meanField(0.5) >= 0);
        } catch (BadInputException brokenRule) {
            // A trial will meet that mistake too, and report it.
            return Optional.empty();
        }
    }

    private static Optional<OneBitChain> ofSoundRule(Setup setup) {
        Protocol protocol = setup.protocol();
        boolean oneBit = protocol.goal() == Goal.CONSENSUS
                && protocol.registers().size() == 1
                && protocol.registers().get(0).range() == 2
                && protocol.messageBits() == 1
                && protocol.pulls() <= MOST_PULLS
                && LongStream.of(0, 1)
                        .allMatch(bit -> protocol.display(new PackedAgent(bit)) == bit
                                && protocol.output(new PackedAgent(bit)) == bit);
        return oneBit
                        && !protocol.randomized()
                        && setup.get(Setup.BYZANTINE) == 0
                        && setup.channel().network().isUniform()
                ? Optional.of(new OneBitChain(setup))
                : Optional.empty();
    }

    /** The next share of ones in an infinite population. */
    public double meanField(double ones) {
        return ones * chanceOfOne(1, ones) + (1 - ones) * chanceOfOne(0, ones);
    }
    /** The share of ones at which an infinite population comes to rest, when it starts with nothing but ones. */
    public double restingShare() {
        // The map takes shares above the highest fixed point down to it, so this is where it first stops falling.
        int steps = 2000;
        int step = steps;
        while (step > 0 && meanField((double) step / steps) < (double) step / steps - NEGLIGIBLE) {
            step--;
        }
        return (double) step / steps;
    }

    /**
     * The mix above which two sides of infinitely many agents merge, if they start with opposite bits.
     *
     * @param firstSide its share of the agents
     */
    public double mixThatMerges(double firstSide) {
        double apart = 0;
        double merged = 1;
        while (merged - apart > 2e-4) {
            double mix = (apart + merged) / 2;
            // One side is nudged in each round, since a perfect balance would last where any real run loses it.
            double[] ones = {1, 0};
            for (int round = 0; round < 4000 && Math.abs(ones[0] - ones[1]) > 0.01; round++) {
                double everyone = firstSide * ones[0] + (1 - firstSide) * ones[1];
                Arrays.setAll(ones, side -> {
                    double pulled = Math.min(1, mix * everyone + (1 - mix) * ones[side]);
                    return ones[side] * chanceOfOne(1, pulled)
                            + (1 - ones[side]) * chanceOfOne(0, pulled)
                            + (side == 0 ? 0 : 1e-7 * (1 - ones[side]));
                });
            }
            if (Math.abs(ones[0] - ones[1]) > 0.01) {
                apart = mix;
            } else {
                merged = mix;
            }
        }
        return (apart + merged) / 2;
    }

    private double chanceOfOne(long own, double ones) {
        double[] chances = channel.garbled(new double[] {1 - ones, ones});
        return Math.min(1, transitions.from(own, chances).getOrDefault(1L, 0.0));
    }

    /** The exact mean of the stabilization round, for a random or split start of a small enough population. */
    public OptionalDouble meanRounds() {
        Start start = setup.get(Setup.START);
        boolean plain = setup.get(Setup.TOLERANCE) == 0
                && setup.get(Setup.CORRUPT) == 0
                && meanField(0) == 0
                && meanField(1) > 1 - NEGLIGIBLE;
        if (setup.get(Settings.AGENTS) > MOST_AGENTS || !plain || start == Start.SYNCHRONIZED) {
            return OptionalDouble.empty();
        }
        int n = setup.agents();
        double[] chances = start == Start.RANDOM
                ? binomial(n, 0.5)
                : IntStream.rangeClosed(0, n)
                        .mapToDouble(ones -> ones == n - n / 2 ? 1 : 0)
                        .toArray();
        double[][] moves =
                IntStream.rangeClosed(0, n).mapToObj(ones -> moves(ones, n)).toArray(double[][]::new);
        double mean = 0;
        // The mean is the sum, over the rounds, of the chance of not yet agreeing.
        double work = 0;
        for (double undecided = 1; undecided > 1e-9; mean += undecided) {
            work += (double) n * n + 100;
            if (work > MOST_WORK) {
                return OptionalDouble.empty();
            }
            double[] next = new double[n + 1];
            undecided = 0;
            for (int ones = 1; ones < n; ones++) {
                undecided += chances[ones];
                for (int after = 0; after <= n; after++) {
                    next[after] += chances[ones] * moves[ones][after];
                }
            }
            chances = next;
        }
        return OptionalDouble.of(mean);
    }

    /** The chances of each number of ones after a round: those that stay, plus those that join. */
    private double[] moves(int ones, int n) {
        double[] staying = binomial(ones, chanceOfOne(1, (double) ones / n));
        double[] joining = binomial(n - ones, chanceOfOne(0, (double) ones / n));
        double[] total = new double[n + 1];
        for (int stay = 0; stay <= ones; stay++) {
            for (int join = 0; staying[stay] > NEGLIGIBLE && join < joining.length; join++) {
                total[stay + join] += staying[stay] * joining[join];
            }
        }
        return total;
    }

    private static double[] binomial(int trials, double chance) {
        return IntStream.rangeClosed(0, trials)
                .mapToDouble(BinomialDistribution.of(trials, chance)::probability)
                .toArray();
    }
}
