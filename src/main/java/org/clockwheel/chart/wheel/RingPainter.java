package org.clockwheel.chart.wheel;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.simulation.insight.ClockFace;
import org.clockwheel.simulation.live.Histogram;

/**
 * Draws a counter's ring. It fills with the share of agents that hold the commonest value, so an agreed ring is whole.
 * A bead shows that value, and goes round as the counter steps. Smaller beads are rival camps.
 */
final class RingPainter {
    static final double MOSTLY = 0.75;

    private static final int MOST_NOTCHES = 64;

    private static final double SMALLEST_CAMP = 0.15;

    private final Pen pen;
    private final Look look;
    private final Palette palette;

    RingPainter(Pen pen, Look look) {
        this.pen = pen;
        this.look = look;
        palette = look.palette();
    }

    void paint(Dial dial, ClockFace.Digit digit, Color colour) {
        Ring ring = dial.ring();
        // Even one agent that differs leaves a gap that can be seen.
        double filled = digit.share() == 1 ? 1 : Math.min(digit.share(), 0.993);
        // A ring that is mostly full takes its label in, so that only what is missing shows as a gap.
        boolean mostly = filled > MOSTLY;
        pen.fill(mostly ? ring.whole() : ring.sector(0, 1), mostly ? colour : palette.differing());
        if (filled > 0 && filled < 1) {
            pen.fill(
                    mostly ? ring.band(-0.02, 1.02).sector(filled, 1) : ring.sector(0, filled),
                    mostly ? palette.differing() : colour);
        }

        notches(dial);
    }

    private void notches(Dial dial) {
        long values = dial.histogram().range();
        Ring ring = dial.ring();
        Path2D marks = new Path2D.Double();
        for (int value = 1; value < values && values <= MOST_NOTCHES; value++) {
            double at = (double) value / values;
            marks.append(
                    new Line2D.Double(
                            ring.point(at, ring.inner()),
                            ring.point(at, ring.band(0, 0.28).outer())),
                    false);
        }
        pen.draw(marks, palette.panel(), look.stroke(1.2));
    }

    private static Point2D tip(Dial dial, double behind) {
        double range = (double) dial.histogram().range();
        return dial.ring()
                .point(
                        ((double) dial.hand() + 0.5 - behind + range) / range % 1,
                        dial.ring().middle());
    }

    /** The line from the hub that makes a bead the tip of a clock's hand. */
    void hand(Dial dial, double hub, double behind) {
        Point2D tip = tip(dial, behind);
        Line2D hand = new Line2D.Double(
                Pen.towards(
                        new Point2D.Double(dial.ring().centreX(), dial.ring().centreY()), tip, hub),
                tip);
        pen.draw(hand, palette.panel(), look.stroke(4.5));
        pen.draw(hand, palette.ink(), look.stroke(1.8));
    }

    /** The main bead is drawn so many steps behind its value, while it turns. */
    void beads(Dial dial, double textSize, double behind) {
        Histogram histogram = dial.histogram();
        double radius = Math.min(0.5 * dial.ring().thickness() + 1, 1.05 * textSize);
        double largest = histogram.shares().get(histogram.binOf(dial.hand()));
        // Where the agents are spread evenly, the next largest camps mean nothing.
        double least = Math.max(SMALLEST_CAMP, 1.5 / histogram.bins());
        for (int bin = 0; bin < histogram.bins() && histogram.bins() == histogram.range(); bin++) {
            if (bin != dial.hand() && histogram.shares().get(bin) >= Math.min(least, 0.4) && largest > 0.4) {
                bead(
                        dial.ring().point(dial.centre(bin), dial.ring().middle()),
                        Integer.toString(bin),
                        0.8 * radius,
                        textSize,
                        palette.bad());
            }
        }
        bead(tip(dial, behind), Long.toString(dial.hand()), radius, textSize, palette.ink());
    }

    private void bead(Point2D at, String value, double radius, double textSize, Color colour) {
        Font font = look.legible(Typeface.bold(Math.min(textSize, 1.35 * radius)));
        String text = value.length() > 4 || look.leastText() > 1.7 * radius ? "" : value;
        double half = Math.max(radius, Pen.width(text, font) / 2 + 0.4 * radius);
        Shape shape = new RoundRectangle2D.Double(
                at.getX() - half, at.getY() - radius, 2 * half, 2 * radius, 2 * radius, 2 * radius);
        pen.fill(shape, palette.panel());
        pen.draw(shape, colour, look.stroke(1.2));
        pen.centred(text, font, colour, at.getX(), at.getY());
    }
}
