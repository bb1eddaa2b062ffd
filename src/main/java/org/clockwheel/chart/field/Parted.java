package org.clockwheel.chart.field;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.clockwheel.chart.internal.agents.CutLine;
import org.clockwheel.simulation.internal.network.Sides;

/** The two sides of a cut, each in a grid of its own, with the cut between them. */
record Parted(Sides sides, List<FieldLayout.Grid> grids) implements FieldLayout {
    /** In ems: the room for what each side holds. */
    static final double HEAD = 2.2;

    private static final double ASPECT = 1.3;

    /** The shape depends on the sides alone, so that agents keep their places when the window changes. */
    static Parted of(Sides sides, Rectangle2D bounds, double em) {
        int rows = (int) Math.ceil(Math.sqrt((sides.size(0) + sides.size(1)) / ASPECT));
        int[] columns = {(sides.size(0) + rows - 1) / rows, (sides.size(1) + rows - 1) / rows};
        double gap = CutLine.GAP * em + em;
        double pitch = Math.min(
                Math.max(1, bounds.getWidth() - gap) / (columns[0] + columns[1]),
                Math.max(1, bounds.getHeight() - HEAD * em) / rows);
        double left = bounds.getCenterX() - (pitch * (columns[0] + columns[1]) + gap) / 2;
        double top = bounds.getCenterY() + (HEAD * em - pitch * rows) / 2;
        return new Parted(
                sides,
                List.of(
                        new FieldLayout.Grid(sides.size(0), columns[0], left, top, pitch),
                        new FieldLayout.Grid(sides.size(1), columns[1], left + pitch * columns[0] + gap, top, pitch)));
    }

    int agentAt(int side, int rank) {
        return sides.agentAt(sides.start(side) + rank);
    }

    @Override
    public Optional<CutLine> cut(double em) {
        FieldLayout.Grid first = grids.get(0);
        double rows = Math.max(first.rows(), grids.get(1).rows());
        return Optional.of(new CutLine(
                (first.left() + first.columns() * pitch() + grids.get(1).left()) / 2,
                first.top() + em / 2,
                first.top() + rows * pitch() - em));
    }

    @Override
    public int agents() {
        return sides.size(0) + sides.size(1);
    }

    @Override
    public Point2D centre(int agent) {
        return grids.get(sides.sideOf(agent)).centre(sides.rankOf(agent));
    }

    @Override
    public double pitch() {
        return grids.get(0).pitch();
    }

    @Override
    public OptionalInt agentAt(Point2D point) {
        return IntStream.of(0, 1)
                .flatMap(side -> grids.get(side).agentAt(point).stream().map(rank -> agentAt(side, rank)))
                .findFirst();
    }

    @Override
    public BitSet agentsNear(Line2D stroke, double radius) {
        BitSet near = new BitSet();
        IntStream.of(0, 1)
                .forEach(side -> grids.get(side).agentsNear(stroke, radius).stream()
                        .forEach(rank -> near.set(agentAt(side, rank))));
        return near;
    }
}
