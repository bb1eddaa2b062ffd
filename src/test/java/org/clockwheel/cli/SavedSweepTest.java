package org.clockwheel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.clockwheel.chart.export.SweepExports;
import org.clockwheel.files.Resources;
import org.clockwheel.scenario.SweepFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A sweep as a file: saved, reopened, continued and enlarged. */
class SavedSweepTest {
    private static final String SWEEP =
            "sweep --protocol syn-simple,maj-consensus -n 30,70 --byzantine 0,9 --max-rounds 14 --seed 4";
    private static final String PINNED = Resources.text("sweep-format-1.json");

    @TempDir
    private Path folder;

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("typed.json"), text);
    }

    @Test
    void aSweepWithGapsAndMoreTrialsGivesTheRowsOfOneThatNeverStopped() throws IOException {
        Path file = folder.resolve("sweep.json");
        Shell.call(SWEEP + " --trials 5 --csv - --save", file).rows();
        Path gappy = write(Files.readString(file).replaceAll("(?m)^ +\"[24] \\d.*\n", ""));
        assertThat(SweepFile.read(gappy).results().finished()).isEqualTo(3 * 8);
        Shell straight = Shell.call(SWEEP + " --trials 9 --csv -");
        assertThat(straight.rows()).hasSize(72);
        assertThat(Shell.call("sweep --trials 9 --threads 3 --csv -", gappy).out())
                .isEqualTo(straight.out());

        Shell.call("sweep --trials 9 --csv -", file, "--save", file).rows();
        ByteArrayOutputStream reopened = new ByteArrayOutputStream();
        SweepExports.writeTable(SweepFile.read(file).results(), reopened);
        assertThat(reopened.toString(StandardCharsets.UTF_8)).isEqualTo(straight.out());
    }

    @Test
    void savedTrialsAreReadAndNotPlayedAgain() throws IOException {
        Path marked = write(PINNED.replaceFirst("\"1 \\d+ ", "\"1 777 "));
        assertThat(Shell.call("sweep --csv -", marked).rows().get(0)).containsEntry("rounds", "777");
    }

    @Test
    void formatOneContinuesAsItAlwaysHas() throws IOException {
        Path wide = Files.write(
                folder.resolve("wide.json"), PINNED.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));
        assertThat(SweepFile.read(wide).results().finished()).isEqualTo(4);
        assertThat(Shell.call("sweep --csv -", wide).rows())
                .hasSize(6)
                .isEqualTo(
                        Shell.call("sweep --protocol syn-simple -n 30,70 --max-rounds 14 --trials 3 --seed 4 --csv -")
                                .rows());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"format\": 1|\"format\": 5|newer Clockwheel",
                "\"seed\": \"4\"|\"seed\": 5|settings that the sweep no longer has",
                "\"trials\": \"3\"|\"trials\": 1|has no trial 2",
                "\"2 |\"1 |listed twice",
                "\"2 |\"x |a trial is its number",
                "\"agents\":|\"agnets\":|\"agents\""
            })
    void aMistakeIsNamedAtItsLine(String right, String wrong, String cause) throws IOException {
        Shell shell = Shell.call("sweep", write(PINNED.replace(right, wrong)));
        assertThat(shell.status()).isEqualTo(2);
        assertThat(shell.err()).contains("typed.json, line ", cause);
    }

    @Test
    void nothingThatWouldLoseTrialsIsDone() throws IOException {
        Path file = write("// mine\n" + PINNED);
        assertThat(Shell.call("sweep --trials 1", file).err()).contains("at least that many");
        assertThat(Shell.call("sweep -n 5", file).err()).contains("keeps its settings");
        assertThat(Shell.call("sweep", file, "--save", file).err()).contains("would replace");
        assertThat(Shell.call("run", file).err()).contains("saved sweep");
        assertThat(file).hasContent("// mine\n" + PINNED);
    }

    @Test
    void aRefusedSaveIsSaidOnceAndTriedAgain() throws IOException {
        Path file = folder.resolve("held.json");
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        SavedSweep saved = new SavedSweep(
                file.toString(),
                SweepFile.read(write(PINNED)),
                new Terminal(err, StandardCharsets.UTF_8, err, StandardCharsets.UTF_8));
        // A folder in its place refuses everyone on every system.
        Files.createDirectory(file);
        saved.saveMeanwhile();
        saved.saveMeanwhile();
        assertThat(err.toString(StandardCharsets.UTF_8)).containsOnlyOnce("The sweep goes on");
        Files.delete(file);
        saved.saveMeanwhile();
        assertThat(SweepFile.read(file).results().finished()).isEqualTo(4);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("held.json", "typed.json");
    }
}
