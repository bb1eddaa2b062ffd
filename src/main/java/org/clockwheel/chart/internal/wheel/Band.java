package org.clockwheel.chart.internal.wheel;

import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Point2D;
import org.clockwheel.chart.Pen;

/**
 * A circular strip of the wheel. Angles on the wheel are in radians, clockwise from the top.
 *
 * @param radius that of its middle line
 */
public record Band(Point2D centre, double radius, double thickness) {

    static final double TURN = 2 * Math.PI;

    /** The way from one angle to another that is shorter, which is negative if it is anticlockwise. */
    static double shortestWay(double from, double to) {
        return Math.IEEEremainder(to - from, TURN);
    }

    static Point2D polar(Point2D centre, double angle, double radius) {
        return new Point2D.Double(centre.getX() + radius * Math.sin(angle), centre.getY() - radius * Math.cos(angle));
    }

    public Point2D at(double angle) {
        return polar(centre, angle, radius);
    }

    double angleOf(Point2D point) {
        return Math.atan2(point.getX() - centre.getX(), centre.getY() - point.getY());
    }

    double inner() {
        return radius - thickness / 2;
    }

    /** Whether a point is on the strip, or in the thin gap beside it. */
    boolean contains(Point2D point) {
        return Math.abs(point.distance(centre) - radius) <= 0.57 * thickness;
    }

    /** The part between two shares of the thickness, counted from the inside. */
    Band part(double from, double to) {
        return new Band(centre, inner() + (from + to) / 2 * thickness, (to - from) * thickness);
    }

    Shape middleLine() {
        return Pen.disc(centre.getX(), centre.getY(), radius);
    }

    Shape arc(double from, double to) {
        return new Arc2D.Double(
                centre.getX() - radius,
                centre.getY() - radius,
                2 * radius,
                2 * radius,
                90 - Math.toDegrees(from),
                -Math.toDegrees(to - from),
                Arc2D.OPEN);
    }

    /** The length of the longest straight line of text that stays on the strip. */
    double longestText() {
        return Math.sqrt(3.2 * radius * thickness);
    }
}
