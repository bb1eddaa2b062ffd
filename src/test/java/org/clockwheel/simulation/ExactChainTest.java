package org.clockwheel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.clockwheel.Runs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Maj-Consensus against the exact solution of its Markov chain. */
class ExactChainTest {
    private static final int TRIALS = 4000;

    @ParameterizedTest
    @CsvFileSource(resources = "/exact-chain.csv", numLinesToSkip = 1)
    void meanRoundsMatch(int agents, String start, double exactMean) {
        double[] rounds =
                Runs.stabilizationRounds(Runs.setup("maj-consensus agents=" + agents + " start=" + start), TRIALS);

        assertThat(Runs.mean(rounds)).isCloseTo(exactMean, within(4 * Math.sqrt(Runs.variance(rounds) / TRIALS)));
    }

    @ParameterizedTest
    @CsvSource({"10, 0.798632", "100, 0.995282"})
    void oneWinsFromSixtyPercentAsOftenAsItShould(int agents, double exactChance) {
        Fault fortyPercentToZero = new Fault(0, Attack.of(Attack.Kind.FLIP), new Target.Share(0.4));
        double wins = IntStream.range(0, TRIALS)
                .mapToLong(seed -> {
                    Simulation simulation = Runs.start(
                            "maj-consensus start=synchronized agents=" + agents + " seed=" + seed, fortyPercentToZero);
                    simulation.stabilize(1000);
                    return Runs.outputs(simulation)[0];
                })
                .average()
                .orElseThrow();

        assertThat(wins).isCloseTo(exactChance, within(4 * Math.sqrt(exactChance * (1 - exactChance) / TRIALS)));
    }
}
