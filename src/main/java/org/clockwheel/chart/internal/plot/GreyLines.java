package org.clockwheel.chart.internal.plot;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;

/**
 * Tells named lines apart in print, with no help from colour: each has dashes and a mark of its own, and a key. Lines that
 * run together leave no place where a label could only mean one of them.
 */
record GreyLines(LineChart chart, List<Line> lines, Look look) {
    private static final float[][] DASHES = {
        {}, {5, 2}, {1, 1.5f}, {5, 1.5f, 1, 1.5f}, {2.5f, 2.5f}, {9, 2}, {5, 1.5f, 1, 1.5f, 1, 1.5f}, {1, 4}
    };
    private static final int MARKS_ON_A_LINE = 3;

    /** The line on top, which matters most, comes first. */
    private List<Integer> named() {
        return IntStream.iterate(lines.size() - 1, index -> index >= 0, index -> index - 1)
                .filter(index ->
                        !lines.get(index).label().isEmpty() && lines.get(index).xs().length > 0)
                .boxed()
                .toList();
    }

    boolean areNeeded() {
        return named().size() > 1;
    }

    void dress(XYLineAndShapeRenderer renderer, LegendItemCollection keys) {
        List<Integer> named = named();
        for (int rank = 0; rank < named.size(); rank++) {
            Line line = lines.get(named.get(rank));
            BasicStroke stroke = look.dashed(rank == 0 ? 2 : 1.4, DASHES[rank % DASHES.length]);
            renderer.setSeriesStroke(named.get(rank), stroke, false);
            keys.add(Plots.lineKey(
                    line.label(), line.colour(), stroke, rank == 0 ? null : Plots.mark(rank - 1, look), look));
        }
    }

    /** The marks go where a line is at heights of its own, since at the top and the foot all lines meet. */
    void paintMarks(Pen pen) {
        List<Integer> named = named();
        Rectangle2D area = chart.area();
        for (int rank = 1; rank < named.size(); rank++) {
            Line line = lines.get(named.get(rank));
            List<Point2D> points = IntStream.range(0, line.xs().length)
                    .mapToObj(index -> chart.at(line.xs()[index], line.ys()[index]))
                    .filter(area::contains)
                    .toList();
            DoubleSummaryStatistics heights =
                    points.stream().mapToDouble(Point2D::getY).summaryStatistics();
            for (int mark = 0; mark < MARKS_ON_A_LINE && !points.isEmpty(); mark++) {
                double share = (mark + (double) rank / named.size()) / MARKS_ON_A_LINE;
                Point2D at = heights.getMax() - heights.getMin() < look.em()
                        ? onLevel(points, share)
                        : atHeight(points, heights.getMin() + share * (heights.getMax() - heights.getMin()));
                Shape shape = AffineTransform.getTranslateInstance(at.getX(), at.getY())
                        .createTransformedShape(Plots.mark(rank - 1, look));
                pen.draw(shape, look.palette().panel(), look.stroke(1.6));
                pen.fill(shape, line.colour());
            }
        }
    }

    private static Point2D onLevel(List<Point2D> points, double share) {
        Point2D first = points.get(0);
        Point2D last = points.get(points.size() - 1);
        return Pen.towards(first, last, share * first.distance(last));
    }

    /** The last place at which the line passes a height that lies within its own. */
    private static Point2D atHeight(List<Point2D> points, double y) {
        int after = points.size() - 1;
        while (after > 1
                && (points.get(after).getY() - y) * (points.get(after - 1).getY() - y) > 0) {
            after--;
        }
        Point2D from = points.get(after - 1);
        Point2D to = points.get(after);
        return from.getY() == to.getY()
                ? from
                : Pen.towards(from, to, from.distance(to) * (y - from.getY()) / (to.getY() - from.getY()));
    }
}
