package org.clockwheel.chart.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.OptionalInt;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.internal.plot.LineChart;
import org.clockwheel.chart.internal.plot.RunPlot;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Goal;
import org.clockwheel.simulation.insight.Evidence;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYDataset;

/** @deprecated The two charts of a run, kept for other programs. Clockwheel draws them with {@link RunPlot}. */
@Deprecated
public enum RunChart {
    /** Each layer's agreement, and the output's. */
    AGREEMENT,
    /** The shares of the two opinions, over the phases. A clock has none, so it shows agreement on the time. */
    OPINIONS;

    public String title(Description protocol) {
        if (this == AGREEMENT) {
            return protocol.layers().isEmpty() ? "Agreement" : "Agreement on each counter";
        }
        return protocol.goal() == Goal.CLOCK ? "Agreement on the time" : "Opinions";
    }

    /**
     * Builds the chart.
     *
     * @param width roughly how wide it will be drawn, which decides how far its lines are thinned
     * @param lit the layer that is being pointed at, or −1
     */
    public JFreeChart build(RunData data, TimeScale scale, Look look, double width, int lit) {
        RunPlot plot = new RunPlot(
                data.run(), data.spans(), data.abandoned(), data.round(), scale.rounds(data, look), look, width);
        return (this == AGREEMENT ? plot.agreement(Evidence.NONE, true, lit) : plot.opinions()).chart();
    }

    /** The layer whose line passes nearest to a point of the chart, if any is near. */
    public static OptionalInt trackNear(JFreeChart chart, Rectangle2D dataArea, Point2D point, double reach) {
        XYPlot plot = chart.getXYPlot();
        XYDataset curves = plot.getDataset(LineChart.LINES);
        OptionalInt nearest = OptionalInt.empty();
        double least = reach;
        for (int curve = 0; curve < curves.getSeriesCount(); curve++) {
            int track = ((LineChart.Key) curves.getSeriesKey(curve)).track();
            Point2D before = null;
            for (int item = 0; track >= 0 && item < curves.getItemCount(curve); item++) {
                Point2D at = new Point2D.Double(
                        plot.getDomainAxis()
                                .valueToJava2D(curves.getXValue(curve, item), dataArea, RectangleEdge.BOTTOM),
                        plot.getRangeAxis().valueToJava2D(curves.getYValue(curve, item), dataArea, RectangleEdge.LEFT));
                double distance = new Line2D.Double(before == null ? at : before, at).ptSegDist(point);
                if (distance <= least) {
                    least = distance;
                    nearest = OptionalInt.of(track);
                }
                before = at;
            }
        }
        return nearest;
    }
}
