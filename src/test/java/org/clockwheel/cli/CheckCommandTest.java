package org.clockwheel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.clockwheel.rulefile.RuleLibrary;
import org.clockwheel.rulefile.RuleTexts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check command, as a student and a teacher use it. */
class CheckCommandTest {
    @TempDir
    private Path folder;

    @Test
    void jsonHasTheMethodTheVerdictAndTheRounds() {
        Shell shell = Shell.call("check --protocol maj-consensus --agents 10 --json");
        assertThat(List.of(shell.json("method"), shell.json("verdict"))).containsExactly("exact", "stabilizes");
        assertThat(shell.json("worst_rounds")).startsWith("5.8418");
    }

    @Test
    void aFailureHasStatusThreeAndItsSavedStartHoldsUnderAnotherSeed() throws IOException {
        Path rule = Files.writeString(folder.resolve("u.py"), RuleTexts.textOf("undecided"));
        Path worst = folder.resolve("worst.json");
        Shell shell = Shell.call("check --agents 1000 --json --save", worst, rule);
        assertThat(shell.status()).isEqualTo(3);
        assertThat(shell.out()).contains("\"verdict\": \"fails\"", "\"worst_rounds\": null");
        assertThat(Shell.call("run --json --rounds 50 --seed 77", worst).json("state_digest"))
                .isEqualTo(Shell.call("run --json --rounds 0", worst).json("state_digest"));
    }

    @Test
    void inAFolderEveryFileIsARow() throws IOException {
        Files.writeString(folder.resolve("=a,b.py"), RuleTexts.textOf("three-majority"));
        Files.writeString(folder.resolve("b.py"), RuleTexts.textOf("undecided"));
        Files.writeString(folder.resolve("c.py"), RuleTexts.updating("while True: pass"));
        Files.writeString(folder.resolve("d.py"), RuleTexts.updating("me.x = 1 // pulled[0]"));
        Files.write(folder.resolve("e.py"), new byte[] {0, -1, 7, -56});
        Files.writeString(Files.createDirectory(folder.resolve("f")).resolve("g.py"), RuleLibrary.template());
        Files.writeString(folder.resolve("notes.txt"), "not a rule");
        Shell shell = Shell.call("check --agents 8 --csv -", folder);
        assertThat(shell.status()).isEqualTo(3);
        List<Map<String, String>> rows = new Shell(0, shell.bytes(), "").rows();
        assertThat(rows)
                .extracting(row -> row.get("verdict"))
                .containsExactly("stabilizes", "fails", "broken", "broken", "broken", "stabilizes");
        assertThat(rows.get(0).get("file"))
                .as("a name that a spreadsheet would run")
                .isEqualTo("'=a,b.py");
        assertThat(rows.get(2).get("remark")).contains("line 13", "no while");
        assertThat(rows.get(3).get("remark")).contains("line 13", "divides by zero");
    }

    @ParameterizedTest
    @CsvSource({"--byzantine 1, byzantine", "--start split, start", "--csv -, csv", "nowhere.py, nowhere.py"})
    void whatACheckCannotUseIsRefusedByName(String words, String named) {
        Shell shell = Shell.call("check --agents 8 " + words);
        assertThat(shell.status()).isEqualTo(2);
        assertThat(shell.err()).contains(named);
    }
}
