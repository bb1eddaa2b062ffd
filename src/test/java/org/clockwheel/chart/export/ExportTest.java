package org.clockwheel.chart.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.imaging.ImageInfo;
import org.apache.commons.imaging.Imaging;
import org.clockwheel.Runs;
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
                .contains(TITLE, "C₄")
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
}
