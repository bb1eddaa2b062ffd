package org.clockwheel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clockwheel.Runs;
import org.clockwheel.cli.Shell;
import org.clockwheel.experiment.internal.MixThreshold;
import org.clockwheel.files.Resources;
import org.clockwheel.rulefile.RuleTexts;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whom an agent pulls on a network, and what the two sides of a cut do. */
class NetworkTest {
    private static final int ROUNDS = 20_000;

    private static Fault cut(long round, String agents, double mix) {
        return new Fault(round, Attack.withChance(Attack.Kind.CUT, mix), new Target.Listed(AgentSet.parse(agents)));
    }

    @ParameterizedTest
    @CsvSource({
        "halves, 0, 4, 0 1 2 3 4",
        "halves, 0.3, 5, 5 6 7 8 9 10",
        "grid, 0, 0, 6 7 8 10 0 1 3 4 5",
        "grid, 0.25, 10, 5 6 7 9 10 0 2 3 4"
    })
    void aSenderIsFromAnyoneByTheMixAndOtherwiseANeighbour(String network, double mix, int agent, String neighbours) {
        int agents = 11;
        Setup setup =
                Runs.setup("syn-simple modulus=4 model=bit agents=" + agents + " network=" + network + " mix=" + mix);
        double[] expected = new double[agents];
        Arrays.fill(expected, mix / agents);
        String[] near = neighbours.split(" ");
        Stream.of(near).forEach(each -> expected[Integer.parseInt(each)] += (1 - mix) / near.length);
        Simulation run = new Simulation(Run.of(setup));
        int[] counts = new int[agents];
        while (run.round() < ROUNDS) {
            run.nextExchange().pullsOf(agent).forEach(pull -> pull.senders().forEach(sender -> counts[sender]++));
            run.step();
        }
        for (int sender = 0; sender < agents; sender++) {
            double mean = 4 * ROUNDS * expected[sender];
            assertThat((double) counts[sender]).as("sender %d", sender).isCloseTo(mean, within(4 * Math.sqrt(mean)));
        }
    }

    private static double onesAfter600Rounds(String rule, double mix, int from, int to) {
        Simulation run =
                Runs.at(Run.of(Runs.setup(rule + " agents=100000 start=split network=halves mix=" + mix)), 600);
        return LongStream.of(Runs.outputs(run))
                .skip(from)
                .limit(to - from)
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"maj-consensus, 0.375, 0.382, 0.39", "three-majority, 0.24, 0.25, 0.26"})
    void theSidesStayApartBelowTheThresholdAndMergeAboveIt(String rule, double below, double threshold, double above) {
        assertThat(onesAfter600Rounds(rule, below, 0, 100_000)).isBetween(0.45, 0.55);
        assertThat(onesAfter600Rounds(rule, above, 0, 100_000)).isIn(0.0, 1.0);
        assertThat(MixThreshold.of(Runs.setup(rule + " network=halves"), 0.5).orElseThrow())
                .isCloseTo(threshold, within(0.002));
    }

    @Test
    void belowTheThresholdEachSideHasTheDissentOfTheTheory() {
        double ones = onesAfter600Rounds("maj-consensus", 0.3, 0, 50_000);
        assertThat(Math.min(ones, 1 - ones)).isCloseTo((1 - Math.sqrt(1 - 2 * 0.3) / (1 - 0.3)) / 2, within(0.005));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mix=0.3", "network=halves mix=1", "network=grid mix=1"})
    void withEveryPullFromAnyoneTheRunIsThatOfThePaper(String network) {
        assertThat(Runs.digestAt(Run.of(Runs.setup("syn-clock " + network)), 50))
                .isEqualTo(Runs.digestAt(Run.of(Runs.setup("syn-clock")), 50));
    }

    @ParameterizedTest
    @ValueSource(strings = {"syn-clock", "syn-simple model=bit", "syn-simple modulus=8 one-bit=yes", "three-majority"})
    void nothingCrossesACut(String protocol) {
        Setup setup = Runs.setup(protocol + " agents=100 start=synchronized");
        Fault scramble = new Fault(3, Attack.of(Attack.Kind.SCRAMBLE), new Target.Listed(AgentSet.parse("10-79")));
        long[] calm = Runs.outputs(Runs.at(Run.of(setup), 200));
        long[] parted = Runs.outputs(Runs.at(new Run(setup, List.of(cut(3, "10-79", 0), scramble)), 200));
        assertThat(IntStream.range(0, 100).filter(agent -> agent < 10 || agent >= 80))
                .allMatch(agent -> parted[agent] == calm[agent]);
    }

    @ParameterizedTest
    @CsvSource({
        "run --network ring, halves",
        "run --network grid --mix 2, mix",
        "check --protocol maj-consensus -n 10 --network grid, from anyone",
        "run --protocol maj-consensus --engine census --network halves, from anyone"
    })
    void whatCannotHaveThisNetworkSaysWhy(String command, String cause) {
        Shell shell = Shell.call(command);
        assertThat(shell.status()).isEqualTo(2);
        assertThat(shell.err()).contains(cause);
    }

    @Test
    void aCutWithAnEmptySideIsRefused() {
        assertThatThrownBy(() -> Runs.at(new Run(Runs.setup("voter agents=10"), List.of(cut(1, "0-9", 0))), 2))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("one side is empty");
    }

    @Test
    void aSavedNetworkReplaysTheSameRun() {
        Scenario saved = ScenarioFile.parse("saved", Resources.bytes("format-5-network.json"));
        assertThat(ScenarioFile.parse("again", ScenarioFile.toBytes(saved))).isEqualTo(saved);
        assertThat(Runs.digestAt(saved.run(), 120)).isEqualTo("98c0af77467b8cda");
    }

    @Test
    void aSavedSweepOnANetworkGivesTheTrialsThatItKept(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("sweep.json"), Resources.bytes("sweep-format-4.json"));
        assertThat(Shell.call("sweep --csv -", file).rows())
                .hasSize(4)
                .isEqualTo(Shell.call(
                                "sweep --protocol maj-consensus -n 30 --network grid --mix 0,0.5 --trials 2 --seed 3 --csv -")
                        .rows());
    }

    @Test
    void aRuleKeepsItsOwnSettingsOfTheseNames(@TempDir Path folder) throws IOException {
        Path rule = Files.writeString(
                folder.resolve("own.py"),
                "mix = setting(1)\nnetwork = setting(0)\n" + RuleTexts.updating("me.x = mix > network"));
        Shell shell = Shell.call(
                "run --json --seed 1 --set mix=3 --set network=5 --network halves --mix 0.5 --protocol", rule);
        assertThat(Stream.of("mix", "network", "builtin_mix", "builtin_network").map(shell::json))
                .containsExactly("3", "5", "0.5", "halves");
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid", "grid mix=0.2", "halves", "halves mix=0.2"})
    void amongManyBlocksOfAgentsEachGetsWhatItsOwnDrawsGive(String network) {
        Simulation run = Runs.start("voter agents=5000 start=random sources-1=0 network=" + network);
        for (int round = 0; round < 5; round++) {
            Exchange next = run.nextExchange();
            long[] pulled = IntStream.range(0, 5000)
                    .mapToLong(agent -> next.pullsOf(agent).get(0).message())
                    .toArray();
            run.step();
            assertThat(Runs.outputs(run)).isEqualTo(pulled);
        }
    }
}
