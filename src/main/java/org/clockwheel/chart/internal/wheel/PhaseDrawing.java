package org.clockwheel.chart.internal.wheel;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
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
        }
        RingDrawing.specks(pen, look, ring);
        Band lane = ring.lane();
        if (ring.camps().isEmpty() && ring.locked() > 0) {
            // The agents go round together, too fast for a pointer.
            pen.draw(lane.middleLine(), palette.agreeing(), new BasicStroke((float) (0.35 * lane.thickness())));
        }
        for (CampMark camp : ring.camps()) {
            Color colour = Palette.mix(palette.dissenting(), palette.agreeing(), camp.lead());
            if (camp.lead() > 0.5) {
                Point2D at = Band.polar(lane.centre(), camp.angle(), lane.radius() - 0.08 * camp.girth());
                Shape pointer = Pen.polygon(3, at.getX(), at.getY(), 1.1 * camp.girth(), camp.angle());
                pen.draw(pointer, palette.panel(), look.stroke(3));
                pen.fill(pointer, colour);
            } else {
                RingDrawing.bar(pen, lane, camp, colour);
            }
        }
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
