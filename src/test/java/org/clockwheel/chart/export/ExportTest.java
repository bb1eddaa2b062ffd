package org.clockwheel.chart.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.lowagie.text.pdf.PdfName;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.imaging.ImageInfo;
import org.apache.commons.imaging.Imaging;
import org.apache.commons.imaging.formats.gif.GifImageMetadata;
import org.apache.commons.imaging.formats.gif.GifImageMetadataItem;
import org.clockwheel.Runs;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.Lettering;
import org.clockwheel.cli.Shell;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.ui.core.FilePicker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** Each format, read back by a library that did not write it. */
class ExportTest {
    private static final String RUN = "run --protocol syn-phase-spread -n 60 --gamma-phase 2 --seed 5 --rounds 600 ";
    private static final String TITLE = "γ & <b>Q₂</b> \"=1+1\" $1";

    private static byte[] export(String flags, Object... further) {
        Shell shell = Shell.call(RUN + "--chart - " + flags, further);
        assertThat(shell.status()).as(shell.err()).isZero();
        return shell.bytes();
    }

    @ParameterizedTest
    @ValueSource(strings = {"agreement", "opinions", "wheel", "field"})
    void aPngHasTheChosenSizeAndResolutionOnAWhiteGround(String figure) throws IOException {
        byte[] png = export("--size 900x600 --dpi 300 --figure " + figure);
        ImageInfo info = Imaging.getImageInfo(png);
        assertThat(List.of(info.getWidth(), info.getHeight(), info.getPhysicalWidthDpi()))
                .containsExactly(900, 600, 300);
        BufferedImage image = Imaging.getBufferedImage(png);
        assertThat(image.getRGB(1, 1)).isEqualTo(0xffffffff);
        assertThat(IntStream.of(image.getRGB(150, 150, 600, 300, null, 0, 600))
                        .distinct()
                        .count())
                .as("colours in the middle")
                .isGreaterThan(50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"agreement", "wheel"})
    void anSvgIsVectorsAndKeepsAUsersTitleAsText(String figure) throws Exception {
        Document svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(
                        export("--format svg --figure " + figure + " --title", TITLE + "\u0007")));
        NodeList texts = svg.getElementsByTagName("text");
        assertThat(IntStream.range(0, texts.getLength())
                        .mapToObj(index -> texts.item(index).getTextContent()))
                .contains(TITLE)
                .anyMatch(text -> text.startsWith("C₄"))
                .anyMatch(text -> text.contains("--gamma-phase 2 --seed 5"));
        assertThat(svg.getElementsByTagName("path").getLength()).isGreaterThan(7);
        assertThat(svg.getElementsByTagName("image").getLength()
                        + svg.getElementsByTagName("b").getLength())
                .isZero();
    }

    @Test
    void aPdfHasItsPaperSizeAndItsGreekAndSubscriptsAsText() throws IOException {
        byte[] bytes = export("--format pdf --size 1200x600 --dpi 150 --title", TITLE);
        try (PdfReader pdf = new PdfReader(bytes)) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(1);
            assertThat(pdf.getPageSize(1).getWidth()).isCloseTo(8 * 72f, within(0.1f));
            assertThat(new PdfTextExtractor(pdf).getTextFromPage(1).replace(" ", ""))
                    .contains(TITLE.replace(" ", ""), "C₄", "Round", "--seed5");
        }
        assertThat(new String(bytes, StandardCharsets.ISO_8859_1)).doesNotContain("/Subtype /Image");
    }

    @Test
    void aTitleThatTheTypefaceLacksStillMakesAPdf() throws IOException {
        try (PdfReader pdf = new PdfReader(export("--format pdf --title", "时钟 ساعة 🕒"))) {
            assertThat(pdf.getInfo()).containsEntry("Title", "时钟 ساعة 🕒");
        }
    }

    @Test
    void aGifHasADifferentPictureInEachFrame() throws IOException {
        List<BufferedImage> frames =
                Imaging.getAllBufferedImages(export("--format gif --size 400x240 --from 100 --frames 6"));
        assertThat(frames).hasSize(6).allMatch(frame -> frame.getWidth() == 400 && frame.getHeight() == 240);
        assertThat(frames.stream().map(frame -> Arrays.hashCode(frame.getRGB(0, 40, 400, 160, null, 0, 400))))
                .doesNotHaveDuplicates();
    }

    @Test
    void aCsvHoldsEveryRoundOfALongRun() {
        Shell shell = Shell.call("run --protocol voter -n 7 --seed 2 --rounds 40000 --csv -");
        List<Map<String, String>> rows = shell.rows();
        assertThat(shell.out().split("\r\n")).hasSize(40_002);
        Simulation replay = Runs.start("voter agents=7 seed=2");
        for (Map<String, String> row : rows) {
            assertThat(row.get("round")).isEqualTo(Long.toString(replay.round()));
            assertThat(Double.parseDouble(row.get("share_1")))
                    .isCloseTo(LongStream.of(Runs.outputs(replay)).sum() / 7.0, within(1e-8));
            replay.step();
        }
    }

    @Test
    void aSweepsFiguresNameTheFitTheExactChainAndTheUnstabilized() {
        String sweep =
                "sweep --protocol maj-consensus -n 10,30,90 --trials 30 --max-rounds 9 --seed 1 --chart - --format svg";
        assertThat(Shell.call(sweep).out())
                .contains("fit of c · log n", "exact mean of the chain", "did not stabilize", "--seed 1");
        assertThat(Shell.call(sweep + " --measure success").out()).contains("Wilson");
        assertThat(Shell.call(sweep + " --distribution 3").out())
                .contains("had not by round 9", ">never</text", "agents = 90");
    }

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @ValueSource(strings = {"png", "svg", "pdf", "csv", "gif --frames 2"})
    void aFullDiskIsNamed(String format) {
        Shell shell = Shell.call(RUN + "--chart /dev/full --format " + format);
        assertThat(shell.status()).isEqualTo(1);
        assertThat(shell.err()).endsWith("cannot write /dev/full: no space left on device" + System.lineSeparator());
    }

    @ParameterizedTest
    @CsvSource({"../../etc/a:b*?, etc-a-b", "Leçon 1: γ, Leçon-1-γ", "NUL, clockwheel", "'...', clockwheel"})
    void anyTitleMakesAPlainFileName(String title, String stem) {
        assertThat(FilePicker.fileStem(title)).isEqualTo(stem);
    }

    @Test
    void aGifHasItsDelaysAndLoops() throws IOException {
        byte[] gif = export("--format gif --size 400x240 --frames 3");
        assertThat(((GifImageMetadata) Imaging.getMetadata(gif)).getItems())
                .extracting(GifImageMetadataItem::getDelay)
                .containsExactly(10, 10, 200);
        assertThat(new String(gif, StandardCharsets.ISO_8859_1)).contains("NETSCAPE2.0\3\1\0\0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "agreement",
                "opinions",
                "wheel",
                "field",
                "chain",
                "exchange",
                "majority",
                "bits",
                "filing",
                "speakers",
                "map",
                "overview"
            })
    void everyFigureOpensInEveryFormatSmallAndLarge(String figure) throws Exception {
        for (String agents : List.of("2", "3000")) {
            String words = "run --protocol syn-phase-spread --rounds 3 --seed 1 --size 320x200 --chart - -n " + agents
                    + " --figure " + figure + " --format";
            assertThat(Imaging.getBufferedImage(Shell.call(words, "png").bytes())
                            .getWidth())
                    .isEqualTo(320);
            Document svg = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(Shell.call(words, "svg").bytes()));
            NodeList images = svg.getElementsByTagName("image");
            assertThat(images.getLength()).isEqualTo(figure.equals("field") && agents.equals("3000") ? 1 : 0);
            if (images.getLength() > 0) {
                String data = images.item(0)
                        .getAttributes()
                        .getNamedItem("xlink:href")
                        .getNodeValue()
                        .split(",")[1];
                assertThat(Imaging.getBufferedImage(Base64.getMimeDecoder().decode(data))
                                .getWidth())
                        .isGreaterThan(50);
            }
            try (PdfReader pdf = new PdfReader(Shell.call(words, "pdf").bytes())) {
                assertThat(pdf.isRebuilt()).isFalse();
                assertThat(pdf.getTrailer().getAsNumber(PdfName.SIZE).intValue())
                        .isEqualTo(pdf.getXrefSize());
                assertThat(new PdfTextExtractor(pdf).getTextFromPage(1)).contains("Syn-Phase-Spread");
            }
        }
    }

    /** DejaVu, which the tests need anyway, has Hebrew and Arabic. Boxes would look alike for any two words. */
    @Test
    void aTitleInAnotherScriptIsDrawnOrWarnedOf() {
        assertThat(export("--size 320x200 --title", "שעון")).isNotEqualTo(export("--size 320x200 --title", "ساعة"));
        assertThat(Shell.call(RUN + "--chart - --format svg --title", "ساعة 2").out())
                .contains(">ساعة 2</text");
        assertThat(Shell.call(RUN + "--chart - --size 320x200 --title", "\uDBC0\uDC01")
                        .err())
                .contains("No font", "U+100001");
    }

    @Test
    void aScriptWithoutSpacesWrapsAndNeverStartsALineWithAFullStop() {
        String text = "时钟同步。".repeat(30);
        List<String> lines = Lettering.wrapped(text, Typeface.bold(20), 333);
        assertThat(lines)
                .hasSizeGreaterThan(3)
                .noneMatch(line -> line.startsWith("。") || Pen.width(line, Typeface.bold(20)) > 333);
        assertThat(String.join("", lines)).isEqualTo(text);
    }

    @Test
    void aFigureNamesEverySeriesAndTakesItsUnitFromTheSetting() {
        String sweep = "sweep --protocol maj-consensus --trials 1 --rounds 9 --seed 1 --chart - --format svg ";
        String many = Shell.call(sweep + "--byzantine 0,1 -n 100..900/60 --axis byzantine")
                .out();
        assertThat(Pattern.compile(">\\d+: Maj-Consensus, agents = \\d+</text")
                        .matcher(many)
                        .results())
                .hasSize(60);
        assertThat(Shell.call(sweep + "--byzantine 0,1").out()).doesNotContain("%</text");
        assertThat(Shell.call(sweep + "--corrupt 0,1").out()).contains("%</text");
    }

    @ParameterizedTest
    @ValueSource(strings = {"run --rounds 2", "sweep --trials 2 --rounds 1"})
    void aTableEndsInItsSeedAndCanHaveDecimalCommas(String command) {
        String words = command + " --protocol voter -n 7 --tolerance 0.25 --seed 42 --csv -";
        Shell usual = Shell.call(words);
        assertThat(usual.out()).contains("0.");
        assertThat(usual.rows()).allMatch(row -> row.get("seed").matches(command.startsWith("run") ? "42" : "\\d+"));
        assertThat(Shell.call(words + " --decimal-comma").out())
                .isEqualTo(usual.out().replace(',', ';').replace('.', ','));
    }
}
