package org.clockwheel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clockwheel.Runs;
import org.clockwheel.files.Resources;
import org.clockwheel.files.SafeFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The command line destroys nothing, and does nothing unsaid. */
class KeptWorkTest {
    private static final String SWEEP = "sweep --protocol maj-consensus -n 10,20 --trials 3 --seed 1";

    @TempDir
    private Path folder;

    private Path typedLesson() throws IOException {
        return Files.write(folder.resolve("lesson.json"), Resources.bytes("typed-lesson.json"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--csv", "--save", "--format png --chart"})
    void noOutputReplacesTheInput(String flag) throws IOException {
        Path lesson = typedLesson();
        Path alias = Files.createLink(folder.resolve("alias"), lesson);
        for (Path target : List.of(lesson, alias, folder.resolve("./lesson.json"))) {
            Shell shell = Shell.call("run " + flag, target, lesson);
            assertThat(shell.status()).isEqualTo(2);
            assertThat(shell.err()).contains("would replace the scenario");
        }
        assertThat(lesson).hasBinaryContent(Resources.bytes("typed-lesson.json"));
    }

    @Test
    void savingOverATypedFileKeepsACopyAndSavingOverItsOwnNeedsNone() throws IOException {
        Path lesson = typedLesson();
        assertThat(Shell.call("run --protocol voter --rounds 1 --save", lesson).err())
                .contains("lesson-typed.json");
        assertThat(folder.resolve("lesson-typed.json")).hasBinaryContent(Resources.bytes("typed-lesson.json"));
        assertThat(Shell.call("run --rounds 2 --save", lesson, lesson).status()).isZero();
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void resultsWhoseFileCannotBeReplacedAreKeptBesideIt() {
        Path target = folder.resolve("trials.csv");
        assertThatThrownBy(() -> SafeFile.writeResults(target, out -> {
                    out.write('7');
                    Files.createDirectories(target.resolve("in the way"));
                }))
                .hasMessageContaining("the results are in", "trials-new.csv");
        assertThat(folder.resolve("trials-new.csv")).hasContent("7");
    }

    @Test
    void aFinishedSweepLeavesOnlyWhatWasAskedForAndAnOlderPartialFile() throws IOException {
        Path older = Files.writeString(folder.resolve("trials.partial.csv"), "older");
        Shell.call(SWEEP + " --csv", folder.resolve("trials.csv"));
        Shell.call(SWEEP + " --chart", folder.resolve("chart.svg"));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("trials.partial.csv", "trials.csv", "chart.svg");
        assertThat(older).hasContent("older");
        assertThat(Files.readString(folder.resolve("trials.csv")))
                .isEqualTo(Shell.call(SWEEP + " --csv -").out());
    }

    @Test
    void aDefaultThatStaysBehindInAFileIsPointedOut() {
        Path file = folder.resolve("small.json");
        Shell.call("run --protocol sensitive -n 8 --save", file);
        assertThat(Shell.call("run -n 5000 --rounds 1", file).err())
                .contains("period of 12", "--period 52", "too short");
        assertThat(Shell.call("run --rounds 1", file).err()).isEmpty();
    }

    @Test
    void faultsThatWereNeverReachedArePointedOut() throws IOException {
        assertThat(Shell.call("run --max-rounds 35", typedLesson()).err()).contains("1 fault still to come");
    }

    @ParameterizedTest
    @ValueSource(strings = {"share", "count", "agents", "holding"})
    void aNullTargetIsRefused(String key) throws IOException {
        Path file = Files.writeString(
                folder.resolve("null.json"),
                "{setup: {protocol: 'voter'}, faults: [{round: 1, do: 'flip', " + key + ": null}]}");
        assertThat(Shell.call("run", file).err()).contains("line 1", key + "\" is null");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run --engine census", "sweep --trials 1"})
    void everyEngineAndCommandGivesCaveats(String command) {
        assertThat(Shell.call(command + " --protocol sensitive --period 8 --rounds 1")
                        .err())
                .contains("too short");
    }

    @Test
    void aPrintedCommandHoldsNothingThatAShellTakesForItself() {
        Shell first = Shell.call(
                "sweep --protocol syn-simple -T 4..2^32/2;2^3 -n 1'000 --corrupt 2.5%..10%/2,5% --trials 1 --rounds 1 --csv -");
        String command =
                first.err().replaceAll("(?s).*To repeat: clockwheel ", "").strip();
        assertThat(command).matches("[\\w ,./-]+").contains("4294967296");
        assertThat(Shell.call(command + " --csv -").rows())
                .isEqualTo(first.rows())
                .hasSize(9);
    }

    @Test
    void theManualsCommandsHoldNothingThatAShellTakesForItself() throws IOException {
        try (Stream<Path> pages = Stream.concat(Stream.of(Path.of("README.md")), Files.list(Path.of("docs")))) {
            for (Path page : pages.toList()) {
                assertThat(Pattern.compile("(?m)(?:^|`)((?:clockwheel|mvn|java|sweep|run) [^`\\n]*)")
                                .matcher(Files.readString(page))
                                .results()
                                .map(command -> command.group(1)))
                        .as(page.toString())
                        .noneMatch(command -> command.matches(".*([#^%';$]| -D\\S*\\.).*"));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"IBM437", "windows-1252", "US-ASCII"})
    void aConsoleGetsItsOwnEncodingWithNoLetterLost(String name) {
        Charset charset = Charset.forName(name);
        for (String protocol : Runs.protocolNames().toList()) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            new Cli(out, charset, out, charset, none -> Optional.empty())
                    .execute("describe", "--protocol", protocol, "--byzantine", "400");
            assertThat(out.toString(charset)).contains("Message", "n ").doesNotContain("?", "\ufffd", "Ã", "â");
        }
    }
}
