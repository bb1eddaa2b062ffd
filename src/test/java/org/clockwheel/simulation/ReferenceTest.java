package org.clockwheel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.clockwheel.Runs;
import org.clockwheel.TestLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The means of an independent implementation of the same rules. */
class ReferenceTest {
    /** Each row gets about this many agent-rounds, within the limits on trials. */
    private static final double WORK = 60e6;

    @ParameterizedTest(name = "{0} {1} T={3}")
    @CsvFileSource(resources = "/reference.csv", numLinesToSkip = 1)
    void meanStabilizationRoundIsWithinFourStandardErrors(
            String protocol,
            String model,
            int agents,
            String modulus,
            String ones,
            String zeros,
            int theirTrials,
            int unstabilized,
            double mean,
            double deviation) {
        Setup setup = Runs.setup(protocol + " model=" + model + " agents=" + agents
                + (modulus == null ? "" : " modulus=" + modulus)
                + (ones == null ? "" : " sources-1=" + ones + " sources-0=" + zeros));
        assertMean(setup, theirTrials - unstabilized, mean, deviation);
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/reference-one-bit.csv", numLinesToSkip = 1)
    void soIsTheMeanOnOneBit(
            String protocol, int agents, String modulus, int theirTrials, double mean, double deviation) {
        assertMean(
                Runs.setup(protocol + " one-bit=yes agents=" + agents + (modulus == null ? "" : " modulus=" + modulus)),
                theirTrials,
                mean,
                deviation);
    }

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/reference-grid.csv", numLinesToSkip = 1)
    void soIsTheMeanOnAGrid(String setup, int theirTrials, double mean, double deviation) {
        assertMean(Runs.setup(setup + " network=grid"), theirTrials, mean, deviation);
    }

    private static void assertMean(Setup setup, int theirTrials, double mean, double deviation) {
        double workPerTrial = setup.agents() * (mean + 2 * setup.protocol().cycle());
        int trials = (int) Math.max(30, Math.min(2000, WORK / workPerTrial));
        assumeTrue(
                TestLength.IS_LONG
                        || trials * workPerTrial <= WORK / 2
                        || setup.equals(Runs.setup("syn-clock agents=200")),
                "a long row");
        double[] rounds = Runs.stabilizationRounds(setup, trials);

        double standardError = Math.sqrt(Runs.variance(rounds) / trials + deviation * deviation / theirTrials);
        assertThat(Runs.mean(rounds)).isCloseTo(mean, within(4 * standardError));
    }
}
