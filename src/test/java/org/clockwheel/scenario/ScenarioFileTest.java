package org.clockwheel.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import org.clockwheel.Runs;
import org.clockwheel.TestLength;
import org.clockwheel.files.Resources;
import org.clockwheel.files.SafeFile;
import org.clockwheel.files.WriteFailedException;
import org.clockwheel.simulation.AgentSet;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Target;
import org.clockwheel.text.BadInputException;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scenario files, as the program writes them and as people type them. */
class ScenarioFileTest {
    private static final String FORMAT_ONE = Resources.text("format-1.json");

    private static Scenario parse(String text) {
        return ScenarioFile.parse("typed.json", text.getBytes(StandardCharsets.UTF_8));
    }

    /** Every later version must open this file and replay it to this digest. */
    @Test
    void formatOneReplaysAsItAlwaysHas() {
        Scenario scenario = parse(FORMAT_ONE);

        assertThat(scenario.run().faults().stream().map(fault -> fault.attack().kind()))
                .containsAll(EnumSet.range(Attack.Kind.SCRAMBLE, Attack.Kind.NOISE));
        assertThat(Runs.digestAt(scenario.run(), 40)).isEqualTo("3b462b7972f53bc9");
        assertThat(ScenarioFile.parse("saved", ScenarioFile.toBytes(scenario))).isEqualTo(scenario);
    }

    @Test
    void formatThreeReplaysAsItAlwaysHas() {
        Scenario scenario = parse(Resources.text("format-3.json"));
        byte[] saved = ScenarioFile.toBytes(scenario);

        assertThat(Runs.digestAt(scenario.run(), 40)).isEqualTo("02e29f20eb1edc88");
        assertThat(ScenarioFile.parse("saved", saved)).isEqualTo(scenario);
        assertThat(new String(saved, StandardCharsets.UTF_8)).contains("\"format\": 3", "\"chance\": 0.25");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16LE, false",
        "UTF-16BE, true",
        "UTF-16BE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void anyEncodingReadsTheSame(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + FORMAT_ONE.replace("\n", "\r\n")).getBytes(Charset.forName(charset));

        assertThat(ScenarioFile.parse("typed.json", bytes)).isEqualTo(parse(FORMAT_ONE));
    }

    @Test
    void textThatWouldBeGarbledIsRefused() {
        String file = "{\"setup\": {\"protocol\": \"voter\"},\n\"title\": \"%s\"}";
        assertThatThrownBy(() -> ScenarioFile.parse(
                        "typed.json", file.formatted("Часы идут").getBytes(Charset.forName("windows-1251"))))
                .hasMessageContainingAll("line 2, column 11", "as UTF-8");
        byte[] stray = file.formatted("déjà vu!").getBytes(StandardCharsets.UTF_8);
        stray[stray.length - 3] = (byte) 0xe9;
        assertThatThrownBy(() -> ScenarioFile.parse("typed.json", stray))
                .hasMessageContainingAll("line 2, column 18", "not UTF-8 like the rest");
    }

    @Test
    void looseTypingReadsTheSame() {
        Scenario typed = parse("""
                // For Monday.
                { "SETUP": { Protocol: 'Syn_Clock', "Agents": "1,000", /* a minute */ "modulus": "60", "SEED": 7, },
                  "Open_At": "12",
                  "faults": [ {"Round": 5.0, "do": "Scramble Layer", "layer": "Q", "share": "25 %"},
                              {"round": 2, "do": "FLIP", "agents": [3, "5-7", 4]}, ], }
                """);

        assertThat(typed.openAt()).isEqualTo(12);
        assertThat(typed.run())
                .isEqualTo(new Run(
                        Runs.setup("syn-clock agents=1000 seed=7"),
                        List.of(
                                new Fault(2, Attack.of(Attack.Kind.FLIP), new Target.Listed(AgentSet.parse("3-7"))),
                                new Fault(5, new Attack(Attack.Kind.SCRAMBLE_LAYER, "Q", 0), new Target.Share(0.25)))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "\"open-at\"|\"opens-at\"|line 6, column 3|nearest is \"open-at\"",
                "\"syn-phase-spread\"|\"syn-fase-spread\"|line 4, column 13|nearest is \"syn-phase-spread\"",
                "\"seed\": 42|\"seed\": 42, \"Seed\": 1|line 5, column 15|already given on line 5",
                "\"agents\": 60|\"agents\": 1|line 4, column 45|from 2 to 10,000,000",
                "\"format\": 1|\"format\": 99, \"novelty\": 1|line 2, column 3|newer Clockwheel",
                "\"agents\": \"50\"|\"agents\": \"60\"|line 15|from 0 to 59",
                "\"layer\": \"C2\"|\"layer\": \"C9\"|line 9|unknown layer",
                "\"do\": \"rival\"|\"do\": \"rivel\"|line 12|nearest is \"rival\"",
                "\"count\": 7|\"count\": 7, \"share\": 1|line 10|one target",
                "\"count\": 7|\"count\": 7, \"by\": 1|line 10|no meaning",
                "\"seed\": 42,|\"seed\": 42|line 6|comma is missing",
                "\"seed\": 42|\"seed\": “42”|line 5|curly quote"
            })
    void aMistakeIsNamedWithItsPlaceAndItsFix(String right, String wrong, String place, String fix) {
        assertThatThrownBy(() -> parse(FORMAT_ONE.replace(right, wrong)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("typed.json", place, fix);
    }

    /** The last two would mislead a reader that searched the parser's message for "colon". */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            {"a": [1,            | ends too early
            {"a": "b             | ends too early
            {"a": -Infinity}     | write one in digits
            {"a": `b`}           | backticks
            {"a":\u00a01}        | non-breaking space
            {"a": 1 /* , */ b}   | comma is missing
            {"a": 1,000}         | colon is missing
            {"a": 'b\tc'}        | closing quote is missing
            {"a": "C:\\docs"}    | backslash
            {"a": 1.e}           | not valid JSON
            {"a": 1]             | not valid JSON
            {"a": word}          | words need quotes
            {"a": colon}         | words need quotes
            {"a": semicolons}    | words need quotes
            """)
    void brokenJsonIsExplained(String text, String advice) {
        assertThatThrownBy(() -> parse(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void sizeAndNestingHaveLimits() {
        assertThatThrownBy(() -> parse(" ".repeat(ScenarioFile.MOST_BYTES + 1)))
                .hasMessageContaining("larger than 8 MB");
        assertThatThrownBy(() -> parse("[".repeat(1_000_000))).hasMessageContaining("nested more than 8 deep");
        assertThatThrownBy(() -> parse("[" + "1,".repeat(1_000_000) + "]")).hasMessageContaining("250,000 values");
    }

    @Test
    void aDamagedFileIsEitherReadWholeOrRefusedInOneLine() {
        SplittableRandom random = new SplittableRandom(3);
        List<String> scraps = List.of(
                "",
                "{",
                "}",
                "[",
                "]",
                ",",
                ":",
                "\"",
                "null",
                "-1",
                "1e99",
                "9999999999",
                "0",
                "\\",
                "\n",
                "\0",
                "é",
                "[]",
                "{}",
                "/*");
        int read = 0;
        int trials = TestLength.of(5000, 20_000);
        for (int trial = 0; trial < trials; trial++) {
            StringBuilder text = new StringBuilder(FORMAT_ONE);
            for (int edit = random.nextInt(1, 3); edit > 0; edit--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(4), scraps.get(random.nextInt(scraps.size())));
            }
            try {
                Scenario scenario = parse(text.toString());
                Assertions.assertEquals(
                        scenario, ScenarioFile.parse("saved", ScenarioFile.toBytes(scenario)), text::toString);
                read++;
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage())
                        .as(text.toString())
                        .matches("typed\\.json, line \\d+, column \\d+: .+");
            }
        }
        assertThat(read).isBetween(trials / 40, trials - trials / 40);
    }

    @Test
    void aSaveThatFailsLeavesTheOldFileWholeAndNothingElse(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("leçon une.json"), "old");

        assertThatThrownBy(() -> SafeFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(WriteFailedException.class)
                .hasMessageContainingAll("leçon une.json", "no space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(1);
    }
}
