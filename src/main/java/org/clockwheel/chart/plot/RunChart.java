package org.clockwheel.chart.plot;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import org.clockwheel.chart.LayerWords;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Gauge;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.simulation.history.Reading;
import org.jfree.chart.JFreeChart;

/** The two charts of a run. */
public enum RunChart {
    /** Each layer's agreement, and the output's. */
    AGREEMENT,
    /** The shares of the two opinions, over the phases. A clock has none, so it shows agreement on the time. */
    OPINIONS;

    /**
     * A line of the chart.
     *
     * @param track the layer that it belongs to, or −1
     */
    record Curve(String label, int column, DoubleUnaryOperator scale, Color colour, double weight, int track) {}

    public String title(Description protocol) {
        if (this == AGREEMENT) {
            return protocol.layers().isEmpty() ? "Agreement" : "Agreement of each layer";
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
        return new RunPlot(data, scale, look, width)
                .chart(curves(data.run().setup().protocol(), look.palette()), this == OPINIONS, lit);
    }

    List<Curve> curves(Description protocol, Palette palette) {
        List<Layer> layers = protocol.layers();
        Reading.Columns columns = new Reading.Columns(layers.size());
        DoubleUnaryOperator same = DoubleUnaryOperator.identity();
        List<Curve> curves = new ArrayList<>();
        if (this == AGREEMENT) {
            for (int index = 0; index < layers.size(); index++) {
                Layer layer = layers.get(index);
                curves.add(new Curve(
                        LayerWords.label(layer),
                        index,
                        same,
                        palette.layer(index),
                        layer.reachesOutput() ? 1.7 : 1,
                        index));
            }
            curves.add(new Curve(
                    protocol.goal() == Goal.DISSEMINATION ? "correct" : "output",
                    columns.output(),
                    same,
                    palette.ink(),
                    1.7,
                    layers.size()));
        } else if (protocol.goal() == Goal.CLOCK) {
            curves.add(new Curve("on the commonest time", columns.output(), same, palette.get("accent"), 2.2, -1));
        } else {
            curves.add(new Curve("1", columns.ones(), same, palette.opinion(1), 2.4, -1));
            curves.add(new Curve("0", columns.ones(), share -> 1 - share, palette.opinion(0), 2.4, -1));
            List<Gauge> gauges = protocol.gauges();
            for (int index = 0; index < gauges.size(); index++) {
                curves.add(new Curve(
                        gauges.get(index).label(),
                        columns.gauge(index),
                        same,
                        palette.get(Palette.gaugeName(index, gauges.size())),
                        gauges.size() == 1 ? 0.8 : 1.4,
                        -1));
            }
        }
        return curves;
    }

    /** The layer whose line passes nearest to a point of the chart, if any is near. */
    public static OptionalInt trackNear(JFreeChart chart, Rectangle2D dataArea, Point2D point, double reach) {
        return RunPlot.curveNear(chart.getXYPlot(), dataArea, point, reach);
    }
}
