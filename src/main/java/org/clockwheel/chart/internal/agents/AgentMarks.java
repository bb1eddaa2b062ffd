package org.clockwheel.chart.internal.agents;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.simulation.Inspection;
import org.clockwheel.simulation.insight.Crowd;
import org.clockwheel.simulation.insight.ValueBands;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.simulation.live.Portrait;
import org.clockwheel.simulation.live.Rank;
import org.clockwheel.simulation.live.Shade;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.simulation.live.Tableau;

/** The mark of one agent. Its outline repeats what its colour says, and sources and liars have shapes of their own. */
public record AgentMarks(Pen pen, Look look, Optional<Shade> wrong) {
    /** The size of a source's digit, as a share of its marker's. */
    public static final double DIGIT_SHARE = 0.66;

    public static final Set<Shade> OUT_OF_STEP = Set.of(Shade.AHEAD, Shade.FAR_AHEAD, Shade.BEHIND, Shade.FAR_BEHIND);

    /** Marks that cross out the agents that output the wrong bit. */
    public static AgentMarks judging(Pen pen, Look look, Tableau tableau) {
        return new AgentMarks(pen, look, wrongShade(tableau.portrait(), tableau.rightBit()));
    }

    public static Optional<Shade> wrongShade(Portrait portrait, OptionalLong rightBit) {
        return rightBit.isPresent() && portrait.lens().equals(Lens.OUTPUT)
                ? Optional.of(rightBit.getAsLong() == 1 ? Shade.ZERO : Shade.ONE)
                : Optional.empty();
    }

    /** The track of the {@link Crowd} that the agents are coloured by, if it is one. */
    public static OptionalInt trackOf(Tableau tableau) {
        Lens lens = tableau.portrait().lens();
        return switch (lens.kind()) {
            case LAYER -> OptionalInt.of(lens.index());
            case AUTO, OUTPUT -> OptionalInt.of(tableau.face().digits().size());
            case GAUGE, SPOKEN -> OptionalInt.empty();
        };
    }

    /** The agents that differ in what they are coloured by, if they are few. */
    public static int[] fewDissenters(Tableau tableau) {
        return trackOf(tableau).stream()
                .flatMap(tableau.face().crowd()::fewDissenters)
                .toArray();
    }

    /** The value that a seat's colour stands for, or nothing if the colour stands for a state. */
    public static String valueIn(Tableau tableau, int seat) {
        Crowd crowd = tableau.face().crowd();
        OptionalInt track = trackOf(tableau);
        if (track.isPresent() && crowd.isMeasured()) {
            return Long.toString(crowd.value(track.getAsInt(), seat));
        }
        return switch (tableau.portrait().shade(crowd.agentIn(seat))) {
            case ONE -> "1";
            case ZERO -> "0";
            default -> "";
        };
    }

    public static Color colourOf(Portrait portrait, int agent, Palette palette) {
        return portrait.bands().exist()
                ? palette.band(portrait.band(agent), portrait.bands().count())
                : palette.get(Palette.shadeName(portrait.shade(agent)));
    }

    public boolean isCrossed(Shade shade) {
        return wrong.equals(Optional.of(shade)) || OUT_OF_STEP.contains(shade);
    }

    public void dot(Shade shade, Point2D at, double pitch) {
        dot(shade, look.palette().get(Palette.shadeName(shade)), at, pitch);
    }

    public void dot(Shade shade, Color colour, Point2D at, double pitch) {
        if (isCrossed(shade)) {
            cross(at, pitch, colour);
            return;
        }
        // Beside crosses, a 0 needs no outline of its own.
        switch (wrong.isPresent() && shade == Shade.ZERO ? Shade.ONE : shade) {
            case ZERO ->
                pen.draw(Pen.disc(at.getX(), at.getY(), 0.3 * pitch), colour, new BasicStroke((float) (0.19 * pitch)));
            case OFF -> pen.fill(Pen.disc(at.getX(), at.getY(), 0.28 * pitch), colour);
            default -> pen.fill(Pen.disc(at.getX(), at.getY(), 0.4 * pitch), colour);
        }
    }

    private void cross(Point2D at, double pitch, Color colour) {
        double arm = 0.255 * pitch;
        Path2D cross = new Path2D.Double(
                new Line2D.Double(at.getX() - arm, at.getY() - arm, at.getX() + arm, at.getY() + arm));
        cross.append(new Line2D.Double(at.getX() - arm, at.getY() + arm, at.getX() + arm, at.getY() - arm), false);
        pen.draw(cross, colour, new BasicStroke((float) (0.23 * pitch)));
    }

    /** A disc that bears the agent's value. Where that cannot be written, one that is off bears a cross. */
    public void numbered(String value, Shade shade, Color colour, Point2D at, double pitch) {
        pen.fill(Pen.disc(at.getX(), at.getY(), 0.44 * pitch), colour);
        Font font = Pen.fitted(
                value, Typeface.bold(Math.max(0.5 * pitch, Math.min(look.leastText(), 0.66 * pitch))), 0.74 * pitch);
        if (!value.isEmpty() && look.allows(font) && font.getSize2D() >= 0.6 * look.em()) {
            pen.centred(value, font, look.palette().readableOn(colour), at.getX(), at.getY());
        } else if (isCrossed(shade)) {
            cross(at, 0.6 * pitch, look.palette().readableOn(colour));
        }
    }

    /** One of a few dissenters in a great crowd, drawn large enough for the back row. */
    public void spotlit(Shade shade, Color colour, Point2D at, double size) {
        pen.fill(Pen.disc(at.getX(), at.getY(), 0.68 * size), look.palette().panel());
        pen.fill(Pen.disc(at.getX(), at.getY(), 0.52 * size), colour);
        if (isCrossed(shade)) {
            cross(at, 0.7 * size, look.palette().readableOn(colour));
        }
    }

    /** A source is a diamond that bears its input and is edged in its shade, and a liar is a triangle. */
    public void marker(Rank rank, Shade shade, Point2D at, double size) {
        Palette palette = look.palette();
        boolean byzantine = rank == Rank.BYZANTINE;
        Shape shape = byzantine
                ? Pen.polygon(3, at.getX(), at.getY() + 0.1 * size, 0.6 * size, 0)
                : Pen.polygon(4, at.getX(), at.getY(), 0.66 * size, 0);
        Color colour = byzantine ? palette.bad() : palette.ink();
        pen.fill(shape, colour);
        pen.draw(shape, byzantine ? palette.ink() : palette.get(Palette.shadeName(shade)), new BasicStroke((float)
                Math.max(1, size / 12)));
        if (!byzantine && size >= 10 && look.allows(Typeface.bold(DIGIT_SHARE * size))) {
            pen.centred(
                    rank == Rank.SOURCE_OF_1 ? "1" : "0",
                    Typeface.bold(DIGIT_SHARE * size),
                    palette.readableOn(colour),
                    at.getX(),
                    at.getY());
        }
    }

    /** Each pull of a small class as a message on its way from its sender, in the sender's colour. */
    public void pullsUnderWay(Snapshot snapshot, IntFunction<Point2D> seatOf, double pitch, double travelled) {
        List<Point2D> seats =
                IntStream.range(0, snapshot.pupils().size()).mapToObj(seatOf).toList();
        for (int agent = 0; agent < seats.size(); agent++) {
            Point2D to = seats.get(agent);
            for (Inspection.Pull pull : snapshot.pupils().get(agent).pulls()) {
                for (int sender : Set.copyOf(pull.senders())) {
                    Point2D from = seats.get(sender);
                    Point2D at = Pen.towards(from, to, travelled * from.distance(to));
                    Point2D tail = Pen.towards(at, from, 1.5 * pitch);
                    Color colour = colourOf(snapshot.tableau().portrait(), sender, look.palette());
                    pen.draw(new Line2D.Double(tail, at), look.palette().faded(colour, 0.55), look.stroke(1.4));
                    pen.fill(Pen.disc(at.getX(), at.getY(), 0.17 * pitch), colour);
                }
            }
        }
    }

    /** The colours of many values, from the lowest to the highest. */
    public void strip(ValueBands bands, Rectangle2D box) {
        double each = box.getWidth() / bands.count();
        for (int band = 0; band < bands.count(); band++) {
            pen.fill(
                    new Rectangle2D.Double(box.getX() + band * each, box.getY(), each + 0.5, box.getHeight()),
                    look.palette().band(band, bands.count()));
        }
    }
}
