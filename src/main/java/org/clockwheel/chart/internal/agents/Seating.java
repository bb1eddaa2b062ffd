package org.clockwheel.chart.internal.agents;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;

/** Where a brush or a click finds the agents, in the field or in the wheel's hub. */
public interface Seating {
    Point2D centre(int agent);

    /** The line between the sides of a cut, where they stand apart. */
    Optional<CutLine> cut();

    /** The distance between neighbours. */
    double pitch();

    /** The agent under a point, if there is one. */
    OptionalInt agentAt(Point2D point);

    /** The agents within {@code radius} of a stroke. */
    BitSet agentsNear(Line2D stroke, double radius);

    /** The agent that is so many places to the right of another, and so many rows below it. */
    int neighbour(int agent, int across, int down);
}
