package org.clockwheel.chart.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;

/**
 * A line of a chart, which bears its own name.
 *
 * @param label empty for a line that another one's label already explains
 * @param xs with {@code ys}, its points. A y that is not a number breaks it
 * @param valueAt what to say of it at a round, or nothing
 * @param track the layer that it belongs to, or −1
 * @param series its name in the figure's data
 */
@SuppressWarnings("ArrayRecordComponent")
public record Line(
        String label,
        Color colour,
        BasicStroke stroke,
        double[] xs,
        double[] ys,
        LongFunction<String> valueAt,
        int track,
        String series) {
    public static Line through(String label, Color colour, BasicStroke stroke, List<Point2D> points) {
        return new Line(
                label,
                colour,
                stroke,
                points.stream().mapToDouble(Point2D::getX).toArray(),
                points.stream().mapToDouble(Point2D::getY).toArray(),
                round -> "",
                -1,
                label);
    }

    /** A share over the rounds, thinned to what a chart of this width can show. */
    public static Line ofShare(
            String label, Color colour, BasicStroke stroke, Thinned spans, int column, DoubleUnaryOperator scale) {
        double[][] points = spans.points(column, scale);
        return new Line(
                label, colour, stroke, points[0], points[1], round -> spans.percentAt(round, column, scale), -1, label);
    }

    public static Line ofShare(String label, Color colour, BasicStroke stroke, Thinned spans, int column) {
        return ofShare(label, colour, stroke, spans, column, DoubleUnaryOperator.identity());
    }

    public Line onTrack(int layer) {
        return new Line(label, colour, stroke, xs, ys, valueAt, layer, series);
    }

    /** Names a line that bears no label. */
    public Line inData(String name) {
        return new Line(label, colour, stroke, xs, ys, valueAt, track, name);
    }

    Line named(String name) {
        return new Line(name, colour, stroke, xs, ys, valueAt, track, name);
    }
}
