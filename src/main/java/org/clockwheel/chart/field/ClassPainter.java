package org.clockwheel.chart.field;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.wheel.WheelPainter;
import org.clockwheel.simulation.Inspection;
import org.clockwheel.simulation.live.Beat;
import org.clockwheel.simulation.live.Pupil;
import org.clockwheel.simulation.live.Rank;
import org.clockwheel.simulation.live.Shade;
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

    /** The arrows go under the agents. With one agent inspected, only its own stand out. */
    public void paintPulls(Snapshot snapshot, FieldLayout layout) {
        List<Point2D> seats =
                IntStream.range(0, layout.agents()).mapToObj(layout::centre).toList();
        int inspected = snapshot.inspection().map(Inspection::agent).orElse(-1);
        Color colour = palette.faded(palette.softInk(), inspected < 0 ? 0.85 : 0.35);
        for (int agent = 0; agent < seats.size(); agent++) {
            pullsOf(snapshot.pupils().get(agent), seats, agent, layout.pitch(), colour, 1.3);
        }
        if (inspected >= 0) {
            pullsOf(snapshot.pupils().get(inspected), seats, inspected, layout.pitch(), palette.ink(), 2.2);
        }
    }

    private void pullsOf(Pupil pupil, List<Point2D> seats, int agent, double pitch, Color colour, double weight) {
        pupil.pulls().stream()
                .flatMap(pull -> pull.senders().stream())
                .distinct()
                .forEach(sender -> pen.arrow(
                        seats.get(sender),
                        seats.get(agent),
                        via(seats, sender, agent, pitch),
                        0.52 * pitch,
                        colour,
                        look.stroke(weight)));
    }

    /** An arrow between neighbours swings into the circle, where there is room to see it. */
    private static Point2D via(List<Point2D> seats, int sender, int agent, double pitch) {
        Point2D middle = new Point2D.Double(
                seats.stream().mapToDouble(Point2D::getX).average().orElseThrow(),
                seats.stream().mapToDouble(Point2D::getY).average().orElseThrow());
        double length = seats.get(sender).distance(seats.get(agent));
        return Pen.towards(
                Pen.towards(seats.get(sender), seats.get(agent), length / 2),
                middle,
                Math.max(0, 2 * pitch - 0.25 * length));
    }

    /** Each agent bears its output, or during a round the message that it displays. */
    public void paintLabels(Snapshot snapshot, FieldLayout layout, Point2D middle) {
        boolean midRound = snapshot.playback().beat() != Beat.UPDATE;
        boolean readable = !snapshot.playback().moving()
                || snapshot.playback().roundsPerSecond() <= WheelPainter.READABLE_CHANGES_PER_SECOND;
        double pitch = layout.pitch();
        for (int agent = 0; agent < layout.agents(); agent++) {
            Point2D at = layout.centre(agent);
            Pupil pupil = snapshot.pupils().get(agent);
            if (midRound) {
                // Covers the agent's dot, and leaves the corners of a source's or a liar's larger mark.
                pen.fill(Pen.disc(at.getX(), at.getY(), 0.42 * pitch), palette.panel());
                card(Words.binary(pupil.displayed(), snapshot.protocol().messageBits()), at, pitch);
            } else if (readable && snapshot.tableau().portrait().rank(agent) == Rank.ORDINARY) {
                value(
                        Long.toString(pupil.output()),
                        snapshot.tableau().portrait().shade(agent),
                        at,
                        pitch);
            }
            double outward = 0.95 * pitch / at.distance(middle);
            pen.centred(
                    Integer.toString(agent),
                    look.legible(Typeface.regular(Math.min(0.85 * look.em(), 0.5 * pitch))),
                    palette.softInk(),
                    at.getX() + (at.getX() - middle.getX()) * outward,
                    at.getY() + (at.getY() - middle.getY()) * outward);
        }
    }

    private void value(String text, Shade shade, Point2D at, double pitch) {
        Color ground = palette.get(Palette.shadeName(shade));
        pen.fill(Pen.disc(at.getX(), at.getY(), 0.44 * pitch), ground);
        label(text, 0.74, palette.readableOn(ground), at, pitch);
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
        label(bits, 0.9, palette.get("on-bit"), at, pitch);
    }

    private void label(String text, double shareOfPitch, Color colour, Point2D at, double pitch) {
        Font font = Pen.fitted(text, Typeface.bold(0.5 * pitch), shareOfPitch * pitch);
        if (look.allows(font)) {
            pen.centred(text, font, colour, at.getX(), at.getY());
        }
    }
}
