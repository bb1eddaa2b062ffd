package org.clockwheel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clockwheel.Runs;
import org.clockwheel.TestLength;
import org.clockwheel.cli.Shell;
import org.clockwheel.files.Resources;
import org.clockwheel.scenario.ScenarioFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is said of a run is true: that it has stabilized, and that it may not. */
class VerdictTest {
    @Test
    void outputsThatOnlyLookRightBecauseTheClockIsBrokenAreNotStabilized() {
        Run run = ScenarioFile.parse("false", Resources.bytes("false-verdict.json"))
                .run();
        long twoCycles = 2 * run.setup().protocol().cycle();
        Simulation simulation = Runs.at(run, twoCycles);
        assertThat(simulation.stability().legalSince()).hasValue(0);
        assertThat(simulation.finished()).isFalse();
        assertThat(simulation.digest()).as("looking ahead leaves no trace").isEqualTo(Runs.digestAt(run, twoCycles));
        assertThat(simulation.stabilize(run.defaultRoundLimit()).orElseThrow()).isGreaterThan(20_908);
    }

    /** The second stretch begins in the middle of a period, so its two whole periods end after its two cycles. */
    @ParameterizedTest
    @CsvSource({
        "phase-spread start=synchronized, 0",
        "phase-spread start=synchronized, 100",
        "syn-phase-spread-4 gamma-phase=80, 0"
    })
    void aVerdictThatHoldsIsGivenAfterTwoCycles(String words, long faultRound) {
        Simulation simulation =
                Runs.start(words + " agents=100", new Fault(faultRound, Attack.of(Attack.Kind.CURE), Target.EVERYONE));
        long stabilized = simulation.stabilize(1_000_000).orElseThrow();
        assertThat(simulation.round())
                .isEqualTo(stabilized + 2 * simulation.setup().protocol().cycle());
        assertThat(Runs.at(simulation.run(), 2 * simulation.round()).stability().stabilizedAt())
                .hasValue(stabilized);
    }

    @Test
    void aReportDoesNotCallARunStabilizedThatHasSinceFallenApart() {
        String words = "run --protocol voter -n 8 --sources-1 2 --sources-0 1 --tolerance 0.2 --seed 1 --rounds ";
        long round = LongStream.range(1, 500)
                .filter(last -> {
                    Stability seen = Runs.at(
                                    Run.of(Runs.setup("voter agents=8 sources-1=2 sources-0=1 tolerance=0.2")), last)
                            .stability();
                    return seen.stabilizedAt().isPresent() && !seen.legal();
                })
                .findFirst()
                .orElseThrow();
        assertThat(Shell.call(words + round).out()).contains("not legal now").doesNotContain("stabilized");
    }

    /** On both sides of the limit, the caveat is there exactly if the liars really push the clocks past the tolerance. */
    @ParameterizedTest
    @CsvSource({
        "syn-clock, 15, true",
        "syn-clock, 5, false",
        "syn-simple, 15, false",
        "syn-clock-4, 20, true",
        "syn-clock variant=min, 1, true"
    })
    void liarsAreWarnedOfWhereTheyBreakTheClock(String words, int liars, boolean breaks) {
        Simulation simulation =
                Runs.start(words + " agents=500 strategy=adaptive tolerance=0.1 start=synchronized byzantine=" + liars);
        while (simulation.round() < 3000 && simulation.stability().legal()) {
            simulation.step();
        }
        assertThat(simulation.stability().legal()).isEqualTo(!breaks);
        assertThat(Caveats.of(simulation)).hasSize(breaks ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({"100, 11, 9", "200, 8, 5", "100, 6, 4", "300, 8, 3"})
    void adviceOnThePhaseConstantKeepsItsPromise(int agents, int ones, int zeros) {
        assumeTrue(TestLength.IS_LONG || agents == 300 || ones == 11, "a long case");
        Setup setup = Runs.setup("phase-spread start=clean gamma-phase=2 agents=" + agents + " sources-1=" + ones
                + " sources-0=" + zeros);
        String caveat = Caveats.of(setup).get(0);
        Matcher advice = Pattern.compile("try (\\d+)").matcher(caveat);
        if (advice.find()) {
            Setup advised = setup.with("gamma-phase", advice.group(1));
            assertThat(Caveats.of(advised)).isEmpty();
            assertThat(shareOfPeriodsThatFail(advised)).isLessThan(0.17);
        } else {
            assertThat(caveat).contains("drifts", "any γ_phase");
            assertThat(shareOfPeriodsThatFail(setup.with("gamma-phase", "197"))).isGreaterThan(0.1);
        }
    }

    private static double shareOfPeriodsThatFail(Setup setup) {
        return IntStream.range(0, 60)
                .parallel()
                .map(seed -> Runs.at(
                                        Run.of(setup.with("seed", "" + seed)),
                                        setup.protocol().cycle())
                                .stability()
                                .legal()
                        ? 0
                        : 1)
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"sensitive period=8", "certainty period=2 agents=5000", "follow-the-trend sample=4"})
    void aConstantThatIsTooSmallIsWarnedOfWithOneThatWorks(String words) {
        Simulation simulation = Runs.start(words + " start=wrong");
        assertThat(simulation.stabilize(500)).isEmpty();
        String advised = Caveats.of(simulation).get(0).replaceAll(".*try (\\d+).*", "$1");
        Simulation mended = Runs.start(words.replaceFirst("=\\d+", "=" + advised) + " start=wrong");
        assertThat(Caveats.of(mended)).isEmpty();
        assertThat(mended.stabilize(500)).isPresent();
    }

    @ParameterizedTest
    @MethodSource("org.clockwheel.Runs#protocolNames")
    void noDefaultIsWarnedOf(String name) {
        for (int agents : List.of(2, 10, 500, 1_000_000)) {
            assertThat(Caveats.of(
                            Runs.setup(name + " agents=" + agents + (name.equals("rumor") ? " start=clean" : ""))))
                    .isEmpty();
        }
    }
}
