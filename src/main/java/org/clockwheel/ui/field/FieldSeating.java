package org.clockwheel.ui.field;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import org.clockwheel.chart.field.FieldLayout;
import org.clockwheel.chart.internal.agents.CutLine;
import org.clockwheel.chart.internal.agents.Seating;

/** The field's layout, as a brush needs it. */
record FieldSeating(FieldLayout layout, double em) implements Seating {
    @Override
    public Optional<CutLine> cut() {
        return layout.cut(em);
    }

    @Override
    public Point2D centre(int agent) {
        return layout.centre(agent);
    }

    @Override
    public double pitch() {
        return layout.pitch();
    }

    @Override
    public OptionalInt agentAt(Point2D point) {
        return layout.agentAt(point);
    }

    @Override
    public BitSet agentsNear(Line2D stroke, double radius) {
        return layout.agentsNear(stroke, radius);
    }

    @Override
    public int neighbour(int agent, int across, int down) {
        int row = layout instanceof FieldLayout.Grid grid ? grid.columns() : 1;
        return Math.floorMod(agent + across + down * row, layout.agents());
    }
}
