package org.clockwheel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.clockwheel.Runs;
import org.clockwheel.experiment.EngineChoice;
import org.clockwheel.experiment.Point;
import org.clockwheel.protocol.Settings;
import org.clockwheel.simulation.internal.random.Multinomial;
import org.clockwheel.simulation.internal.random.SplitMix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Counting agents gives the same distribution as storing them. */
class CensusTest {
    private static double[] outcomes(String words, int trials, EngineChoice engine, int rounds) {
        Point point = new Point(Runs.setup(words), engine, rounds > 0 ? rounds : Run.LAST_ROUND, rounds > 0);
        return IntStream.rangeClosed(1, trials)
                .parallel()
                .mapToDouble(seed -> {
                    Playable run = point.play(seed, () -> false);
                    return rounds > 0
                            ? run.agreement()
                            : run.stability().stabilizedAt().orElseThrow();
                })
                .toArray();
    }

    /** With 0 rounds it compares the round of stabilization, and otherwise the agreement after so many. */
    @ParameterizedTest
    @CsvSource({
        "syn-simple modulus=8, 0",
        "syn-simple modulus=4 model=bit start=split, 0",
        "sensitive, 0",
        "certainty, 0",
        "certainty model=bit start=wrong, 32",
        "bfs start=wrong, 0",
        "rumor start=clean, 0",
        "maj-consensus tolerance=0.1, 0",
        "maj-consensus byzantine=12 strategy=adaptive, 8",
        "syn-simple modulus=4 byzantine=20 strategy=random, 8",
        "voter byzantine=5 strategy=stubborn, 8"
    })
    void agreesWithTheAgentEngine(String words, int rounds) {
        int trials = 600;
        double[] counted = outcomes(words + " agents=60", trials, EngineChoice.CENSUS, rounds);
        double[] stored = outcomes(words + " agents=60", trials, EngineChoice.AGENTS, rounds);
        double standardError = Math.sqrt((Runs.variance(counted) + Runs.variance(stored)) / trials);
        assertThat(Runs.mean(counted)).isCloseTo(Runs.mean(stored), within(4 * standardError));
        assertThat(Runs.variance(counted) / Runs.variance(stored)).isBetween(0.5, 2.0);
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/exact-chain.csv", numLinesToSkip = 1)
    void agreesWithTheExactChain(int agents, String start, double mean) {
        double[] rounds = outcomes("maj-consensus agents=" + agents + " start=" + start, 8000, EngineChoice.CENSUS, 0);
        assertThat(Runs.mean(rounds)).isCloseTo(mean, within(4 * Math.sqrt(Runs.variance(rounds) / rounds.length)));
    }

    /** With a mean of 3 among a trillion, a normal approximation would fail this at once. */
    @ParameterizedTest
    @CsvSource({"10, 0.3", "100, 0.03", "1000000000000, 3e-12"})
    void binomialsFollowTheExactLaw(long trials, double chance) {
        int draws = 40_000;
        int[] seen = new int[8];
        Multinomial dealer = new Multinomial(new SplitMix(1));
        for (int draw = 0; draw < draws; draw++) {
            seen[(int) Math.min(seen.length - 1, dealer.binomial(trials, chance))]++;
        }
        double probability = Math.exp(trials * Math.log1p(-chance));
        double rest = 1;
        double statistic = 0;
        for (int count = 0; count < seen.length; count++) {
            double expected = draws * (count == seen.length - 1 ? rest : probability);
            statistic += Math.pow(seen[count] - expected, 2) / expected;
            rest -= probability;
            probability *= (trials - count) * chance / (count + 1) / (1 - chance);
        }
        assertThat(statistic)
                .isLessThan(ChiSquaredDistribution.of(seen.length - 1).inverseSurvivalProbability(0.001));
    }

    @Test
    void aTrillionAreDealtWithoutLosingOneAndWithTheRightSpread() {
        Multinomial dealer = new Multinomial(new SplitMix(2));
        double[] deviations = new double[4000];
        for (int draw = 0; draw < deviations.length; draw++) {
            long[] dealt = dealer.deal(Settings.MOST_COUNTED, new double[] {1, 0, 2, 1});
            assertThat(List.of(dealt[1], LongStream.of(dealt).sum())).containsExactly(0L, Settings.MOST_COUNTED);
            deviations[draw] = (dealt[2] - 5e11) / 5e5;
        }
        assertThat(Runs.mean(deviations)).isCloseTo(0, within(0.06));
        assertThat(Runs.variance(deviations)).isCloseTo(1, within(0.09));
    }
}
