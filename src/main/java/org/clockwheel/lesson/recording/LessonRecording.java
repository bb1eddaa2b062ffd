package org.clockwheel.lesson.recording;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.clockwheel.chart.export.Progress;
import org.clockwheel.chart.internal.paper.Artwork;
import org.clockwheel.chart.internal.paper.Paper;
import org.clockwheel.chart.internal.paper.SvgWriter;
import org.clockwheel.chart.internal.picture.Slide;
import org.clockwheel.chart.internal.prose.Formula;
import org.clockwheel.chart.internal.prose.Prose;
import org.clockwheel.lesson.Deck;
import org.clockwheel.lesson.DeckPage;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.simulation.Setup;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;
import org.clockwheel.words.Headline;

/** Lessons as a page that turns their slides. The pictures are drawn, and the words stay text that wraps on a phone. */
public record LessonRecording(List<Scenario> lessons) {
    private static final double FORMULA_SIZE = 100;

    public void write(OutputStream out, Progress progress) throws IOException {
        List<RecordingPage.Frame> frames = new ArrayList<>();
        new Deck(lessons)
                .play(
                        progress,
                        page -> frames.add(RecordingPage.Frame.of(
                                page.cue().heading(),
                                page.cue().index() == 0 && !frames.isEmpty()
                                        ? page.cue().lesson().title()
                                        : "",
                                slide(page),
                                frames.isEmpty())));
        RecordingPage.write(
                "lesson",
                lessons.size() > 1
                        ? "Clockwheel: the course"
                        : lessons.get(0).title().isBlank()
                                ? "A lesson"
                                : lessons.get(0).title(),
                frames,
                lessons,
                out);
    }

    private static String slide(DeckPage page) {
        Slide.Text text = page.cue().text(true);
        boolean formulas = !text.headline().isEmpty();
        StringBuilder html =
                new StringBuilder("<article class=\"" + Names.of(text.kind()) + "\"><div class=\"head\"><h2>");
        Headline headline = Headline.of(page.snapshot());
        boolean ofRun = !text.isWordsAlone()
                && page.experiment().isEmpty()
                && page.futures().isEmpty();
        html.append(formulas ? inline(text.headline(), true) : RecordingPage.text(ofRun ? headline.goal() : ""))
                .append("</h2>");
        html.append(
                        ofRun
                                ? RecordingPage.element(
                                        "p", headline.met() ? "verdict met" : "verdict", headline.verdict())
                                : "")
                .append("</div>");
        if (!text.isWordsAlone()) {
            Setup setup = page.snapshot().setup();
            html.append(
                            ofRun
                                    ? RecordingPage.element(
                                            "p",
                                            "subject",
                                            setup.title() + ", " + Words.count(setup.agents(), "agent") + ", round "
                                                    + Words.number(
                                                            page.snapshot().round()))
                                    : "")
                    .append(pictures(page));
        }
        html.append("<div class=\"words\">")
                .append(paragraphs(text.caption(), formulas, text.isWordsAlone()))
                .append("</div>");
        if (!text.answer().isEmpty()) {
            html.append("<details class=\"answer\"><summary>Show the answer</summary>")
                    .append(paragraphs(text.answer(), formulas, false))
                    .append("</details>");
        }
        return html.append("</article>").toString();
    }

    /** Side by side for a wide screen, and one under another for a narrow one. */
    private static String pictures(DeckPage page) {
        Panels panels = new Panels(RecordingPage.PALETTE);
        String narrow = page.drawings().entrySet().stream()
                .map(part -> panels.html(part.getKey(), part.getValue(), panels.widthFor(part.getValue())))
                .collect(Collectors.joining());
        return "<div class=\"panels narrow\">" + narrow + "</div><div class=\"panels wide\">"
                + panels.html(String.join(", ", page.drawings().keySet()), page::paintStage, Panels.WIDEST) + "</div>";
    }

    private static String paragraphs(String words, boolean formulas, boolean structured) {
        return words.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .map(line -> {
                    String kind =
                            !structured ? "" : line.startsWith("- ") ? "point" : line.startsWith("# ") ? "heading" : "";
                    return "<p class=\"" + (formulas && Prose.isFormula(line) ? "display" : kind) + "\">"
                            + inline(kind.isEmpty() ? line : line.substring(2), formulas) + "</p>";
                })
                .collect(Collectors.joining());
    }

    private static String inline(String line, boolean formulas) {
        return formulas
                ? Prose.pieces(line).stream()
                        .map(piece -> piece.formula()
                                .map(LessonRecording::svgOf)
                                .orElseGet(() -> RecordingPage.text(piece.words())))
                        .collect(Collectors.joining())
                : RecordingPage.text(line);
    }

    private static String svgOf(Formula formula) {
        double height = formula.ascent() + formula.descent();
        Shape outline = new AffineTransform(FORMULA_SIZE, 0, 0, FORMULA_SIZE, 0, FORMULA_SIZE * formula.ascent())
                .createTransformedShape(formula.outline());
        try {
            String svg = SvgWriter.textOf(
                    new Artwork(
                            formula.plain(),
                            "",
                            new Paper(FORMULA_SIZE * formula.width(), FORMULA_SIZE * height, 1, 72, 0),
                            graphics -> graphics.fill(outline)),
                    1);
            return String.format(
                    Locale.ROOT,
                    "<span class=\"formula\" role=\"img\" aria-label=\"%s\" style=\"width:%.2fem;vertical-align:-%.2fem\">%s</span>",
                    RecordingPage.text(formula.plain()),
                    formula.width(),
                    formula.descent(),
                    svg.substring(svg.indexOf("<svg")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
