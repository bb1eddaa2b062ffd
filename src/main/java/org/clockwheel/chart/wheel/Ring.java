package org.clockwheel.chart.wheel;

import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;

/**
 * One ring of the wheel. Places on it are fractions of a turn, clockwise from a slit at the top, which is kept for its label.
 *
 * @param slit half the slit's width
 */
public record Ring(double centreX, double centreY, double inner, double outer, double slit) {
    double thickness() {
        return outer - inner;
    }

    public double middle() {
        return (inner + outer) / 2;
    }

    /** Radians clockwise from the top. */
    double angle(double fraction, double radius) {
        double gap = gap(radius);
        return gap + fraction * (2 * Math.PI - 2 * gap);
    }

    private double gap(double radius) {
        return Math.asin(Math.min(0.9, slit / radius));
    }

    public Point2D point(double fraction, double radius) {
        double angle = angle(fraction, radius);
        return new Point2D.Double(centreX + radius * Math.sin(angle), centreY - radius * Math.cos(angle));
    }

    Shape sector(double from, double to) {
        Path2D path = new Path2D.Double(arc(outer, from, to));
        path.append(arc(inner, to, from), true);
        path.closePath();
        return path;
    }

    private Arc2D arc(double radius, double from, double to) {
        double start = Math.toDegrees(angle(from, radius));
        double end = Math.toDegrees(angle(to, radius));
        return new Arc2D.Double(
                centreX - radius, centreY - radius, 2 * radius, 2 * radius, 90 - start, start - end, Arc2D.OPEN);
    }

    public boolean contains(double x, double y) {
        double radius = Math.hypot(x - centreX, y - centreY);
        return thickness() > 0 && radius >= inner - 1 && radius <= outer + 1;
    }

    /** The fraction in the direction of a point, from 0 up to but not including 1. */
    double fractionAt(double x, double y) {
        double angle = Math.atan2(x - centreX, centreY - y);
        double gap = gap(middle());
        double fraction = ((angle < 0 ? angle + 2 * Math.PI : angle) - gap) / (2 * Math.PI - 2 * gap);
        return Math.max(0, Math.min(Math.nextDown(1.0), fraction));
    }
}
