package org.clockwheel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.clockwheel.Runs;
import org.clockwheel.cli.Shell;
import org.clockwheel.experiment.OneBitChain;
import org.clockwheel.simulation.history.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Garbled bits and missed rounds, against their definitions and against mean-field theory. */
class InterferenceTest {
    private static double meanAgreement(Playable run) {
        double sum = 0;
        while (run.round() < 200) {
            run.step();
            sum += run.round() > 100 ? run.agreement() : 0;
        }
        return sum / 100;
    }

    /** The bias is √(1 − 4p) / (1 − 2p), which is 87.3 % at p = 0.2, and nothing from p = 1/4 on. */
    @ParameterizedTest
    @CsvSource({"0.1, 0.9841", "0.2, 0.8727", "0.3, 0.5"})
    void garbledConsensusRestsWhereTheorySays(double garble, double share) {
        Setup setup = Runs.setup("maj-consensus agents=200000 start=synchronized garble=" + garble);

        assertThat(meanAgreement(new Simulation(Run.of(setup)))).isCloseTo(share, within(0.005));
        assertThat(meanAgreement(new Census(setup))).isCloseTo(share, within(0.005));
        assertThat(OneBitChain.of(setup).orElseThrow().restingShare()).isCloseTo(share, within(0.001));
    }

    @Test
    void eachBitOfEachPullIsFlippedOnItsOwn() {
        int agents = 40_000;
        Exchange exchange = Runs.start("syn-simple modulus=4 start=synchronized garble=0.3 agents=" + agents)
                .nextExchange();
        int[] byFlips = new int[16];
        for (int agent = 0; agent < agents; agent++) {
            List<Inspection.Pull> pulls = exchange.pullsOf(agent);
            assertThat(pulls.get(1).message()).isEqualTo(exchange.garbled(agent, 1));
            byFlips[(int) (4 * pulls.get(0).message() + pulls.get(1).message())]++;
        }

        for (int flips = 0; flips < byFlips.length; flips++) {
            double expected =
                    agents * Math.pow(0.3, Integer.bitCount(flips)) * Math.pow(0.7, 4 - Integer.bitCount(flips));
            assertThat((double) byFlips[flips]).isCloseTo(expected, within(4 * Math.sqrt(expected)));
        }
    }

    @Test
    void aSleeperDisplaysAndDoesNotUpdate() {
        Simulation simulation = Runs.start("syn-simple agents=20000 start=synchronized sleep=0.25");
        Exchange exchange = simulation.nextExchange();
        Census census = new Census(simulation.setup());
        simulation.step();
        census.step();

        assertThat(Runs.outputs(simulation))
                .isEqualTo(IntStream.range(0, 20_000)
                        .mapToLong(agent -> exchange.isAsleep(agent) ? 0 : 1)
                        .toArray());
        assertThat(List.of(simulation.agreement(), census.agreement()))
                .allSatisfy(awake -> assertThat(awake).isCloseTo(0.75, within(0.012)));
    }

    @Test
    void aHandedClockRunsOnWhileAgentsSleep() {
        Simulation simulation = Runs.at(Run.of(Runs.setup("sensitive agents=50 sleep=1")), 5);

        assertThat(IntStream.range(0, 50).mapToLong(simulation.population().times()))
                .containsOnly(5L);
    }

    @Test
    void faultsStartAndStopThemAndRewindingKnows() {
        Run run = new Run(
                Runs.setup("maj-consensus start=synchronized"),
                List.of(
                        new Fault(20, Attack.withChance(Attack.Kind.GARBLE, 0.2), Target.EVERYONE),
                        new Fault(60, Attack.withChance(Attack.Kind.GARBLE, 0), Target.EVERYONE)));
        Timeline timeline = new Timeline(run);
        timeline.seek(100);
        assertThat(timeline.simulation().stability().stabilizedAt().orElseThrow())
                .isBetween(61L, 70L);
        assertThat(Caveats.of(timeline.simulation())).isEmpty();

        timeline.seek(50);
        assertThat(timeline.simulation().digest()).isEqualTo(Runs.digestAt(run, 50));
        assertThat(timeline.simulation().agreement()).isBetween(0.75, 0.95);
        assertThat(Caveats.of(timeline.simulation()))
                .singleElement()
                .asString()
                .endsWith("the paper promises nothing here");
    }

    @Test
    void atZeroTheyAreNotMentionedAnywhere() {
        Setup setup = Runs.setup("syn-clock garble=0 sleep=0%");

        assertThat(setup).isEqualTo(Runs.setup("syn-clock"));
        assertThat(setup.values()).doesNotContainKeys("garble", "sleep");
    }

    @Test
    void aSweepPutsTheirColumnsLast() {
        Shell sweep =
                Shell.call("sweep --protocol maj-consensus --garble 0,0.1 --sleep 0.5 --rounds 3 --trials 1 --csv -");

        assertThat(sweep.out().lines().findFirst().orElseThrow())
                .endsWith(",stabilized_at,garble,sleep")
                .contains("tolerance,max_rounds");
        assertThat(sweep.rows()).extracting(row -> row.get("garble")).containsExactly("0", "0.1");
    }
}
