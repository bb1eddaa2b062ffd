package org.clockwheel.chart.field;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.agents.AgentMarks;
import org.clockwheel.simulation.Inspection;
import org.clockwheel.simulation.live.Portrait;
import org.clockwheel.simulation.live.Pupil;
import org.clockwheel.simulation.live.Rank;
import org.clockwheel.simulation.live.Tableau;

/** Draws the agents. Size and outline repeat what colour says, and sources and Byzantine agents have shapes of their own. */
public final class FieldPainter {
    static final int MOST_DRAWN_SINGLY = 2500;
    private static final int MOST_MARKERS = 1000;

    /** So few markers are drawn larger, or they would be lost in the field. */
    private static final int FEW = 3;

    private final Pen pen;
    private final Look look;
    private final Palette palette;
    private AgentMarks marks;
    private int[] fewDissenters = {};

    public FieldPainter(Graphics2D graphics, Look look) {
        pen = new Pen(graphics);
        this.look = look;
        palette = look.palette();
        marks = new AgentMarks(pen, look, Optional.empty());
    }

    /** Has agents that output the wrong bit drawn as crosses, and a few dissenters in a great crowd drawn large. */
    public FieldPainter judging(Tableau tableau) {
        marks = AgentMarks.judging(pen, look, tableau);
        fewDissenters = AgentMarks.fewDissenters(tableau);
        return this;
    }

    /** Draws what lies in {@code view}. The density is device pixels per unit. */
    public void paint(Portrait portrait, FieldLayout layout, Rectangle2D view, double density) {
        if (layout instanceof Parted parted) {
            IntStream.of(0, 1)
                    .forEach(side -> cells(
                            portrait, parted.grids().get(side), rank -> parted.agentAt(side, rank), view, density));
        } else if (layout instanceof FieldLayout.Grid grid) {
            cells(portrait, grid, IntUnaryOperator.identity(), view, density);
        } else {
            IntStream.range(0, layout.agents())
                    .filter(agent -> portrait.rank(agent) == Rank.ORDINARY)
                    .forEach(agent -> dot(portrait, agent, layout.centre(agent), layout.pitch()));
        }
        markers(portrait, layout, view);
        IntStream.of(fewDissenters)
                .filter(agent -> layout.pitch() < look.em() && view.contains(layout.centre(agent)))
                .forEach(agent -> marks.spotlit(
                        portrait.shade(agent),
                        AgentMarks.colourOf(portrait, agent, palette),
                        within(view, layout.centre(agent), look.em()),
                        1.4 * look.em()));
    }

    private void cells(
            Portrait portrait, FieldLayout.Grid grid, IntUnaryOperator agentIn, Rectangle2D view, double density) {
        Rectangle2D area = view.createIntersection(new Rectangle2D.Double(
                grid.left(), grid.top(), grid.columns() * grid.pitch(), grid.rows() * grid.pitch()));
        double whole = (double) portrait.size() / grid.agents();
        boolean crowded =
                whole * area.getWidth() * area.getHeight() > MOST_DRAWN_SINGLY * 1.1 * grid.pitch() * grid.pitch();
        Optional<ZonePainter> zones = Optional.of(portrait)
                .filter(any -> portrait.zoneRange() > 0)
                .map(any -> new ZonePainter(pen, look, portrait, grid));
        if (area.isEmpty()) {
            return;
        }
        if (crowded) {
            Rectangle box = area.getBounds();
            pen.graphics()
                    .drawImage(
                            FieldRaster.render(portrait, grid, agentIn, box, density, palette),
                            box.x,
                            box.y,
                            box.width,
                            box.height,
                            null);
        } else if (zones.isPresent()) {
            zones.get().paintCells(view);
        } else {
            grid.within(view)
                    .filter(cell -> portrait.rank(agentIn.applyAsInt(cell)) == Rank.ORDINARY)
                    .forEach(cell -> dot(portrait, agentIn.applyAsInt(cell), grid.centre(cell), grid.pitch()));
        }
        zones.ifPresent(painter -> painter.paintNames(area));
    }

    /** With very many of a rank, an even sample of them is marked. */
    private void markers(Portrait portrait, FieldLayout layout, Rectangle2D view) {
        double size = Math.max(
                layout.pitch(), (portrait.specialAgents().limit(FEW + 1).count() > FEW ? 1.15 : 1.7) * look.em());
        size = Math.max(
                size,
                portrait.specialAgents().anyMatch(agent -> portrait.rank(agent) == Rank.BYZANTINE)
                        ? 0
                        : look.leastText() / AgentMarks.DIGIT_SHARE);
        for (Rank rank : List.of(Rank.BYZANTINE, Rank.SOURCE_OF_0, Rank.SOURCE_OF_1)) {
            int[] inView = portrait.specialAgents()
                    .filter(agent -> portrait.rank(agent) == rank && view.contains(layout.centre(agent)))
                    .toArray();
            double drawn = inView.length > 100 ? Math.max(layout.pitch(), size / 2) : size;
            int stride = inView.length <= MOST_DRAWN_SINGLY ? 1 : inView.length / MOST_MARKERS;
            for (int index = 0; index < inView.length; index += stride) {
                marks.marker(
                        rank,
                        portrait.shade(inView[index]),
                        within(view, layout.centre(inView[index]), 0.72 * drawn),
                        drawn);
            }
        }
    }

    /** A marker is larger than its cell, so at the edge it moves in a little. */
    private static Point2D within(Rectangle2D view, Point2D at, double radius) {
        return new Point2D.Double(
                Math.max(view.getMinX() + radius, Math.min(view.getMaxX() - radius, at.getX())),
                Math.max(view.getMinY() + radius, Math.min(view.getMaxY() - radius, at.getY())));
    }

    /** Where there is room, a value is written out, since so many colours are hard to tell apart. */
    private void dot(Portrait portrait, int agent, Point2D at, double pitch) {
        if (!portrait.bands().exist()) {
            marks.dot(portrait.shade(agent), at, pitch);
            return;
        }
        Color colour = AgentMarks.colourOf(portrait, agent, palette);
        pen.fill(Pen.disc(at.getX(), at.getY(), 0.44 * pitch), colour);
        Font font = Typeface.bold(0.5 * pitch);
        if (portrait.size() > Pupil.LARGEST_CLASS
                && portrait.bands().count() == portrait.bands().values()
                && pitch >= 1.7 * look.em()
                && look.allows(font)) {
            pen.centred(
                    portrait.bands().name(portrait.band(agent)),
                    font,
                    palette.readableOn(colour),
                    at.getX(),
                    at.getY());
        }
    }

    /** Rings an agent, and draws whom it pulls. */
    public void paintPulls(int agent, List<Integer> senders, FieldLayout layout) {
        Point2D centre = layout.centre(agent);
        double radius = Math.max(0.58 * layout.pitch(), 0.45 * look.em());
        for (int sender : senders) {
            Point2D from = layout.centre(sender);
            pen.draw(Pen.disc(from.getX(), from.getY(), radius), palette.ink(), look.stroke(1.2));
            // An edge in the ground's colour lifts the arrow off the agents.
            pen.arrow(from, centre, radius, palette.panel(), look.stroke(4));
            pen.arrow(from, centre, radius, palette.ink(), look.stroke(2.6));
        }
        pen.draw(Pen.disc(centre.getX(), centre.getY(), radius), palette.ink(), look.stroke(2.5));
    }

    /** @deprecated Use {@link #paintPulls}, with the senders of the exchange. */
    @Deprecated
    public void paintInspection(Inspection inspection, FieldLayout layout, boolean withPulls) {
        paintPulls(
                inspection.agent(),
                inspection.lastRound().stream()
                        .filter(any -> withPulls)
                        .flatMap(round -> round.pulls().stream())
                        .flatMap(pull -> pull.senders().stream())
                        .toList(),
                layout);
    }
}
