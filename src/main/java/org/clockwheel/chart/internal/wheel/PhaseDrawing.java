package org.clockwheel.chart.internal.wheel;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.protocol.Schedule;
import org.clockwheel.words.Labels;

/** Draws the ring of a period's phases, and inside it where the agents are in the period. */
record PhaseDrawing(Pen pen, Look look, WheelSubject subject, WheelRing ring) {

    void paint() {
        Palette palette = look.palette();
        Schedule schedule = subject.protocol().schedule().orElseThrow();
        Band names = PhaseRings.namesOf(ring.band());
        double hairline = 0.07 * look.em() / names.radius();
        for (int kind = 0; kind < schedule.kinds().size(); kind++) {
            Color ground = palette.phaseGround(kind, schedule.kinds().size());
            double first = Band.TURN;
            double last = 0;
            for (Schedule.Phase phase : schedule.phases()) {
                if (phase.kind() == kind) {
                    double from = edge(phase.start());
                    double to = edge(phase.end());
                    double parting = to - from > 6 * hairline ? hairline : 0;
                    pen.draw(
                            names.arc(from + parting, to - parting),
                            ground,
                            new BasicStroke((float) names.thickness(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
                    first = Math.min(first, from);
                    last = to;
                }
            }
            name(kind, names, first, last, ground);
            if (kind == presentKind(schedule)) {
                for (double side : new double[] {0.04, 0.96}) {
                    pen.draw(
                            names.part(side, side).arc(first, last),
                            palette.ink(),
                            new BasicStroke(
                                    (float) (0.1 * names.thickness()), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
                }
            }
        }
        // A scattered agent is a short needle of its own.
        Band tips = ring.band().part(0, 0.34);
        ring.specks().values().stream()
                .distinct()
                .forEach(angle -> pen.draw(
                        new Line2D.Double(
                                tips.part(0, 0).at(angle), tips.part(1, 1).at(angle)),
                        palette.dissenting(),
                        new BasicStroke((float) (0.09 * ring.band().thickness()))));
        Band lane = ring.lane();
        if (ring.camps().isEmpty() && ring.locked() > 0) {
            // The agents go round together, too fast for a pointer.
            pen.draw(lane.middleLine(), palette.agreeing(), new BasicStroke((float) (0.35 * lane.thickness())));
        }
        for (int index = ring.camps().size() - 1; index >= 0; index--) {
            pin(ring.camps().get(index));
        }
    }

    /** A camp's place in the period. The leader has a needle across the names, like the cascade's line for now. */
    private void pin(CampMark camp) {
        Palette palette = look.palette();
        Point2D at = ring.lane().at(camp.angle());
        double radius = (0.62 + 0.2 * camp.lead()) * camp.girth();
        if (camp.lead() > 0.5) {
            Line2D needle = new Line2D.Double(at, ring.band().part(1, 1).at(camp.angle()));
            float width = (float) (0.1 * ring.band().thickness());
            pen.draw(
                    needle,
                    palette.panel(),
                    new BasicStroke(1.9f * width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
            pen.draw(needle, palette.ink(), new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
        }
        Shape head = Pen.disc(at.getX(), at.getY(), radius);
        pen.draw(head, palette.panel(), look.stroke(2.4));
        pen.fill(head, Palette.mix(palette.dissenting(), palette.ink(), camp.lead()));
    }

    /** The kind of phase that the leading camp is in, which is outlined; or −1. */
    private int presentKind(Schedule schedule) {
        return ring.camps().stream()
                .filter(camp -> camp.lead() > 0.5)
                .findFirst()
                .map(camp -> schedule.at(camp.value()).kind())
                .orElse(-1);
    }

    /** Where a time begins. */
    private double edge(long time) {
        return Band.TURN * ((double) time - 0.5) / (double) ring.range();
    }

    private void name(int kind, Band names, double from, double to, Color ground) {
        String name = Labels.phase(kind, subject.protocol());
        RingWords words = new RingWords(subject, look, ring.layer(), names);
        Font font = Pen.fitted(name, words.font(), Math.min(names.longestText(), 0.92 * (to - from) * names.radius()));
        if (to > from && words.takes(font)) {
            double width = Pen.width(name, font);
            Band line =
                    new Band(names.centre(), names.radius() - width * width / (20 * names.radius()), names.thickness());
            // The name lies over the partings between phases of its kind.
            double half = 0.53 * width / names.radius();
            pen.draw(
                    names.arc((from + to) / 2 - half, (from + to) / 2 + half),
                    ground,
                    new BasicStroke((float) names.thickness(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
            RingDrawing.along(pen, line, name, font, look.palette().readableOn(ground), (from + to) / 2);
        }
    }
}
