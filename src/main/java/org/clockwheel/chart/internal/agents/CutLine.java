package org.clockwheel.chart.internal.agents;

import java.awt.geom.Point2D;

/**
 * The line between the two sides of a cut. It is also the scale of their mix, from none at its foot to all at its top.
 * The painter draws it, and the mouse asks it.
 */
public record CutLine(double x, double top, double foot) {
    /** In ems: the room between the sides. */
    public static final double GAP = 3.6;

    public double yOf(double mix) {
        return foot - mix * (foot - top);
    }

    /** In whole per cent. */
    public double mixAt(double y) {
        return Math.round(100 * Math.max(0, Math.min(1, (foot - y) / (foot - top)))) / 100.0;
    }

    public boolean reaches(Point2D point, double em) {
        return Math.abs(point.getX() - x) <= 0.45 * GAP * em && point.getY() >= top - em && point.getY() <= foot + em;
    }
}
