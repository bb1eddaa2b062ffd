package org.clockwheel.chart.wheel;

import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.simulation.live.Histogram;
import org.clockwheel.text.Words;

/** Draws a dial: each value glows with the share of agents that hold it, so chaos is a haze and agreement one sector. */
final class DialPainter {
    private static final int MOST_NUMBERED = 16;
    private static final double SMALLEST_NUMERAL = 13;
    private static final int HALO_BINS = 2;

    private final Pen pen;
    private final Look look;

    DialPainter(Pen pen, Look look) {
        this.pen = pen;
        this.look = look;
    }

    void paint(Dial dial, Color colour, double numeralSize) {
        Histogram histogram = dial.histogram();
        Ring ring = dial.ring();
        int bins = histogram.bins();
        Color track = look.palette().get("track");
        pen.fill(ring.sector(0, 1), track);
        for (int bin = 0; bin < bins; bin++) {
            if (histogram.shares().get(bin) > 0) {
                pen.fill(cell(dial, bin), glow(track, colour, histogram.shares().get(bin)));
            }
        }
        if (bins > MOST_NUMBERED) {
            halo(dial, track, colour);
        }
        boolean numbered = !dial.pinned() && numeralSize >= SMALLEST_NUMERAL && bins <= MOST_NUMBERED;
        if (bins <= MOST_NUMBERED) {
            divide(dial);
        }
        if (numbered) {
            for (int bin = 0; bin < bins; bin++) {
                Color ground = glow(track, colour, histogram.shares().get(bin));
                numeral(
                        dial,
                        bin,
                        numeralSize,
                        Palette.mix(ground, look.palette().readableOn(ground), bin == dial.hand() ? 1 : 0.75));
            }
        } else if (!dial.pinned() && ring.thickness() > 3 * numeralSize) {
            for (int bin = 0; bin < bins; bin += Math.max(1, bins / 8)) {
                numeral(dial, bin, numeralSize, look.palette().ink());
            }
        }
        hand(ring, dial.centre(histogram.binOf(dial.hand())));
    }

    /** Where a sector is only a sliver, a majority's light spills onto its emptier neighbours. */
    private void halo(Dial dial, Color track, Color colour) {
        Histogram histogram = dial.histogram();
        int peak = histogram.binOf(dial.hand());
        double share = histogram.shares().get(peak);
        for (int away = -HALO_BINS; away <= HALO_BINS && share > 0.5; away++) {
            int bin = Math.floorMod(peak + away, histogram.bins());
            double spill = share * share * Math.pow(0.45, Math.abs(away));
            if (histogram.shares().get(bin) < spill) {
                pen.fill(cell(dial, bin), glow(track, colour, spill));
            }
        }
    }

    private static Color glow(Color track, Color colour, double share) {
        return share == 0 ? track : Palette.mix(track, colour, 0.13 + 0.87 * Math.pow(share, 0.8));
    }

    private void divide(Dial dial) {
        Path2D lines = new Path2D.Double();
        for (int bin = 0; bin < dial.histogram().bins(); bin++) {
            double at = dial.start(bin);
            if (at > 1e-6) {
                lines.append(
                        new Line2D.Double(
                                dial.ring().point(at, dial.ring().inner()),
                                dial.ring().point(at, dial.ring().outer())),
                        false);
            }
        }
        pen.draw(lines, look.palette().panel(), look.stroke(1.5));
    }

    private void numeral(Dial dial, int bin, double size, Color colour) {
        String text = Words.number(dial.histogram().firstValue(bin));
        Font font = Pen.fitted(text, Typeface.regular(size), 1.6 * dial.ring().thickness());
        // On a thin ring the hand would cover its own numeral.
        boolean crowded =
                bin == dial.histogram().binOf(dial.hand()) && dial.ring().thickness() < 3 * size;
        double aside = crowded
                ? Math.min(
                        1.1 * size / dial.ring().length(),
                        0.3 / dial.histogram().bins())
                : 0;
        Point2D at = dial.ring()
                .point(
                        dial.centre(bin) + aside,
                        dial.ring().middle() + 0.06 * dial.ring().thickness());
        pen.centred(text, font, colour, at.getX(), at.getY());
    }

    /** A pointer on the ring's inner edge. */
    void hand(Ring ring, double fraction) {
        double size = Math.min(Math.max(0.3 * ring.thickness(), 0.42 * look.em()), 0.75 * look.em());
        Point2D at = ring.point(fraction, ring.inner());
        Shape pointer = Pen.polygon(3, at.getX(), at.getY(), size, ring.angle(fraction, ring.inner()));
        pen.draw(pointer, look.palette().panel(), look.stroke(1.5));
        pen.fill(pointer, look.palette().ink());
    }

    static Shape cell(Dial dial, int bin) {
        double from = dial.start(bin);
        double to = from + 1.0 / dial.histogram().bins();
        Path2D cell = new Path2D.Double(dial.ring().sector(from, Math.min(1, to)));
        if (to > 1 + 1e-6) {
            cell.append(dial.ring().sector(0, to - 1), false);
        }
        return cell;
    }
}
