package org.clockwheel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        assertThat(rows.get(2).get("remark")).contains("line 13", "steps");
        assertThat(rows.get(3).get("remark")).contains("line 13", "divides by zero");
    }

    @Test
    void anAssignmentGivesTheMarkAndNewColumnsComeLast() throws IOException {
        Path group = Files.createDirectory(folder.resolve("class"));
        Path task = Files.writeString(
                folder.resolve("a.json"), "{\"assignment\": \"A\", \"goal\": \"clock\", \"pulls\": 2, \"prove\": [3]}");
        Files.writeString(group.resolve("007"), RuleTexts.textOf("one-bit-clock-4"));
        Path csv = folder.resolve("marks.csv");
        assertThat(Shell.call("check --assignment", task, group).status()).isZero();
        Files.writeString(group.resolve("b.py"), RuleTexts.textOf("maj-consensus"));
        Files.createDirectory(group.resolve("c"));

        assertThat(Shell.call("check --assignment", task, group, "--csv", csv).status())
                .isEqualTo(3);
        assertThat(Files.readAllLines(csv))
                .satisfiesExactly(
                        row -> assertThat(row)
                                .isEqualTo(
                                        "file,verdict,method,agents,worst_rounds,remark,goal,modulus,bits,pulls,states,passed,reason,student"),
                        row -> assertThat(row).matches("'007,stabilizes,exact,3,[\\d.]+,,clock,4,1,1,4,yes,,'007"),
                        row -> assertThat(row)
                                .startsWith("b.py,not-checked,,3,,,consensus,,1,2,2,no,")
                                .contains("Its goal is consensus"),
                        row -> assertThat(row).startsWith("c/,missing,").contains(",no,"));
        assertThat(Shell.call("check --assignment", task, group, "--csv", task).err())
                .contains("would replace the assignment");
    }

    @Test
    void aRowIsOnTheDiskBeforeTheNextFileIsChecked() throws IOException {
        Files.writeString(folder.resolve("a.py"), RuleLibrary.template());
        Files.writeString(folder.resolve("b.py"), RuleLibrary.template());
        List<Integer> linesOnDisk = new ArrayList<>();
        OutputStream watcher = new ByteArrayOutputStream() {
            @Override
            public void flush() throws IOException {
                linesOnDisk.add(
                        Files.readAllLines(folder.resolve("marks.partial.csv")).size());
            }
        };
        new Cli(watcher, new ByteArrayOutputStream(), scenario -> Optional.empty())
                .execute(
                        "check",
                        folder.toString(),
                        "-n",
                        "3",
                        "--json",
                        "--csv",
                        folder.resolve("marks.csv").toString());

        assertThat(linesOnDisk).containsExactly(2, 3);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.py", "b.py", "marks.csv");
    }

    @ParameterizedTest
    @CsvSource({
        "-T 16, --modulus",
        "--set typo=3, typo",
        "--byzantine 1, --byzantine",
        "--assignment agree -n 4, --agents",
        "--assignment agre, agree"
    })
    void aFlagThatAFolderWouldIgnoreIsRefused(String words, String named) throws IOException {
        Files.writeString(folder.resolve("a.py"), RuleTexts.textOf("one-bit-clock-4"));
        Shell shell = Shell.call("check " + words, folder);

        assertThat(shell.status()).isEqualTo(2);
        assertThat(shell.err()).contains(named);
    }

    @Test
    void aFailureComesWithItsStory() {
        assertThat(Shell.call("check --protocol undecided -n 100").out())
                .contains("2 agents and 1 round show it", "x=0 sure=0  pulls", "states of round 0 again");
    }

    @Test
    void aTraceTellsEachRoundAndPrintingChangesNothing() throws IOException {
        Path quiet =
                Files.writeString(folder.resolve("q.py"), RuleTexts.updating("ones = sum(pulled)\nme.x = ones // 2"));
        Path loud = Files.writeString(
                folder.resolve("l.py"),
                RuleTexts.updating("ones = sum(pulled)\nprint(f'{ones} of 2')\nme.x = ones // 2"));
        Shell traced =
                Shell.call("run -n 9 --seed 1 --start synchronized --rounds 2 --trace 4 --json --protocol", loud);

        assertThat(traced.err())
                .contains(
                        "Round 1: agent 4 has x = 1, outputs 1, shows 1, and pulls 1 from agent",
                        "line 13: ones = 2",
                        "line 14 prints: 2 of 2",
                        "line 15: me.x = 1");
        assertThat(Shell.call("run -n 99 --seed 1 --rounds 2 --trace 4 --json --protocol", loud)
                        .json("state_digest"))
                .isEqualTo(Shell.call("run -n 99 --seed 1 --rounds 2 --json --protocol", quiet)
                        .json("state_digest"));
        assertThat(Shell.call("run -n 9 --trace 9").err()).contains("--trace");
    }

    @ParameterizedTest
    @CsvSource({"--byzantine 1, byzantine", "--start split, start", "--csv -, csv", "nowhere.py, nowhere.py"})
    void whatACheckCannotUseIsRefusedByName(String words, String named) {
        Shell shell = Shell.call("check --agents 8 " + words);
        assertThat(shell.status()).isEqualTo(2);
        assertThat(shell.err()).contains(named);
    }
}
