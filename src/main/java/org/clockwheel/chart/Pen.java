package org.clockwheel.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.QuadCurve2D;
import org.clockwheel.chart.internal.Lettering;

/** The few strokes that the wheel, the field and the figures are drawn with. */
public record Pen(Graphics2D graphics) {

    /** Half the height of a capital, as a share of the font's size. */
    private static final double HALF_CAP = 0.36;

    public void fill(Shape shape, Color colour) {
        graphics.setPaint(colour);
        graphics.fill(shape);
    }

    public void draw(Shape shape, Color colour, Stroke stroke) {
        graphics.setPaint(colour);
        graphics.setStroke(stroke);
        graphics.draw(shape);
    }

    public static double width(String text, Font font) {
        return Lettering.width(text, font);
    }

    /** The font, shrunk if the text would be wider than the room. */
    public static Font fitted(String text, Font font, double room) {
        double width = width(text, font);
        return width <= room ? font : font.deriveFont((float) Math.max(1, Math.floor(font.getSize2D() * room / width)));
    }

    /** Writes from {@code x}, with the capitals centred on {@code y}. */
    public void text(String text, Font font, Color colour, double x, double y) {
        graphics.setPaint(colour);
        Lettering.draw(graphics, text, font, x, y + HALF_CAP * font.getSize2D());
    }

    public void centred(String text, Font font, Color colour, double x, double y) {
        text(text, font, colour, x - width(text, font) / 2, y);
    }

    public static Shape disc(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    /** A regular polygon with a corner at {@code angle}, clockwise from the top. */
    public static Shape polygon(int corners, double x, double y, double radius, double angle) {
        Path2D path = new Path2D.Double();
        path.moveTo(x + radius * Math.sin(angle), y - radius * Math.cos(angle));
        for (int corner = 1; corner < corners; corner++) {
            double at = angle + 2 * Math.PI * corner / corners;
            path.lineTo(x + radius * Math.sin(at), y - radius * Math.cos(at));
        }
        path.closePath();
        return path;
    }

    /** An arrow between two discs of this radius. It bends, so that one each way can be told apart. */
    public void arrow(Point2D from, Point2D to, double clearance, Color colour, BasicStroke stroke) {
        arrow(
                from,
                to,
                new Point2D.Double((from.getX() + to.getX()) / 2, (from.getY() + to.getY()) / 2),
                clearance,
                colour,
                stroke);
    }

    /** As above, but drawn towards a point on its way. */
    public void arrow(Point2D from, Point2D to, Point2D via, double clearance, Color colour, BasicStroke stroke) {
        double length = from.distance(to);
        double head = 3.2 * stroke.getLineWidth();
        if (length < 1) {
            Point2D side =
                    via.distance(from) < 1 ? new Point2D.Double(from.getX() + clearance, from.getY() - clearance) : via;
            Point2D centre = towards(from, side, 1.15 * clearance);
            draw(disc(centre.getX(), centre.getY(), clearance * 0.5), colour, stroke);
            return;
        }
        Point2D bend = new Point2D.Double(
                via.getX() + (to.getY() - from.getY()) * 0.08, via.getY() - (to.getX() - from.getX()) * 0.08);
        Point2D start = towards(from, bend, clearance);
        Point2D end = towards(to, bend, clearance + head);
        draw(
                new QuadCurve2D.Double(start.getX(), start.getY(), bend.getX(), bend.getY(), end.getX(), end.getY()),
                colour,
                stroke);
        fill(
                polygon(3, end.getX(), end.getY(), head, Math.atan2(to.getX() - bend.getX(), bend.getY() - to.getY())),
                colour);
    }

    /** The point so far along the way, or its end. */
    public static Point2D towards(Point2D from, Point2D to, double distance) {
        double share = Math.min(1, distance / Math.max(1e-9, from.distance(to)));
        return new Point2D.Double(
                from.getX() + (to.getX() - from.getX()) * share, from.getY() + (to.getY() - from.getY()) * share);
    }
}
