package org.clockwheel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clockwheel.Runs;
import org.clockwheel.TestLength;
import org.clockwheel.protocol.Lists;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.protocol.rules.Catalogue;
import org.clockwheel.rulefile.RuleLibrary;
import org.clockwheel.simulation.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command line, as a script uses it. */
class CliTest {
    @Test
    void protocolsListsEveryNameFirstOnItsLine() {
        assertThat(Shell.call("protocols").out().lines().map(line -> line.split(" ")[0]))
                .containsExactlyElementsOf(Lists.join(Runs.protocolNames().toList(), RuleLibrary.names()));
    }

    @Test
    void describeGivesLayersRegistersBitsAndPeriods() {
        assertThat(Shell.call("describe --protocol syn-phase-spread -n 200")
                        .out()
                        .replaceAll(" +", " "))
                .contains(
                        "Message 3 bits",
                        "Period of the rule 1,120",
                        "Cycle 8,192",
                        "C5 4 1 2 of 2",
                        "tally1 8 0 to 160");
    }

    @Test
    void runStopsTwoCyclesAfterStabilizingAndReportsItsDrawnSeed() {
        Shell first = Shell.call("run --protocol syn-intermediate -T 16 --json");
        Shell again = Shell.call("run --protocol syn-intermediate -T 16 --json --seed", first.json("seed"));

        assertThat(again.out()).isEqualTo(first.out());
        assertThat(Long.parseLong(first.json("rounds"))).isEqualTo(Long.parseLong(first.json("stabilized_at")) + 8);
        assertThat(Stream.of("protocol", "agents", "message_bits").map(first::json))
                .containsExactly("syn-intermediate", "500", "3");
    }

    @Test
    void aRunThatIsCutShortHasNotStabilized() {
        Shell shell = Shell.call("run --protocol rumor --start wrong --max-rounds 50 --json");

        assertThat(Stream.of("rounds", "stabilized_at").map(shell::json)).containsExactly("50", "null");
        assertThat(shell.err()).contains("not self-stabilizing");
    }

    @Test
    void aSavedRunReplaysAndFlagsOverrideIt(@TempDir Path folder) {
        Path file = folder.resolve("my run.json");
        String digest = Shell.call("run --protocol syn-clock -n 50 --rounds 77 --json --save", file)
                .json("state_digest");

        assertThat(Shell.call("run --rounds 77 --json", file).json("state_digest"))
                .isEqualTo(digest);
        assertThat(Shell.call("run --rounds 77 --json -n 51", file).json("agents"))
                .isEqualTo("51");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run --protocol syn-clok|nearest is \"syn-clock\"",
                "run --agnts 5|nearest is \"--agents\"",
                "rnu|nearest is \"run\"",
                "run -n 1|from 2 to 10,000,000",
                "run --protocol syn-simple -T 60|32 or 64",
                "run -n 5 --sources-1 9|9 sources",
                "run --protocol voter -T 8|no such setting",
                "run --protocol syn-clock --start clean|no meaning",
                "run -n|--agents",
                "run missing.json|no such file",
                "run --csv no/such/folder/a.csv|does not exist",
                "run --chart a.bmp|.png",
                "run --json --csv -|same place",
                "run --dpi 300|without --chart",
                "run --byzantine 501|501 Byzantine",
                "run -n 5 -n 6|only once"
            })
    void badInputIsOneLineThatNamesTheCause(String words, String cause) {
        Shell shell = Shell.call(words);

        assertThat(shell.status()).isEqualTo(2);
        assertThat(shell.out()).isEmpty();
        assertThat(shell.err().lines()).singleElement().asString().contains(cause);
    }

    /** Among 20 agents, of which the default sources take up to ten. */
    private static final Map<String, Set<String>> ACCEPTED = new HashMap<>();

    static {
        accept("2|20| 3 |1,000|1e3", "agents", "period");
        accept("2", "modulus");
        accept("0|1|2|20| 3 ", "byzantine", "sources-1");
        accept("0|1|2| 3 ", "emul", "sources-0");
        accept("1|2|20| 3 |1,000|1e3", "gamma", "gamma-phase", "patience", "freeze", "max-rounds");
        accept("1|2|20| 3 ", "sample");
        accept("0|1|0,5|1,000", "corrupt", "garble", "sleep", "mix");
        accept("0", "tolerance");
        accept("-1|0|1|2|20| 3 |1,000|1e3", "seed");
        accept("", "model", "start", "strategy", "variant", "one-bit", "network");
    }

    private static void accept(String values, String... keys) {
        Stream.of(keys).forEach(key -> ACCEPTED.put(key, values.isEmpty() ? Set.of() : Set.of(values.split("\\|"))));
    }

    @Test
    void everyFlagTakesJustTheValuesThatMakeSense() {
        for (String name : TestLength.someOf(Runs.protocolNames().toList())) {
            for (String key : Lists.join(
                    Setup.parametersOf(Catalogue.named(name)).stream()
                            .map(Parameter::key)
                            .toList(),
                    List.of("max-rounds"))) {
                Set<String> accepted =
                        ACCEPTED.get(key.equals("modulus") && name.startsWith("syn-clock") ? "period" : key);
                for (String value : List.of(
                        "", "-1", "0", "1", "2", "20", "99999999999999999999", "abc", "1,000", "0,5", " 3 ", "1e3")) {
                    Shell shell = Shell.call(
                            "run --rounds 1 --protocol " + name + (key.equals("agents") ? "" : " -n 20"),
                            "--" + key + "=" + value);

                    assertThat(shell.status())
                            .as("%s --%s=%s: %s", name, key, value, shell.err())
                            .isEqualTo(accepted.contains(value) ? 0 : 2);
                    assertThat(shell.status() == 0 ? shell.out() : shell.err())
                            .contains(shell.status() == 0 ? "State digest" : "clockwheel: --");
                }
            }
        }
    }

    /** Scripts compare the outcome's whole line. */
    @Test
    void aToleranceShowsInTheSetupAndLeavesTheOutcomesLineAlone() {
        assertThat(Shell.call("run --protocol rumor --start wrong --tolerance 0.02 --seed 1 --rounds 5")
                        .out()
                        .lines())
                .contains("Outcome        not stabilized")
                .anyMatch(line -> line.startsWith("Setup") && line.contains("--tolerance 0.02"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void outputIsTheSameInAnyLocale(String tag) {
        Supplier<List<String>> outputs = () -> Stream.of("--csv -", "--json", "--chart - --format svg", "--save -")
                .map(output -> Shell.call(
                                "run --protocol SENSITIVE --model BIT -n 1,500 --tolerance 0,01 --seed 4 " + output)
                        .out())
                .toList();
        List<String> usual = outputs.get();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(tag));
            assertThat(outputs.get()).isEqualTo(usual).allMatch(text -> text.length() > 100);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void versionAndHelpCoverEverySetting() {
        assertThat(Shell.call("--version").out()).matches("(?s)Clockwheel \\d+\\.\\d+\\.\\d+\n.*");
        assertThat(Shell.call("run --help").out())
                .contains(Setup.allParameters().stream()
                        .map(parameter -> "--" + parameter.key() + "=")
                        .toList());
    }
}
