package org.clockwheel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Figures with a size on paper, read back by programs that did not write them. */
class PrintTest {
    private static final String CLOCK = "run --protocol syn-clock -n 200 --seed 1 --rounds 3800";
    private static final String SWEEP = "sweep --protocol bfs,sensitive,certainty -n 16,64,256 --trials 12 --seed 1";

    @TempDir
    private Path folder;

    private static byte[] bytesOf(String words, String format) {
        Shell shell = Shell.call(words + " --chart - --format " + format);
        assertThat(shell.status()).as(shell.err()).isZero();
        return shell.bytes();
    }

    private static List<Map<String, String>> dataOf(String words) {
        return Shell.call(words + " --data -").rows();
    }

    private static List<TextPosition> lettersOf(PDDocument document) throws IOException {
        List<TextPosition> letters = new ArrayList<>();
        new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                letters.add(letter);
            }
        }.getText(document);
        return letters;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLOCK,
                CLOCK + " --figure cascade",
                CLOCK + " --figure wheel",
                CLOCK + " --figure bits",
                SWEEP,
                "run --protocol maj-consensus --seed 1 --figure futures"
            })
    void aColumnIsJustThatLargeAndNoTypeIsUnderSevenPoints(String words) throws IOException {
        try (PDDocument document = Loader.loadPDF(bytesOf(words + " --size 84x56mm --bare", "pdf"))) {
            assertThat(document.getPage(0).getMediaBox().getWidth()).isCloseTo(238.11f, within(0.01f));
            assertThat(document.getPage(0).getMediaBox().getHeight()).isCloseTo(158.74f, within(0.01f));
            assertThat(lettersOf(document))
                    .isNotEmpty()
                    .allSatisfy(letter -> assertThat(letter.getTextMatrix().getScalingFactorX())
                            .isBetween(6.99f, 10f));
            assertThat(new PDFTextStripper().getText(document)).doesNotContain("clockwheel", "Goal", "n =");
            assertThat(document.getDocumentInformation().getSubject())
                    .contains("clockwheel ", "--size 84x56mm", "--bare");
        }
    }

    @Test
    void theCommandInTheFileMakesTheSameFileAgain() throws IOException {
        byte[] first = bytesOf(CLOCK + " --figure cascade --from 300 --size 3.5inx60mm --type-size 9 --bare", "pdf");
        try (PDDocument document = Loader.loadPDF(first)) {
            assertThat(bytesOf(document.getDocumentInformation().getSubject().substring("clockwheel ".length()), "pdf"))
                    .isEqualTo(first);
        }
    }

    @Test
    void aPageThatIsTooSmallNamesOneThatIsNot() {
        Shell refused = Shell.call(CLOCK + " --figure cascade --size 30x20mm --chart -");
        assertThat(refused.status()).isEqualTo(2);
        String larger = Pattern.compile("(\\w+) would hold it")
                .matcher(refused.err())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        assertThat(bytesOf(CLOCK + " --figure cascade --bare --size " + larger, "svg"))
                .isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--names C9=x|choose from",
                "--figure wheel --y-range 0:1|no such axis",
                "--x-range 5:1|lower end",
                "--x-scale log --x-range 0:9|above 0",
                "--type-size 9|only on paper",
                "--size 84x56mm --type-size 5|from 7",
                "--size 84furlongs|84x56mm"
            })
    void aChoiceThatCannotBeHeededIsRefused(String flags, String cause) {
        assertThat(Shell.call("run --protocol syn-clock -n 20 --seed 1 --rounds 40 --chart - " + flags)
                        .err())
                .contains(cause);
    }

    @Test
    void anEmptyTitleARangeAndNamesAreHeeded() throws IOException {
        Path file = folder.resolve("a.pdf");
        Shell.call(CLOCK + " --from 3000 --y-range 50%: --names C3=fastest --chart", file, "--title", "");
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            assertThat(new PDFTextStripper().getText(document))
                    .contains("fastest", "3,200", "60")
                    .doesNotContain("Syn-Clock", "2,000", "C₃");
        }
    }

    @Test
    void twoFiguresShareNoId() {
        Function<String, List<String>> idsOf = words -> Pattern.compile("(?:id=\"|url\\(#)([^\")]+)")
                .matcher(new String(bytesOf(words, "svg"), StandardCharsets.UTF_8))
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(idsOf.apply(CLOCK)).isNotEmpty().doesNotContainAnyElementsOf(idsOf.apply(CLOCK + " --size 84x56mm"));
    }

    /** Where the data says that a curve is, the picture has ink. The plot's edges are found from the grid and the axis. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "run --protocol syn-clock -n 200 --seed 1 --rounds 1000 --figure progress",
                "run --protocol voter -n 900 --seed 2 --rounds 1000 --figure progress"
            })
    void aCurveCanBeDrawnAgainFromItsData(String run) throws IOException {
        String words = run + " --size 120x80mm --bare --dpi 200 --y-range 0:1";
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(bytesOf(words, "png")));
        BiPredicate<Integer, Integer> inked = (x, y) -> (image.getRGB(x, y) & 0xff) < 245;
        int[] lines = IntStream.range(0, image.getHeight())
                .filter(y -> IntStream.range(0, image.getWidth())
                                .filter(x -> inked.test(x, y))
                                .count()
                        > 0.75 * image.getWidth())
                .toArray();
        int top = lines[0];
        int foot = lines[lines.length - 1];
        int[] axis = IntStream.range(image.getWidth() / 10, image.getWidth())
                .filter(x -> inked.test(x, foot))
                .toArray();
        int right = axis[axis.length - 1];
        int left = IntStream.iterate(right, x -> inked.test(x, foot), x -> x - 1)
                .min()
                .orElseThrow();
        assertThat(dataOf(words)).hasSizeGreaterThan(30).allSatisfy(row -> {
            int x = (int) Math.round(left + Double.parseDouble(row.get("x")) / 1000 * (right - left));
            int y = (int) Math.round(foot - Double.parseDouble(row.get("y")) * (foot - top));
            assertThat(IntStream.range(0, 49)
                            .map(near -> image.getRGB(x + near % 7 - 3, y + near / 7 - 3) & 0xff)
                            .min()
                            .orElseThrow())
                    .as("%s", row)
                    .isLessThan(80);
        });
    }

    @Test
    void theDataIsWhatTheFigureShowsAndNotWhatTheTableHolds() {
        String highBits = "run --protocol syn-clock -n 500 --seed 1 --rounds 3800";
        assertThat(dataOf(highBits + " --figure cascade"))
                .filteredOn(row -> row.get("series").equals("C"))
                .last()
                .satisfies(row -> assertThat(row).containsEntry("x", "3800").containsEntry("y", "1"));
        assertThat(dataOf("run --protocol syn-simple -n 100 --seed 1 --figure bits"))
                .map(row -> row.get("series"))
                .contains("bit 0", "bit 5", "bit 0, in theory");
        List<Long> trials = Shell.call(SWEEP + " --csv -").rows().stream()
                .filter(row -> row.get("protocol").equals("certainty")
                        && row.get("agents").equals("64"))
                .map(row -> Long.parseLong(row.get("stabilized_at")))
                .sorted()
                .toList();
        List<Map<String, String>> points = dataOf(SWEEP);
        assertThat(points)
                .contains(Map.of(
                        "series",
                        "Certainty",
                        "x",
                        "64",
                        "y",
                        "" + trials.get(5),
                        "low",
                        "" + trials.get(1),
                        "high",
                        "" + trials.get(10)));
        assertThat(points)
                .map(row -> row.get("series"))
                .contains("Sensitive: fit of c · log n", "Certainty: fit of c · log n");
    }

    @Test
    void everyFigureButTheMapHasData() {
        assertThat(RunPicture.FIGURES)
                .filteredOn(figure -> !List.of("map", "race-chart", "lanes", "lane-agents", "futures")
                        .contains(figure))
                .allSatisfy(figure -> assertThat(dataOf("run -n 40 --seed 1 --rounds 30 --figure " + figure))
                        .as(figure)
                        .isNotEmpty());
    }
}
