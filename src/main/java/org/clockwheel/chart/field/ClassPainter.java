package org.clockwheel.chart.field;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.Calm;
import org.clockwheel.chart.internal.agents.AgentMarks;
import org.clockwheel.simulation.live.Beat;
import org.clockwheel.simulation.live.Portrait;
import org.clockwheel.simulation.live.Pupil;
import org.clockwheel.simulation.live.Rank;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;

/** Writes a small class's numbers, messages and pulls over the field, so that a round can be checked by hand. */
public final class ClassPainter {
    private final Pen pen;
    private final Look look;
    private final Palette palette;

    public ClassPainter(Graphics2D graphics, Look look) {
        pen = new Pen(graphics);
        this.look = look;
        palette = look.palette();
    }

    /** @deprecated A class's pulls are shown by {@link #paintPullsUnderWay}. */
    @Deprecated
    public void paintPulls(Snapshot snapshot, FieldLayout layout) {
        for (int agent = 0; agent < layout.agents(); agent++) {
            Point2D to = layout.centre(agent);
            snapshot.pupils().get(agent).pulls().stream()
                    .flatMap(pull -> pull.senders().stream())
                    .forEach(sender -> pen.arrow(
                            layout.centre(sender), to, 0.52 * layout.pitch(), palette.softInk(), look.stroke(1.3)));
        }
    }

    /** Each pull as a message on its way from its sender, in the sender's shade. */
    public void paintPullsUnderWay(Snapshot snapshot, FieldLayout layout, double travelled) {
        AgentMarks.judging(pen, look, snapshot.tableau())
                .pullsUnderWay(snapshot, layout::centre, layout.pitch(), travelled);
    }

    /** Both the values and the names. */
    public void paintLabels(Snapshot snapshot, FieldLayout layout, Point2D middle) {
        paintValues(snapshot, layout);
        paintNames(layout, middle);
    }

    /** Each agent bears the value that it is coloured by, or during a round the message that it displays. */
    public void paintValues(Snapshot snapshot, FieldLayout layout) {
        boolean midRound = snapshot.playback().beat() != Beat.UPDATE;
        boolean readable = !snapshot.playback().moving()
                || snapshot.playback().roundsPerSecond() <= Calm.READABLE_CHANGES_PER_SECOND;
        double pitch = layout.pitch();
        Portrait portrait = snapshot.tableau().portrait();
        AgentMarks marks = AgentMarks.judging(pen, look, snapshot.tableau());
        for (int agent = 0; agent < layout.agents(); agent++) {
            Point2D at = layout.centre(agent);
            Pupil pupil = snapshot.pupils().get(agent);
            if (midRound) {
                // Covers the agent's dot, and leaves the corners of a source's or a liar's larger mark.
                pen.fill(Pen.disc(at.getX(), at.getY(), 0.42 * pitch), palette.panel());
                card(Words.binary(pupil.displayed(), snapshot.protocol().messageBits()), at, pitch);
            } else if (readable && portrait.rank(agent) == Rank.ORDINARY) {
                pen.fill(Pen.disc(at.getX(), at.getY(), 0.55 * pitch), palette.panel());
                marks.numbered(
                        AgentMarks.valueIn(snapshot.tableau(), agent),
                        portrait.shade(agent),
                        AgentMarks.colourOf(portrait, agent, palette),
                        at,
                        pitch);
            }
        }
    }

    private void paintNames(FieldLayout layout, Point2D middle) {
        double pitch = layout.pitch();
        for (int agent = 0; agent < layout.agents(); agent++) {
            Point2D at = layout.centre(agent);
            double outward = 0.95 * pitch / at.distance(middle);
            pen.centred(
                    Integer.toString(agent),
                    look.legible(Typeface.regular(Math.min(0.85 * look.em(), 0.5 * pitch))),
                    palette.softInk(),
                    at.getX() + (at.getX() - middle.getX()) * outward,
                    at.getY() + (at.getY() - middle.getY()) * outward);
        }
    }

    private void card(String bits, Point2D at, double pitch) {
        pen.fill(
                new RoundRectangle2D.Double(
                        at.getX() - 0.49 * pitch,
                        at.getY() - 0.33 * pitch,
                        0.98 * pitch,
                        0.66 * pitch,
                        0.25 * pitch,
                        0.25 * pitch),
                palette.get("carried-bit"));
        Font font = Pen.fitted(bits, Typeface.bold(0.5 * pitch), 0.9 * pitch);
        if (look.allows(font)) {
            pen.centred(bits, font, palette.get("on-bit"), at.getX(), at.getY());
        }
    }
}
