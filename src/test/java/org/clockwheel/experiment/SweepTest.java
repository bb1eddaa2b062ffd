package org.clockwheel.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.clockwheel.Runs;
import org.clockwheel.chart.plot.SweepLayout;
import org.clockwheel.cli.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.testfx.util.WaitForAsyncUtils;

/** Many trials, and what is said of them. */
class SweepTest {
    private static final String SWEEP =
            "sweep --protocol syn-simple,bfs,maj-consensus -n 20,50000 -T 4 --engine auto --max-rounds 25 --trials 3 --seed 8 --csv -";

    @Test
    void aCaveatIsGivenOnceWhateverItsNumbers() {
        Sweep sweep = Sweep.parse(Map.of(
                "protocol",
                "syn-simple",
                "agents",
                "100",
                "byzantine",
                "20,30,100",
                "garble",
                "0.01,0.02",
                "trials",
                "1"));
        assertThat(sweep.caveats().keySet())
                .satisfiesExactly(
                        garbled -> assertThat(garbled).startsWith("1\u00a0% of the pulled bits"),
                        many -> assertThat(many).startsWith("it has 20 Byzantine"),
                        all -> assertThat(all).startsWith("every agent is Byzantine"));
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        Shell alone = Shell.call(SWEEP + " --threads 1");
        assertThat(alone.rows()).hasSize(18);
        assertThat(Shell.call(SWEEP + " --threads 5").out()).isEqualTo(alone.out());
    }

    @Test
    void runRepeatsEveryRowOnEitherEngine() {
        List<Map<String, String>> rows = Shell.call(SWEEP).rows();
        Set<String> outcomes = Set.of("trial", "message_bits", "rounds", "agreement", "stabilized_at");
        for (Map<String, String> row : rows) {
            Object[] flags = row.entrySet().stream()
                    .filter(cell -> !outcomes.contains(cell.getKey())
                            && !cell.getValue().isEmpty())
                    .map(cell -> "--" + cell.getKey().replace('_', '-') + "=" + cell.getValue())
                    .toArray();
            Shell again = Shell.call("run --json", flags);
            assertThat(List.of(again.json("rounds"), again.json("stabilized_at").replace("null", "")))
                    .containsExactly(row.get("rounds"), row.get("stabilized_at"));
        }
        assertThat(rows.stream()
                        .map(row -> row.get("engine") + row.get("stabilized_at").isEmpty()))
                .contains("agentsfalse", "censusfalse", "censustrue");
    }

    /** A figure's footer must remake it in any later version. */
    @Test
    void aTrialsSeedNeverChanges() {
        assertThat(Shell.call(SWEEP).rows().stream().limit(2).map(row -> row.get("seed")))
                .containsExactly("379989026800", "960117909780");
    }

    @Test
    void cancellingKeepsWhatIsDoneAndStopsAnEndlessTrial() throws TimeoutException {
        Sweep sweep = Sweep.parse(
                Map.of("protocol", "rumor", "start", "clean,wrong", "max-rounds", "1e12", "trials", "5", "seed", "1"));
        SweepRun run = new SweepRun(sweep, 1);
        WaitForAsyncUtils.waitFor(60, TimeUnit.SECONDS, () -> run.results().finished() == 1);
        run.cancel();
        assertThat(run.end()).succeedsWithin(60, TimeUnit.SECONDS);
        assertThat(run.results().tally()).isEqualTo("1 of 10 trials; all stabilized");
    }

    @Test
    void trialsThatDidNotStabilizeCountAsSlowerThanAnyOther() {
        Point point = new Point(Runs.setup("voter"), EngineChoice.AGENTS, 100, false);
        Sample sample = new Sample(
                point,
                IntStream.range(0, 10)
                        .mapToObj(index -> new Trial(
                                index, 0, 100, index < 8 ? OptionalLong.of(10L * index) : OptionalLong.empty(), 1))
                        .toList());
        assertThat(sample.rounds()).isEqualTo(new Sample.Estimate(0, 40, Double.POSITIVE_INFINITY));
        assertThat(sample.mean()).isEmpty();
        assertThat(new double[] {
                    sample.success().low(),
                    sample.success().middle(),
                    sample.success().high()
                })
                .containsExactly(new double[] {0.4902, 0.8, 0.9433}, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "100..1e4|[100, 1000, 10000]",
                "4..2^8/4, 7|[4, 16, 64, 256, 7]",
                "1%..1/3|[0.0100, 0.100, 1]",
                "2..4/9|[2, 3, 4]"
            })
    void rangesAreLogarithmic(String typed, String values) {
        assertThat(ValueList.parse(typed)).hasToString(values);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-n 1,000 --trials 2|not 1,000",
                "-n 10,,20 --trials 2|missing",
                "-n 100..10 --trials 2|goes up",
                "-n 10|--trials",
                "-n 1e6.. --trials 2|not a whole range",
                "--trials 0|too small",
                "--trials 2 --threads -1|--threads",
                "--protocol voter -T 4 --trials 2|none of these protocols",
                "--protocol voter -n 1e9 --trials 2|census",
                "--protocol syn-clock --engine census --trials 2|too many states",
                "-n 10..1e6/100 --gamma 1..100/30 --trials 1|1,000 combinations"
            })
    void badInputIsOneLineThatNamesTheCause(String flags, String cause) {
        Shell shell = Shell.call("sweep " + flags);
        assertThat(shell.status()).isEqualTo(2);
        assertThat(shell.err().lines()).singleElement().asString().contains(cause);
    }

    @ParameterizedTest
    @EnumSource(Preset.class)
    void everyPresetVariesWhatItsAxisShows(Preset preset) {
        assertThat(SweepLayout.axes(Sweep.parse(preset.flags()))).contains(preset.axis());
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/exact-chain.csv", numLinesToSkip = 1)
    void theChainThatIsDerivedFromTheRuleHasTheKnownSolution(int agents, String start, double mean) {
        OneBitChain chain = OneBitChain.of(Runs.setup("maj-consensus agents=" + agents + " start=" + start))
                .orElseThrow();
        assertThat(chain.meanRounds()).hasValueCloseTo(mean, within(1e-4));
        assertThat(chain.meanField(0.6)).isCloseTo(3 * 0.36 - 2 * 0.216, within(1e-12));
    }
}
