package org.clockwheel.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.SimpleBookmark;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.assertj.core.api.SoftAssertions;
import org.clockwheel.Runs;
import org.clockwheel.TestLength;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.internal.picture.Picture;
import org.clockwheel.cli.Shell;
import org.clockwheel.files.Resources;
import org.clockwheel.scenario.Caption;
import org.clockwheel.scenario.Direction;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.scenario.Scene;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.text.Names;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Slides of any lesson, and the command that writes them. */
class DeckTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @MethodSource("protocols")
    void everyPictureOfEveryProtocolKeepsItsTextLargeAndWhole(String name) {
        Run run = Run.of(Runs.setup(name + " agents=60"));
        List<Caption> captions = Stream.concat(
                        Stream.of(""),
                        Picture.allFor(run.setup().protocol(), false).stream()
                                .filter(picture -> picture != Picture.MAP)
                                .map(Names::of))
                .map(show -> new Caption(40, "Two lines\nof words.", true, Optional.empty())
                        .with(
                                Optional.empty(),
                                Direction.parse(Map.of(Direction.SHOW, show), new Scene(run, List.of()))))
                .toList();
        SoftAssertions.assertSoftly(each -> new Deck(List.of(new Scenario("", run, 0, captions)))
                .play(
                        done -> {},
                        page -> each.assertThat(WrittenText.on(page))
                                .as("%s", page.cue().caption().direction().show())
                                .hasSizeGreaterThan(4)
                                .filteredOn(text -> text.size() < 20 || text.isCutOff())
                                .isEmpty()));
    }

    @Test
    void everyLevelOfATallTowerKeepsItsTextLargeAndWhole() {
        Scene scene = new Scene(Run.of(Runs.setup("syn-phase-spread agents=60")), List.of());
        List<Caption> captions = IntStream.rangeClosed(
                        1, Level.allOf(scene.run().setup().protocol()).size())
                .mapToObj(level -> new Caption(9, "Words.", true, Optional.empty())
                        .with(
                                Optional.empty(),
                                Direction.parse(
                                        Map.of(Direction.SHOW, "exchange", Direction.LEVEL, Integer.toString(level)),
                                        scene)))
                .toList();
        new Deck(List.of(new Scenario("", scene.run(), 0, captions)))
                .play(
                        done -> {},
                        page -> assertThat(WrittenText.on(page))
                                .isNotEmpty()
                                .filteredOn(text -> text.size() < 20 || text.isCutOff())
                                .isEmpty());
    }

    @Test
    void theCommandWritesAWidePageOfRealTextForEachCaption() throws IOException {
        Path lesson = Files.write(folder.resolve("lesson.json"), Resources.bytes("format-2-lesson.json"));
        Shell shell = Shell.call("slides --out -", lesson);
        try (PDDocument pdf = Loader.loadPDF(shell.bytes())) {
            assertThat(pdf.getPages()).hasSize(4).allSatisfy(page -> {
                assertThat(List.of(
                                page.getMediaBox().getWidth(),
                                page.getMediaBox().getHeight()))
                        .containsExactly(960f, 540f);
            });
            assertThat(new PDFTextStripper().getText(pdf))
                    .containsSubsequence(
                            "Кто прав? <b>&", "Nobody yet.", "Round 3", "Race until", "Experiment", "时钟一致");
        }
    }

    @Test
    void theCommandSaysWhatIsWrong() throws IOException {
        Path plain = Files.writeString(folder.resolve("run.json"), "{setup: {protocol: 'voter'}}");
        assertThat(Shell.call("slides --out -", plain).err()).contains("no captions");
        assertThat(Shell.call("slides towr --out -").err()).contains("\"tower\"");
        assertThat(Shell.call("slides tower").err()).contains("--out");
        assertThat(Shell.call("slides", plain, "--out", plain).err()).contains("would replace");
    }

    /** The text of each page, as read back. */
    private static List<String> pagesOf(Shell shell) throws IOException {
        try (PDDocument document = Loader.loadPDF(shell.bytes())) {
            List<String> pages = new ArrayList<>();
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                PDFTextStripper reader = new PDFTextStripper();
                reader.setStartPage(page);
                reader.setEndPage(page);
                pages.add(reader.getText(document));
            }
            return pages;
        }
    }

    private Path lecture() throws IOException {
        return Files.write(folder.resolve("lecture.json"), Resources.bytes("format-4-lesson.json"));
    }

    @Test
    void aDeckHasNumbersBookmarksAndFormulasAndNoNotes() throws IOException {
        Shell shell = Shell.call("slides --out -", lecture());
        List<String> pages = pagesOf(shell);

        assertThat(pages).hasSize(5).noneMatch(page -> page.contains("Say hello") || page.contains("\\log"));
        IntStream.range(0, 5).forEach(page -> assertThat(pages.get(page)).contains("Votes " + (page + 1)));
        assertThat(pages.get(1)).contains("A lead grows", "The minority switches more.");
        assertThat(pages.get(3)).contains("A ticket is $5 and a book $6.");
        try (PdfReader pdf = new PdfReader(shell.bytes())) {
            assertThat(SimpleBookmark.getBookmarkList(pdf))
                    .extracting(mark -> mark.get("Title") + " "
                            + mark.get("Page").toString().charAt(0))
                    .containsExactly(
                            "A talk on votes 1", "A lead grows 2", "It is fast 3", "Summary 4", "References 5");
        }
    }

    @Test
    void aQuestionsPageHasNeitherItsAnswerNorItsNotes() throws IOException {
        List<String> pages = pagesOf(Shell.call("slides --questions --notes --out -", lecture()));

        assertThat(pages).hasSize(6);
        assertThat(pages.get(0)).contains("Say hello.");
        assertThat(pages.get(1)).contains("Why?").doesNotContain("minority", "Wait for hands");
        assertThat(pages.get(2)).contains("A lead grows (answer)", "minority", "Wait for hands.");
    }

    @Test
    void anOlderCaptionKeepsItsDollarsAndGetsNoEmptyChart() throws IOException {
        Path lesson = Files.writeString(
                folder.resolve("old.json"),
                "{format: 2, setup: {protocol: 'rumor'}, captions: [{round: 0, show: 'field, progress', text: 'Pay $a^2$ now.'}]}");

        assertThat(pagesOf(Shell.call("slides --out -", lesson)).get(0))
                .contains("Pay $a^2$ now.")
                .doesNotContain("by round", "Play");
    }

    @Test
    void aClassIsOnlyNumberedWhereASlidePointsAtAnAgent() throws IOException {
        Path lesson = Files.writeString(
                folder.resolve("class.json"),
                "{setup: {protocol: 'syn-simple', agents: 12, modulus: 8}, seed: 2, captions: ["
                        + "{round: 0, show: 'field', headline: 'All'}, {round: 0, show: 'field', agent: 3, headline: 'One'}]}");
        List<String> pages = pagesOf(Shell.call("slides --out -", lesson));

        assertThat(pages.get(0)).doesNotContain("10", "9");
        assertThat(pages.get(1)).contains("10", "9");
    }

    @Test
    void aCascadeOnPaperEndsWhereTheRunHasGot() throws IOException {
        Path lesson = Files.writeString(
                folder.resolve("ahead.json"),
                "{setup: {protocol: 'syn-simple'}, captions: [{round: 310, show: 'cascade', range: '100-900', headline: 'Now'}]}");

        assertThat(pagesOf(Shell.call("slides --out -", lesson)).get(0))
                .contains("100", "200", "300")
                .doesNotContain("400", "800");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", race: [{protocol: 'voter', tolerance: 0.02}]"})
    void aToleranceShowsBesideTheVerdict(String race) throws IOException {
        Path lesson = Files.writeString(
                folder.resolve("tolerant.json"),
                "{setup: {protocol: 'maj-consensus', tolerance: 0.02}" + race
                        + ", captions: [{round: 30, headline: 'Done'}]}");

        assertThat(pagesOf(Shell.call("slides --out -", lesson)).get(0)).containsPattern("2\\h%");
    }

    @Test
    void wordsAndNotesThatDoNotFitGoOnToFurtherPagesAndTheSlideIsNamed() throws IOException {
        String points = IntStream.range(0, 60)
                .mapToObj(index -> "- point" + index + ".")
                .collect(Collectors.joining("\\n"));
        String json =
                "{\"setup\": {\"protocol\": \"voter\"}, \"captions\": [{\"kind\": \"words\", \"headline\": \"Long\", \"text\": \"%s\", \"notes\": \"%s\"}]}"
                        .formatted(points, points.replace("point", "note"));
        Deck deck = new Deck(List.of(ScenarioFile.parse("long.json", json.getBytes(StandardCharsets.UTF_8))));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        deck.write(new Palette("light"), Set.of(Deck.Extra.NOTES), out, done -> {});
        assertThat(deck.warning().orElseThrow()).contains("Slide 1", "Long", "do not fit");
        try (PDDocument document = Loader.loadPDF(out.toByteArray())) {
            String text = new PDFTextStripper().getText(document);
            IntStream.range(0, 60)
                    .forEach(index -> assertThat(text).contains("point" + index + ".", "note" + index + "."));
            assertThat(document.getNumberOfPages()).isBetween(4, 8);
        }
    }

    static List<String> protocols() {
        return TestLength.someOf(Runs.protocolNames().toList());
    }
}
