package org.clockwheel.rulefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clockwheel.Runs;
import org.clockwheel.cli.Shell;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Independence;
import org.clockwheel.protocol.Sources;
import org.clockwheel.protocol.rules.Catalogue;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shipped rule files, against the built-in rules and against figures from elsewhere. */
class LibraryTest {
    static Stream<String> writtenOut() {
        return Catalogue.entries().stream()
                .filter(entry -> RuleLibrary.textOf(entry).isPresent())
                .map(Entry::name);
    }

    private static void assertSameRun(Setup builtIn, Setup file, long rounds) {
        List<Fault> faults = List.of(new Fault(rounds / 2, Attack.of(Attack.Kind.SCRAMBLE), Target.EVERYONE));
        Simulation expected = new Simulation(new Run(builtIn, faults));
        Simulation actual = new Simulation(new Run(file, faults));
        for (long round = 0; round <= rounds; round++) {
            assertThat(actual.population().digest())
                    .as("%s in round %d", builtIn, round)
                    .isEqualTo(expected.population().digest());
            assertThat(Runs.outputs(actual))
                    .as("%s in round %d", builtIn, round)
                    .isEqualTo(Runs.outputs(expected));
            expected.step();
            actual.step();
        }
    }

    @Test
    void onlyComposedRulesCannotBeCopied() {
        assertThat(Runs.protocolNames().filter(name -> writtenOut().noneMatch(name::equals)))
                .allMatch(name -> name.startsWith("syn-"))
                .isNotEmpty();
    }

    @ParameterizedTest
    @MethodSource("writtenOut")
    void aCopyOfABuiltInRulePlaysTheSameRun(String name) {
        for (String words :
                List.of("agents=40", "agents=23 seed=2 start=split", "agents=30 seed=3 garble=0.05 sleep=0.1")) {
            Setup builtIn = Runs.setup(name + " " + words);
            assertSameRun(
                    builtIn,
                    RuleTexts.setup(RuleTexts.textOf(name), words + sourcesOf(builtIn)),
                    40 + 3 * builtIn.protocol().cycle());
        }
    }

    @Test
    void theCompilerTakesAFileDownToThreeBits() {
        Setup file = RuleTexts.setup(RuleTexts.textOf("syn-simple"), "agents=30 modulus=1024 emul=3");
        assertThat(file.protocol().messageBits()).isEqualTo(3);
        assertSameRun(Runs.setup("syn-simple agents=30 modulus=1024 emul=3"), file, 1200);
    }

    @Test
    void aTimedFileRunsBesideSynClockAndThenInThreeBits() {
        Setup beside = RuleTexts.setup(RuleTexts.textOf("sensitive"), "agents=60 clock=syn-clock start=wrong");
        Setup shrunk = beside.with("emul", "1");
        assertThat(List.of(beside.protocol().messageBits(), shrunk.protocol().messageBits()))
                .containsExactly(4, 3);
        assertThat(Runs.stabilizationRounds(shrunk, 2)).doesNotContain(0);
    }

    @ParameterizedTest
    @CsvSource({
        "three-majority, YES",
        "simple-clock modulus=8, YES",
        "undecided, NO",
        "simple-clock modulus=100000, UNKNOWN"
    })
    void bitwiseIndependenceIsFoundOutOrSaidToBeUnknown(String words, Independence.Answer answer) {
        assertThat(Runs.setup(words).protocol().independence().answer()).isEqualTo(answer);
    }

    @Test
    void aClaimOfIndependenceIsNotBelieved() {
        String text = "bitwise_independent = True\n" + RuleTexts.textOf("rumor");
        assertThat(RuleTexts.setup(text, "").protocol().independence().answer()).isEqualTo(Independence.Answer.NO);
    }

    /** The means come from public simulators, with their standard errors. */
    @ParameterizedTest
    @CsvSource({
        "one-pull-rumor, agents=1000 start=clean, 13.78, 0.01, 1500",
        "voter, agents=128 start=wrong, 254.1, 1.1, 800"
    })
    void theMeanRoundsAreThePublishedOnes(String name, String words, double mean, double error, int trials) {
        double[] rounds = Runs.stabilizationRounds(RuleTexts.setup(RuleTexts.textOf(name), words), trials);
        assertThat(Runs.mean(rounds))
                .isCloseTo(mean, within(4 * Math.sqrt(error * error + Runs.variance(rounds) / trials)));
    }

    /** The bias is d'Amore and Ziccardi's, and it is lost at one garbled bit in six. */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.12, 0.2})
    void threeMajoritySettlesUnderGarblingWhereTheTheorySays(double garble) {
        Run run = Run.of(Runs.setup("three-majority agents=100000 start=synchronized garble=" + garble));
        double ones = LongStream.of(Runs.outputs(Runs.at(run, 80))).average().orElseThrow();
        double bias = Math.sqrt(Math.max(0, 1 - 6 * garble) / (1 - 2 * garble)) / (1 - 2 * garble);
        assertThat(2 * ones - 1).isCloseTo(bias, within(0.025));
    }

    @Test
    void minorityNeedsItsLargeSample() {
        assertThat(Runs.mean(Runs.stabilizationRounds(Runs.setup("minority agents=400 start=wrong"), 10)))
                .isLessThan(100);
        assertThat(Runs.start("minority agents=400 start=wrong pulls=3").stabilize(1000))
                .isEmpty();
    }

    @Test
    void everyRuleOfTheLibraryHasACardWithItsCredit() {
        assertThat(RuleLibrary.names())
                .hasSize(9)
                .allSatisfy(name -> assertThat(
                                Shell.call("describe --protocol " + name).out())
                        .containsPattern("(SODA|SPAA|DISC|PODC) \\d{4}"));
    }

    /** A file has one source unless it is told otherwise. */
    private static String sourcesOf(Setup setup) {
        Sources sources = setup.sources();
        return sources.total() > 1 ? " sources-1=" + sources.ones() + " sources-0=" + sources.zeros() : "";
    }
}
