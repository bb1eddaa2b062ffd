package org.clockwheel.rulefile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.clockwheel.Runs;
import org.clockwheel.cli.Shell;
import org.clockwheel.files.Resources;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.simulation.Census;
import org.clockwheel.text.Words;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A rule file works wherever a protocol's name does, and what is saved holds its text. */
class SavedRuleTest {
    private static final String RULE = RuleTexts.updating("me.x = maj(me.x, pulled[0], pulled[-1])  # \"é\" \\ \t")
            .replace("pulls = 2", "pulls = setting(2, 'How many')");

    @TempDir
    private Path folder;

    private Path file;

    @BeforeEach
    void writeTheRule() throws IOException {
        file = Files.writeString(folder.resolve(RuleTexts.NAME), RULE);
    }

    @Test
    void aScenarioReplaysWithoutTheFile() throws IOException {
        Path saved = folder.resolve("run.json");
        String digest = Shell.call("run --json --seed 4 --rounds 3 --set pulls=3 --protocol", file, "--save", saved)
                .json("state_digest");
        Files.delete(file);
        assertThat(Shell.call("run --json --rounds 3", saved).json("state_digest"))
                .isEqualTo(digest);
        assertThat(RuleLibrary.textOf(ScenarioFile.parse("run", Files.readAllBytes(saved))
                        .run()
                        .setup()
                        .entry()))
                .hasValue(RULE);
        assertThat(Files.readString(saved)).doesNotContain(folder.getFileName().toString());
    }

    @Test
    void aScenarioNeverReadsAFileThatItNames() throws IOException {
        Path mailed = Files.writeString(
                folder.resolve("mailed.json"),
                "{\"format\": 3, \"setup\": {\"protocol\": \"" + file.toString().replace('\\', '/')
                        + "\"}, \"seed\": 1}");
        Shell shell = Shell.call("run", mailed);
        assertThat(shell.status()).isEqualTo(2);
        assertThat(shell.err()).contains("mine.py", "rule");
    }

    @Test
    void aSweepVariesAFilesSettingAndSavesTheRule() throws IOException {
        Path saved = folder.resolve("sweep.json");
        List<Map<String, String>> rows = Shell.call(
                        "sweep --agents 60 --seed 1 --trials 3 --set pulls=1,2 --csv - --protocol",
                        file,
                        "--save",
                        saved)
                .rows();
        assertThat(rows).extracting(row -> row.get("pulls")).containsExactly("1", "1", "1", "2", "2", "2");
        Files.delete(file);
        assertThat(Shell.call("sweep --csv -", saved).rows()).isEqualTo(rows);
    }

    @Test
    void theCensusCountsAFileAsItDoesTheBuiltInRule() {
        Census ofFile = new Census(RuleTexts.setup(RULE, "agents=10000000 start=split"));
        Census builtIn = new Census(Runs.setup("maj-consensus agents=10000000 start=split"));
        for (int round = 0; round < 60; round++) {
            ofFile.step();
            builtIn.step();
            assertThat(ofFile.digest()).isEqualTo(builtIn.digest());
        }
        assertThat(ofFile.agreement()).isOne();
    }

    /** These two files are never rewritten: they stand for what users have saved. */
    @Test
    void filesThatWereSavedWithARuleGoOnReplaying() throws IOException {
        Scenario scenario = ScenarioFile.parse("saved", Resources.bytes("format-3-rule.json"));
        assertThat(Runs.digestAt(scenario.run(), 12)).isEqualTo("3b624f45df162df8");
        Path sweep = Files.write(folder.resolve("sweep.json"), Resources.bytes("sweep-format-2.json"));
        assertThat(Shell.call("sweep --trials 3 --csv -", sweep).rows())
                .extracting(row -> row.get("stabilized_at"))
                .containsExactly("14", "9", "31", "9", "8", "9");
    }

    @Test
    void aLongPathLosesItsStartAndKeepsTheFilesName() {
        String name = "a rather long name for the rule that I wrote on Tuesday.txt";
        Shell shell = Shell.call("check", "deep/".repeat(30) + name);
        assertThat(shell.err()).contains("\".../" + name + "\"");
        assertThat(Words.quotedPath("C:\\" + "deep\\".repeat(30) + "mine.py"))
                .isEqualTo("\"...ep\\deep\\deep\\deep\\deep\\deep\\deep\\mine.py\"");
        assertThat(Words.quotedPath("near/mine.py")).isEqualTo("\"near/mine.py\"");
    }
}
