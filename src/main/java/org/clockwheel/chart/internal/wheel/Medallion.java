package org.clockwheel.chart.internal.wheel;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.Calm;
import org.clockwheel.protocol.Goal;
import org.clockwheel.simulation.history.Agreement;
import org.clockwheel.text.Words;

/**
 * The verdict in the middle of the wheel. It fills up as agents reach the goal. Rings that have all locked would pass
 * for success, so only this says whether the goal is met.
 */
record Medallion(Pen pen, Look look, Wheel wheel) {
    /** In ems. A smaller word under the number would only be a smudge. */
    private static final double LEAST_WORD = 0.8;

    private double radius() {
        return 0.92 * wheel.hub().medallion();
    }

    private Point2D middle() {
        return wheel.hub().middle();
    }

    void paint() {
        Palette palette = look.palette();
        Agreement output = wheel.subject().tableau().reading().output();
        Shape disc = Pen.disc(middle().getX(), middle().getY(), radius());
        // Outputs that may be right by luck get no green.
        boolean lucky = output.agreed() && !wheel.subject().met();
        if (lucky) {
            pen.draw(disc, palette.softInk(), look.dashed(1.6, 3, 3));
        } else {
            Area level = new Area(disc);
            level.intersect(new Area(new Rectangle2D.Double(
                    middle().getX() - radius(),
                    middle().getY() + radius() * (1 - 2 * output.share()),
                    2 * radius(),
                    2 * radius())));
            pen.fill(disc, palette.dissenting());
            pen.fill(level, palette.agreeing());
            pen.draw(disc, palette.ink(), look.stroke(2.4));
        }
        if (wheel.success() > 0) {
            pen.fill(
                    Pen.disc(middle().getX(), middle().getY(), (radius() + 0.2 * look.em()) * wheel.success()),
                    palette.good());
        }
        if (wheel.success() > 0.5) {
            success();
        } else {
            share(
                    output,
                    lucky ? palette.ink() : palette.panel(),
                    lucky ? "for now" : wheel.subject().tableau().rightBit().isPresent() ? "right" : "agree");
        }
    }

    private void share(Agreement output, Color ink, String word) {
        String share = Words.percent(output.share()).replace("\u00a0", "");
        Font large = Pen.fitted(share, Typeface.bold(0.74 * radius()), 1.65 * radius());
        Font small = smallFont(word);
        double rise = isLegible(small) ? 0.17 * radius() : 0;
        if (look.allows(large)) {
            pen.centred(share, large, ink, middle().getX(), middle().getY() - rise);
        }
        if (isLegible(small)) {
            pen.centred(word, small, ink, middle().getX(), middle().getY() + 0.42 * radius());
        }
    }

    /** A tick, over the time if the goal is a clock and it can be read. */
    private void success() {
        WheelSubject subject = wheel.subject();
        Color ink = look.palette().readableOn(look.palette().good());
        long time = subject.tableau().face().time();
        // The longest time sets the type, so that it does not change as the clock counts.
        Font font = smallFont("time " + (subject.protocol().outputs() - 1));
        boolean timed = subject.protocol().goal() == Goal.CLOCK
                && Calm.canRead(subject.pace(), subject.roundsPerStep(-1))
                && isLegible(font);
        double size = (timed ? 0.8 : 1) * radius();
        double x = middle().getX();
        double y = middle().getY() - (timed ? 0.3 * radius() : 0);
        Path2D tick = new Path2D.Double();
        tick.moveTo(x - 0.45 * size, y + 0.03 * size);
        tick.lineTo(x - 0.12 * size, y + 0.36 * size);
        tick.lineTo(x + 0.46 * size, y - 0.32 * size);
        pen.draw(tick, ink, new BasicStroke((float) (0.2 * size), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        if (timed) {
            pen.centred("time " + time, font, ink, x, middle().getY() + 0.36 * radius());
        }
    }

    private Font smallFont(String text) {
        return Pen.fitted(text, Typeface.bold(0.42 * radius()), 1.55 * radius());
    }

    private boolean isLegible(Font font) {
        return look.allows(font) && font.getSize2D() >= LEAST_WORD * look.em();
    }
}
