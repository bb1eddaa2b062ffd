package org.clockwheel.chart.wheel;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.protocol.Schedule;
import org.clockwheel.simulation.live.Histogram;
import org.clockwheel.simulation.live.Tableau;

/** Draws the ring of a rule's phases. Each is as bright as the share of agents that believe they are in it. */
final class PhasePainter {
    private static final double SMALLEST_NAME = 9;

    private final Pen pen;
    private final Look look;

    PhasePainter(Pen pen, Look look) {
        this.pen = pen;
        this.look = look;
    }

    void paint(Ring ring, Schedule schedule, Tableau tableau, boolean blurred) {
        double period = (double) schedule.period();
        double gap = 0.6 * look.line(1) / ring.length();
        for (int kind = 0; kind < schedule.kinds().size(); kind++) {
            boolean current = !blurred && kind == tableau.reading().phaseKind();
            Color colour = look.palette().faded(look.palette().phase(kind), current ? 1 : 0.42);
            double first = 1;
            double last = 0;
            Path2D notches = new Path2D.Double();
            for (Schedule.Phase phase : schedule.phases()) {
                if (phase.kind() == kind) {
                    first = Math.min(first, phase.start() / period);
                    last = Math.max(last, phase.end() / period);
                    notches.append(
                            new Line2D.Double(
                                    ring.point(last, ring.inner()),
                                    ring.point(last, ring.band(0, 0.18).outer())),
                            false);
                }
            }
            pen.fill(ring.sector(first + gap, last - gap), colour);
            pen.draw(notches, look.palette().panel(), look.stroke(1.2));
            name(ring, schedule.kinds().get(kind), first, last, look.palette().readableOn(colour));
        }
        if (!blurred) {
            tableau.times().ifPresent(times -> crowd(ring.band(0.86, 1), times));
            if (tableau.reading().phaseKind() >= 0) {
                new DialPainter(pen, look).hand(ring, (tableau.reading().time() + 0.5) / period);
            }
        }
    }

    /** A thin rim that shows where in the period the agents are. */
    private void crowd(Ring rim, Histogram times) {
        Dial dial = new Dial(rim, times, 0, false);
        for (int bin = 0; bin < times.bins(); bin++) {
            double share = times.shares().get(bin);
            if (share > 0) {
                pen.fill(
                        DialPainter.cell(dial, bin),
                        look.palette().faded(look.palette().ink(), 0.3 + 0.7 * Math.sqrt(share)));
            }
        }
    }

    /** Writes along the ring, letter by letter, and upright in the lower half too. */
    private void name(Ring ring, String name, double from, double to, Color colour) {
        Font font = Pen.fitted(
                name,
                Typeface.regular(Math.min(0.68 * ring.thickness(), 1.25 * look.em())),
                0.92 * (to - from) * ring.length());
        if (font.getSize2D() < SMALLEST_NAME) {
            return;
        }
        double centre = ring.angle((from + to) / 2, ring.middle());
        double direction = Math.cos(centre) < -0.3 ? -1 : 1;
        double along = -Pen.width(name, font) / 2;
        AffineTransform upright = pen.graphics().getTransform();
        for (int index = 0; index < name.length(); index++) {
            String letter = name.substring(index, index + 1);
            double width = Pen.width(letter, font);
            double angle = centre + direction * (along + width / 2) / ring.middle();
            pen.graphics()
                    .translate(
                            ring.centreX() + ring.middle() * Math.sin(angle),
                            ring.centreY() - ring.middle() * Math.cos(angle));
            pen.graphics().rotate(direction > 0 ? angle : angle + Math.PI);
            pen.centred(letter, font, colour, 0, -0.08 * font.getSize2D());
            pen.graphics().setTransform(upright);
            along += width;
        }
    }
}
