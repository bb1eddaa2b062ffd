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
    private static final int GLOW_STEPS = 20;
    private static final double GLOW_LENGTH = 0.24;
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
        double filled = digit.agreed() ? 1 : digit.share();
        // A ring that is mostly full takes its label in, so that only what is missing shows as a gap.
        boolean mostly = filled > MOSTLY;
        pen.fill(ring.whole(), mostly ? colour : palette.get("track"));
        if (filled > 0 && filled < 1) {
            pen.fill(
                    mostly ? ring.band(-0.02, 1.02).sector(filled, 1) : ring.sector(0, filled),
                    mostly ? palette.get("track") : colour);
        }
        if (digit.agreed() && !dial.pinned()) {
            glow(ring, handOf(dial), colour);
        }
        notches(dial);
    }

    private static double handOf(Dial dial) {
        return (dial.hand() + 0.5) / dial.histogram().range();
    }

    /** The way that the bead has come. */
    private void glow(Ring ring, double hand, Color colour) {
        Ring closed = new Ring(ring.centreX(), ring.centreY(), ring.inner(), ring.outer(), 0);
        double end = ring.angle(hand, ring.middle()) / (2 * Math.PI);
        for (int step = 0; step < GLOW_STEPS; step++) {
            double from = end - GLOW_LENGTH * (1 - (double) step / GLOW_STEPS);
            pen.fill(
                    closed.sector(from, Math.min(end, from + 1.3 * GLOW_LENGTH / GLOW_STEPS)),
                    Palette.mix(colour, Color.WHITE, 0.34 * Math.pow((step + 1.0) / GLOW_STEPS, 2)));
        }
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

    void beads(Dial dial, double textSize) {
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
                        palette.converging());
            }
        }
        bead(
                dial.ring().point(handOf(dial), dial.ring().middle()),
                Long.toString(dial.hand()),
                radius,
                textSize,
                palette.ink());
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
