package org.clockwheel.chart.internal.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.prose.Prose;

/**
 * A slide of words alone. Each line of its text is a paragraph. One that starts with "- " is a point in a list, one
 * with "# " a small heading, and one that is only a formula stands out.
 */
public record WordSlide(Look look, Slide.Text text) {
    private static final double LEADING = 1.3;
    /** In ems, like the other lengths. */
    private static final double LARGEST_TEXT = 1.6;

    private static final double SMALLEST_TEXT = 0.6;

    /** A line in its place, measured from the top left corner of the text. */
    private record Placed(Prose.Line line, Color colour, double x, double y, boolean isAnswer) {}

    /** @param end where the text ends and any answer begins */
    private record Layout(List<Placed> lines, List<Point2D> bullets, double size, double end, double height) {}

    public void paint(Graphics2D graphics, Rectangle2D area) {
        Pen pen = new Pen(graphics);
        Box body = Box.of(area);
        if (text.kind() != SlideKind.TITLE) {
            new Slide(look).paintHeadline(graphics, body.cutTop(Slide.HEADLINE_ALONE * look.em()), text.headline());
        }
        Layout layout = fitted(body);
        double left = body.x + inset();
        double top = body.y
                + Math.max(look.em(), (body.height - layout.height()) * (text.kind() == SlideKind.TITLE ? 0.5 : 0.35));
        if (text.kind() == SlideKind.THEOREM) {
            Box box = new Box(
                    body.x + look.em(),
                    top - 0.8 * look.em(),
                    body.width - 2 * look.em(),
                    layout.end() + 1.3 * look.em());
            pen.fill(box, look.palette().get("raised"));
            pen.fill(box.cutLeft(0.3 * look.em()), look.palette().good());
        }
        layout.bullets()
                .forEach(at -> pen.fill(
                        Pen.disc(left + at.getX(), top + at.getY(), 0.14 * layout.size()),
                        look.palette().good()));
        layout.lines().stream()
                .filter(placed -> text.revealed() || !placed.isAnswer())
                .forEach(placed -> placed.line().paint(pen, placed.colour(), left + placed.x(), top + placed.y()));
    }

    private double inset() {
        return (text.kind() == SlideKind.THEOREM ? 2.6 : text.kind() == SlideKind.REFERENCES ? 0 : 1.5) * look.em();
    }

    /** Whether it fits in type that the back row can read. */
    boolean fits(Box area) {
        area.cutTop(text.kind() == SlideKind.TITLE ? 0 : Slide.HEADLINE_ALONE * look.em());
        return fitted(area).size() >= look.em();
    }

    /** Whether all of it is on the slide, in type of any size that it may take. */
    boolean isWhole(Box area) {
        area.cutTop(text.kind() == SlideKind.TITLE ? 0 : Slide.HEADLINE_ALONE * look.em());
        return !overflows(fitted(area), area);
    }

    private boolean overflows(Layout layout, Box body) {
        double width = body.width - 2 * inset();
        return layout.height() > body.height - 1.6 * look.em()
                || layout.lines().stream()
                        .anyMatch(placed ->
                                placed.x() < 0 || placed.x() + placed.line().width() > width + look.em());
    }

    private Layout fitted(Box body) {
        double width = body.width - 2 * inset();
        Layout layout = layout(Math.rint(LARGEST_TEXT * look.em()), width);
        while (layout.size() > SMALLEST_TEXT * look.em() && overflows(layout, body)) {
            layout = layout(layout.size() - 1, width);
        }
        return layout;
    }

    private Layout layout(double size, double width) {
        Palette palette = look.palette();
        List<Placed> lines = new ArrayList<>();
        List<Point2D> bullets = new ArrayList<>();
        boolean isTitle = text.kind() == SlideKind.TITLE;
        double gap = (text.kind() == SlideKind.REFERENCES ? 0.4 : 0.7) * size;
        double y = isTitle
                ? add(
                                lines,
                                new Paragraph(text.headline(), Typeface.bold(2 * size), palette.ink(), 0, true, false),
                                0,
                                width)
                        + size
                : 0;
        for (String typed : text.caption()
                .lines()
                .filter(line -> !line.isBlank())
                .map(String::strip)
                .toList()) {
            if (typed.startsWith("# ")) {
                y = add(
                        lines,
                        new Paragraph(
                                typed.substring(2),
                                Typeface.bold(Math.max(Math.min(size, look.em()), 0.8 * size)),
                                palette.good(),
                                0,
                                isTitle,
                                false),
                        y,
                        width);
            } else if (typed.startsWith("- ")) {
                bullets.add(new Point2D.Double(0.3 * size, y + 0.7 * size));
                y = add(
                                lines,
                                new Paragraph(
                                        typed.substring(2),
                                        Typeface.regular(size),
                                        palette.ink(),
                                        1.1 * size,
                                        false,
                                        false),
                                y,
                                width)
                        + gap;
            } else {
                boolean standsOut = Prose.isFormula(typed);
                y = add(
                                lines,
                                new Paragraph(
                                        typed,
                                        Typeface.regular(standsOut ? 1.2 * size : size),
                                        palette.ink(),
                                        0,
                                        isTitle || standsOut,
                                        false),
                                y,
                                width)
                        + gap;
            }
        }
        double end = y;
        y += text.kind() == SlideKind.THEOREM && !text.answer().isEmpty() ? 1.2 * look.em() : 0;
        for (String typed : text.answer().lines().toList()) {
            y = add(lines, new Paragraph(typed, Typeface.bold(size), palette.good(), 0, isTitle, true), y, width);
        }
        return new Layout(lines, bullets, size, end, y);
    }

    private record Paragraph(String words, Font font, Color colour, double indent, boolean centred, boolean isAnswer) {}

    /** Gives where it ends. */
    private static double add(List<Placed> lines, Paragraph paragraph, double top, double width) {

        double y = top;
        for (Prose.Line line : Prose.lines(paragraph.words(), paragraph.font(), width - paragraph.indent())) {
            double pitch = line.height(LEADING);
            lines.add(new Placed(
                    line,
                    paragraph.colour(),
                    paragraph.centred() ? (width - line.width()) / 2 : paragraph.indent(),
                    y + pitch / 2,
                    paragraph.isAnswer()));
            y += pitch;
        }
        return y;
    }
}
