package org.clockwheel.chart.plot;

import java.awt.Color;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.experiment.OneBitChain;
import org.clockwheel.protocol.Schedule;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.history.Reading;
import org.clockwheel.simulation.history.Span;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYDataset;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Lays curves, faults and phases over a run's rounds. */
final class RunPlot {
    private static final int FAINT = 0;
    private static final int LIVE = 1;
    private static final int MARKS = 2;
    private static final int MARKS_PER_CURVE = 7;
    private static final int MOST_PREDICTIONS = 10;
    private static final int PREDICTED_ROUNDS = 40;
    /** More phases than this would only be stripes. */
    private static final int MOST_SHADED = 100;

    private final RunData data;
    private final Look look;
    private final double width;
    private final int columns;
    private final CountAxis rounds;
    private final XYPlot plot;
    private final LegendItemCollection keys = new LegendItemCollection();

    RunPlot(RunData data, TimeScale scale, Look look, double width) {
        this.data = data;
        this.look = look;
        this.width = width;
        columns = (int) Math.max(20, look.print() ? width : width / 2);
        rounds = scale.axis(data, look);
        plot = Plots.plot(rounds, Plots.percentAxis(look.print() ? "Share of honest agents" : null, look), look);
    }

    JFreeChart chart(List<RunChart.Curve> curves, boolean shadePhases, int lit) {
        Thinned live = new Thinned(data.spans(), rounds, columns);
        addCurves(FAINT, new Thinned(data.abandoned(), rounds, columns), curves, curve -> 0.3, -1);
        boolean anyLit = lit >= 0 && curves.stream().anyMatch(curve -> curve.track() == lit);
        addCurves(LIVE, live, curves, curve -> !anyLit || curve.track() == lit ? 1 : 0.35, anyLit ? lit : -1);
        for (int index = 0; index < curves.size(); index++) {
            RunChart.Curve curve = curves.get(index);
            Stroke stroke = look.print() ? Plots.stroke(index, curve.weight(), look) : look.stroke(3);
            keys.add(Plots.lineKey(
                    curve.label(), curve.colour(), stroke, look.print() ? Plots.mark(index, look) : null, look));
        }
        if (look.print()) {
            addMarks(curves);
            if (!data.abandoned().isEmpty()) {
                keys.add(Plots.lineKey(
                        "before the fork",
                        look.palette().faded(look.palette().ink(), 0.3),
                        look.stroke(1.5),
                        null,
                        look));
            }
        }
        if (shadePhases) {
            data.run().setup().protocol().schedule().ifPresent(schedule -> shade(live, schedule));
        }
        if (shadePhases) {
            OneBitChain.of(data.run().setup()).ifPresent(this::addMeanField);
        }
        // On screen the chart beside it has the key, and this one's legend is full.
        markFaults(look.print() || !shadePhases);
        if (!look.print() && data.round() < Span.lastRound(data.spans())) {
            plot.addDomainMarker(
                    new ValueMarker((double) data.round(), look.palette().get("accent"), look.stroke(2)));
        }
        if (!look.print() && data.round() == 0 && Span.lastRound(data.spans()) == 0) {
            Plots.hint(plot, "The lines appear as rounds are played", look);
        }
        JFreeChart chart = Plots.chart(plot, keys, look);
        if (!look.print()) {
            Plots.fitLegend(chart, keys, width, look);
        }
        return chart;
    }

    private void addCurves(
            int slot,
            Thinned thinned,
            List<RunChart.Curve> curves,
            ToDoubleFunction<RunChart.Curve> strength,
            int lit) {
        DefaultXYDataset dataset = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDefaultCreateEntities(false);
        for (int index = 0; index < curves.size(); index++) {
            RunChart.Curve curve = curves.get(index);
            dataset.addSeries(index, thinned.points(curve.column(), curve.scale()));
            renderer.setSeriesPaint(index, look.palette().faded(curve.colour(), strength.applyAsDouble(curve)));
            renderer.setSeriesStroke(
                    index, Plots.stroke(index, lit >= 0 && curve.track() == lit ? 3.2 : curve.weight(), look));
        }
        plot.setDataset(slot, dataset);
        plot.setRenderer(slot, renderer);
    }

    /** A few marks along each line, staggered, which tell the lines apart where dashes alone cannot. */
    private void addMarks(List<RunChart.Curve> curves) {
        DefaultXYDataset marks = new DefaultXYDataset();
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        for (int index = 0; index < curves.size(); index++) {
            RunChart.Curve curve = curves.get(index);
            List<Span> chosen = new ArrayList<>();
            double next = (index + 0.5) / curves.size() / MARKS_PER_CURVE;
            for (Span span : data.spans()) {
                double at = rounds.fraction((double) span.first());
                if (at >= next) {
                    chosen.add(span);
                    next += Math.max(1, Math.ceil((at - next) * MARKS_PER_CURVE)) / MARKS_PER_CURVE;
                }
            }
            marks.addSeries(index, new double[][] {
                chosen.stream().mapToDouble(span -> (double) span.first()).toArray(),
                chosen.stream()
                        .mapToDouble(span -> span.low(curve.column()))
                        .map(curve.scale())
                        .toArray()
            });
            renderer.setSeriesPaint(index, curve.colour());
            renderer.setSeriesShape(index, Plots.mark(index, look));
        }
        plot.setDataset(MARKS, marks);
        plot.setRenderer(MARKS, renderer);
    }

    /** Where an infinite population would go, from the start and from each recent fault. */
    private void addMeanField(OneBitChain chain) {
        int ones = new Reading.Columns(0).ones();
        List<Long> origins = Stream.concat(
                        Stream.of(0L), data.run().faults().stream().map(Fault::round))
                .distinct()
                .toList();
        XYSeries path = new XYSeries("mean field", false);
        for (int index = Math.max(0, origins.size() - MOST_PREDICTIONS); index < origins.size(); index++) {
            long origin = origins.get(index);
            long end = Math.min(
                    origin + PREDICTED_ROUNDS,
                    index + 1 < origins.size() ? origins.get(index + 1) - 1 : (long) rounds.getUpperBound());
            data.spans().stream()
                    .filter(span -> span.first() == origin)
                    .reduce((earlier, later) -> later)
                    .ifPresent(span -> {
                        double share = span.low(ones);
                        for (long round = origin; round <= end; round++) {
                            path.add((double) round, share);
                            share = chain.meanField(share);
                        }
                        path.add((double) end, null);
                    });
        }
        Stroke dashes = look.dashed(1.3, 4, 3);
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setSeriesPaint(0, look.palette().ink());
        renderer.setSeriesStroke(0, dashes);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDefaultCreateEntities(false);
        plot.setDataset(MARKS + 2, new XYSeriesCollection(path));
        plot.setRenderer(MARKS + 2, renderer);
        keys.add(Plots.longKey("mean-field map, for 1", look.palette().ink(), dashes, look));
    }

    private void shade(Thinned live, Schedule schedule) {
        int column = new Reading.Columns(data.run().setup().protocol().layers().size()).phaseKind();
        List<Thinned.Stretch> stretches = live.stretches(column);
        if (stretches.size() > MOST_SHADED) {
            return;
        }
        for (Thinned.Stretch stretch : stretches) {
            IntervalMarker band =
                    new IntervalMarker((double) stretch.first(), (double) stretch.last(), tint(stretch.value()));
            band.setAlpha(1);
            band.setOutlinePaint(null);
            plot.addDomainMarker(band, Layer.BACKGROUND);
        }
        for (int kind = 0; kind < schedule.kinds().size(); kind++) {
            keys.add(Plots.areaKey(
                    schedule.kinds().get(kind),
                    look.print()
                            ? tint(kind)
                            : look.palette().faded(look.palette().phase(kind), 0.6),
                    look));
        }
    }

    /** On paper the tints also differ in lightness. */
    private Color tint(int kind) {
        return look.palette()
                .faded(look.palette().phase(kind), look.print() ? new double[] {0.2, 0.07, 0.38}[kind % 3] : 0.22);
    }

    private void markFaults(boolean withKey) {
        Color colour = look.palette().get("fault");
        Stroke stroke = look.stroke(1.1);
        DefaultXYDataset tips = new DefaultXYDataset();
        DoubleStream.Builder marked = DoubleStream.builder();
        double last = -1;
        for (Fault fault : data.run().faults()) {
            double at = rounds.fraction((double) fault.round());
            if (at >= 0 && at <= 1 && at - last >= 2.0 / columns) {
                ValueMarker line = new ValueMarker((double) fault.round(), colour, stroke);
                line.setAlpha(1);
                plot.addDomainMarker(line, Layer.BACKGROUND);
                marked.add((double) fault.round());
                last = at;
            }
        }
        if (last >= 0) {
            double[] xs = marked.build().toArray();
            tips.addSeries("faults", new double[][] {xs, new double[xs.length]});
            XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
            renderer.setSeriesPaint(0, colour);
            renderer.setSeriesShape(0, Pen.polygon(3, 0, 0, 0.5 * look.em(), 0));
            renderer.setDefaultCreateEntities(false);
            plot.setDataset(MARKS + 1, tips);
            plot.setRenderer(MARKS + 1, renderer);
        }
        if (last >= 0 && withKey) {
            keys.add(new LegendItem("fault", null, null, null, Pen.polygon(3, 0, 0, 0.4 * look.em(), 0), colour));
        }
    }

    static OptionalInt curveNear(XYPlot plot, Rectangle2D area, Point2D point, double reach) {
        XYDataset curves = plot.getDataset(LIVE);
        OptionalInt nearest = OptionalInt.empty();
        double least = reach;
        for (int curve = 0; curve < curves.getSeriesCount(); curve++) {
            Point2D before = null;
            for (int item = 0; item < curves.getItemCount(curve); item++) {
                Point2D at = new Point2D.Double(
                        plot.getDomainAxis().valueToJava2D(curves.getXValue(curve, item), area, RectangleEdge.BOTTOM),
                        plot.getRangeAxis().valueToJava2D(curves.getYValue(curve, item), area, RectangleEdge.LEFT));
                double distance = new Line2D.Double(before == null ? at : before, at).ptSegDist(point);
                if (distance <= least) {
                    least = distance;
                    nearest = OptionalInt.of(curve);
                }
                before = at;
            }
        }
        return nearest;
    }
}
