package org.clockwheel.chart.internal.page;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.Lettering;
import org.clockwheel.chart.internal.plot.LineChart;
import org.clockwheel.chart.internal.plot.RoundAxis;
import org.jspecify.annotations.Nullable;

/** Words, bars and bits in a picture's type sizes. A page can also only measure, to find the largest type that fits. */
public final class Page {
    private static final double BODY = 1.15;
    private static final double HEADING = 1.35;
    private static final double LEADING = 1.27;

    public final Look look;
    public final Palette palette;
    public final double em;
    private final @Nullable Pen pen;

    public Page(@Nullable Graphics2D graphics, Look look) {
        this.look = look;
        palette = look.palette();
        em = look.em();
        pen = graphics == null ? null : new Pen(graphics);
    }

    /** Something that is laid out downwards from a place, and tells how high it is. */
    @FunctionalInterface
    public interface Block {
        double place(Page page, double x, double y, double width);
    }

    /** Stacks blocks in the largest type that fits, up to the look's own, and shares out what room is left. */
    public void stack(Rectangle2D area, List<Block> blocks) {
        Look fitted = look;
        double spare = spare(fitted, area, blocks);
        while (spare < 1.1 * fitted.em() * (blocks.size() - 1) && fitted.em() > Math.max(4, 0.8 * look.leastText())) {
            fitted = resized(fitted, fitted.em() - 0.5);
            spare = spare(fitted, area, blocks);
        }
        double gap = Math.min(2 * fitted.em(), Math.max(0, spare) / Math.max(1, blocks.size() - 1));
        double y = area.getY();
        Page page = sized(fitted.em());
        for (Block block : blocks) {
            y += block.place(page, area.getX(), y, area.getWidth()) + gap;
        }
    }

    private static double spare(Look look, Rectangle2D area, List<Block> blocks) {
        Page measure = new Page(null, look);
        return area.getHeight()
                - blocks.stream()
                        .mapToDouble(block -> block.place(measure, 0, 0, area.getWidth()))
                        .sum();
    }

    public static Look resized(Look look, double em) {
        return new Look(look.palette(), em, look.print(), look.leastText(), look.finish());
    }

    /** The same page in another size of type. */
    public Page sized(double newEm) {
        return new Page(
                pen == null ? null : pen.graphics(), resized(look, look.isOnPaper() ? Math.min(em, newEm) : newEm));
    }

    /** For a painter that takes no page. A page that only measures has none. */
    public Graphics2D graphics() {
        return Objects.requireNonNull(pen).graphics();
    }

    public Font body() {
        return look.legible(Typeface.regular(bodySize()));
    }

    public Font strong() {
        return look.legible(Typeface.bold(bodySize()));
    }

    public Font small() {
        return look.legible(Typeface.regular(em));
    }

    public double lineHeight() {
        return LEADING * Math.max(look.leastText(), bodySize());
    }

    private double bodySize() {
        return look.isOnPaper() ? em : BODY * em;
    }

    public void fill(Shape shape, Color colour) {
        if (pen != null) {
            pen.fill(shape, colour);
        }
    }

    public void draw(Shape shape, Color colour, double weight) {
        if (pen != null) {
            pen.draw(shape, colour, look.stroke(weight));
        }
    }

    /** Writes one line from {@code x}, centred on {@code y}, in smaller type if it is wider than the room. */
    public void left(String text, Font font, Color colour, double x, double y, double room) {
        if (pen != null) {
            Font fitted = look.legible(Pen.fitted(text, font, room));
            pen.text(shortened(text, fitted, room), fitted, colour, x, y);
        }
    }

    /** One line in a box, centred on its height. */
    public void left(String text, Font font, Color colour, Rectangle2D box) {
        left(text, font, colour, box.getX(), box.getCenterY(), box.getWidth());
    }

    public void right(String text, Font font, Color colour, double x, double y) {
        left(text, font, colour, x - Pen.width(text, font), y, Double.POSITIVE_INFINITY);
    }

    public void centred(String text, Font font, Color colour, double x, double y, double room) {
        if (pen != null) {
            Font fitted = look.legible(Pen.fitted(text, font, room));
            pen.centred(shortened(text, fitted, room), fitted, colour, x, y);
        }
    }

    public void centred(String text, Font font, Color colour, Rectangle2D box) {
        centred(text, font, colour, box.getCenterX(), box.getCenterY(), box.getWidth());
    }

    /** Where type may shrink no further, a line that is too long loses its end. */
    private String shortened(String text, Font font, double room) {
        if (!look.isForSlides() || Pen.width(text, font) <= room + 0.3 * em) {
            return text;
        }
        look.finish().plotted().requireRoom(false);
        return Lettering.cut(text, font, room);
    }

    /** A heading, with a few words on the right. Gives its height. */
    public double heading(String text, String aside, Color asideColour, double x, double y, double width) {
        double asideWidth = aside.isEmpty() ? 0 : Pen.width(aside, strong()) + 0.5 * em;
        left(
                text,
                Typeface.bold(look.isOnPaper() ? em : HEADING * em),
                palette.ink(),
                x,
                y + 0.85 * em,
                width - asideWidth);
        right(aside, strong(), asideColour, x + width, y + 0.85 * em);
        return 1.9 * em;
    }

    public double heading(String text, double x, double y, double width) {
        return heading(text, "", palette.ink(), x, y, width);
    }

    /** Gives its height. */
    public double paragraph(String text, Font font, Color colour, double x, double y, double width) {
        List<String> lines = Lettering.wrapped(text, font, width);
        double pitch = LEADING * font.getSize2D();
        for (int line = 0; line < lines.size(); line++) {
            left(lines.get(line), font, colour, x, y + (line + 0.5) * pitch, Double.POSITIVE_INFINITY);
        }
        return lines.size() * pitch;
    }

    public double paragraph(String text, double x, double y, double width) {
        return paragraph(text, body(), palette.softInk(), x, y, width);
    }

    public Shape box(double x, double y, double width, double height) {
        double corner = Math.min(0.55 * em, Math.min(width, height));
        return new RoundRectangle2D.Double(x, y, Math.max(0, width), height, corner, corner);
    }

    /** A box with a few letters in it. */
    public void cell(String text, Color ground, double x, double y, double width, double height) {
        fill(box(x, y, width, height), ground);
        centred(
                look.isForSlides() && Pen.width(text, look.legible(Typeface.bold(1))) > width ? "" : text,
                Typeface.bold(Math.min(Math.min(0.62 * height, 1.25 * width), 1.5 * em)),
                palette.readableOn(ground),
                x + width / 2,
                y + height / 2,
                Math.max(0.86 * width, width - 0.5 * em));
    }

    public void arrow(double fromX, double fromY, double toX, double toY, Color colour) {
        double head = 0.45 * em;
        Point2D tip = Pen.towards(new Point2D.Double(toX, toY), new Point2D.Double(fromX, fromY), head);
        draw(new Line2D.Double(fromX, fromY, tip.getX(), tip.getY()), colour, 1.8);
        fill(Pen.polygon(3, tip.getX(), tip.getY(), head, Math.atan2(toX - fromX, fromY - toY)), colour);
    }

    /** A label over a picture that points up at a place in it, and keeps within the area. */
    public void callout(String text, double x, double y, Rectangle2D area) {
        double pad = 0.5 * em;
        double width = Math.min(Math.min(24 * em, area.getWidth()), Pen.width(text, body()) + 2.2 * pad);
        double height = new Page(null, look).paragraph(text, 0, 0, width - 2 * pad) + pad;
        double left = Math.max(area.getX(), Math.min(area.getMaxX() - width, x - width / 2));
        double top = Math.max(area.getY(), Math.min(area.getMaxY() - height, y + pad));
        fill(box(left - 2, top - 2, width + 4, height + 4), palette.panel());
        fill(Pen.polygon(3, x, top, 1.4 * pad, 0), palette.ink());
        fill(box(left, top, width, height), palette.ink());
        paragraph(text, body(), palette.panel(), left + pad, top + pad / 2, width - 2 * pad);
    }

    /** A chart over the rounds under its title, with an explanation over it unless that is empty. */
    public Optional<RoundAxis> chart(String title, LineChart chart, Box area, String explanation) {
        if (!look.isOnPaper() && !look.finish().bare()) {
            left(title, strong(), palette.ink(), area.cutTop(1.9 * em));
        }
        chart.draw(graphics(), area);
        if (!explanation.isEmpty()) {
            callout(explanation, area.getCenterX(), area.getCenterY(), area);
        }
        return Optional.of(chart);
    }
}
