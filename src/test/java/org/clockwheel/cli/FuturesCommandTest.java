package org.clockwheel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.clockwheel.Runs;
import org.clockwheel.files.Resources;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.simulation.Reseed;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FuturesCommandTest {
    private static final String VOTER = "run --protocol voter -n 40 --seed 1 --max-rounds 50";

    @TempDir
    Path folder;

    private Path file(String resource) throws IOException {
        return Files.write(folder.resolve(resource), Resources.bytes(resource));
    }

    @Test
    void theJsonGainsOneListAndIsOtherwiseAsItWas() {
        String plain = Shell.call(VOTER + " --json").out().strip();
        Run run = Run.of(Runs.setup("voter agents=40 seed=1"));
        String ends = IntStream.rangeClosed(1, 20)
                .mapToObj(number -> new Simulation(run.turning(new Reseed(0, number))).stabilize(50))
                .map(end -> end.isPresent() ? Long.toString(end.getAsLong()) : "null")
                .collect(Collectors.joining(", "));

        assertThat(ends).contains("null").containsPattern("\\d");
        assertThat(Shell.call(VOTER + " --json --futures 20").out().strip())
                .isEqualTo(plain.substring(0, plain.length() - 1) + ", \"futures\": [" + ends + "]}");
    }

    @Test
    void theyBranchAtTheLastFaultAndCanBeWrittenAsATable() throws IOException {
        Shell shell = Shell.call(
                "run --futures 5 --max-rounds 200 --figure futures --format csv --chart -", file("format-5.json"));

        assertThat(shell.rows()).extracting(row -> row.get("future")).containsExactly("0", "1", "2", "3", "4", "5");
        assertThat(shell.rows()).extracting(row -> row.get("branched_at")).containsOnly("30");
    }

    @Test
    void theFigureAndTheReportSayWhoWonAndHowManyDidNotStabilize() {
        Shell shell = Shell.call(
                "run --protocol maj-consensus -n 100 --seed 1 --max-rounds 11 --figure futures --format pdf --chart -");
        List<Map<String, String>> rows = Shell.call(
                        "run --protocol maj-consensus -n 100 --seed 1 --max-rounds 11 --figure futures --format csv --chart -")
                .rows();
        Map<String, Long> winners =
                rows.stream().skip(1).collect(Collectors.groupingBy(row -> row.get("winner"), Collectors.counting()));

        assertThat(List.of(textOf(shell), shell.err()))
                .allSatisfy(text -> assertThat(text)
                        .contains(
                                "1 wins " + winners.get("1"),
                                winners.get("0") == 1 ? "0 wins once" : "0 wins " + winners.get("0"),
                                winners.get("") + " do not stabilize by round 11"));
    }

    @Test
    void aSlideShowsThemInFewWords() throws IOException {
        String text = textOf(Shell.call("slides --out -", file("format-5-lesson.json")));
        Scenario lesson = ScenarioFile.read(file("format-5-lesson.json"));

        assertThat(text).contains("One round has loaded the dice", "From round 1", "Of 100 futures", "The same agents");
        String picture = text.substring(text.indexOf("This run takes"), text.indexOf("this run"));
        assertThat(picture.split("[ \\r\\n]+")).hasSizeBetween(30, 58);
        assertThat(ScenarioFile.parse("saved", ScenarioFile.toBytes(lesson))).isEqualTo(lesson);
    }

    private static String textOf(Shell shell) {
        try (PDDocument pdf = Loader.loadPDF(shell.bytes())) {
            return new PDFTextStripper().getText(pdf);
        } catch (IOException e) {
            throw new AssertionError(shell.err(), e);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "format-5.json, --futures 0, futures",
        "format-5.json, --futures 3 --rounds 29, give it more rounds",
        "format-2.json, --futures 3, a race has several runs",
        "format-5.json, --figure futures --chart - --scale log, no effect",
        "format-5.json, --figure futures --chart - --format gif, gif"
    })
    void whatHasNoMeaningIsRefused(String resource, String flags, String message) throws IOException {
        Shell shell = Shell.call("run " + flags, file(resource));

        assertThat(shell.status()).isEqualTo(2);
        assertThat(shell.err()).contains(message);
    }
}
