package org.clockwheel.chart.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.plot.CountAxis;
import org.clockwheel.chart.internal.plot.Plots;
import org.clockwheel.experiment.Measure;
import org.clockwheel.experiment.Point;
import org.clockwheel.experiment.Sample;
import org.clockwheel.experiment.Sweep;
import org.clockwheel.simulation.Setup;
import org.clockwheel.text.Words;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** A sweep's lines with their bands. Trials that did not stabilize are counted along the top. */
public final class SweepChart {
    private static final double LOGARITHMIC_FROM = 20;
    private static final float[][] DASHES = {{1, 2}, {7, 3}, {6, 2, 1, 2}, {3, 3}};

    /** The layers' colours, with the most different first. */
    private static final List<Integer> COLOURS = List.of(0, 3, 1, 5, 4, 2, 6, 7);

    private final SweepLayout layout;
    private final Look look;
    private final boolean inRounds;

    /** With more lines than colours, each bears the number of its key. */
    private final boolean numbered;

    private final Set<String> namedOverlays = new HashSet<>();
    private boolean waitsForTheory = true;
    private final XYPlot plot;
    private final LegendItemCollection keys = new LegendItemCollection();

    public SweepChart(SweepLayout layout, Look look) {
        this.layout = layout;
        this.look = look;
        inRounds = layout.measure() == Measure.ROUNDS;
        numbered = layout.lines().size() > COLOURS.size();
        plot = Plots.plot(
                horizontal(),
                inRounds ? roundsAxis() : Plots.percentAxis(layout.measure().label(), look),
                look);
    }

    private ValueAxis horizontal() {
        DoubleSummaryStatistics xs =
                layout.results().samples().stream().mapToDouble(layout::x).summaryStatistics();
        String title = SweepLayout.labelOf(layout.axis());
        if (layout.sideBySide()) {
            NumberAxis places = new NumberAxis("One column for each line of the legend");
            places.setRange(-0.7, xs.getMax() + 0.7);
            places.setTickLabelsVisible(false);
            places.setTickMarksVisible(false);
            return places;
        }
        return xs.getMin() < 0 || xs.getMin() == xs.getMax()
                ? new CountAxis(title, xs.getMin() - 1, xs.getMax() + 1, false)
                : CountAxis.through(
                        title,
                        layout.results().samples().stream()
                                .mapToDouble(layout::x)
                                .toArray(),
                        layout.axisIsShare());
    }

    private ValueAxis roundsAxis() {
        DoubleSummaryStatistics ys = started(layout.results().samples())
                .map(Sample::rounds)
                .flatMapToDouble(estimate -> DoubleStream.of(estimate.low(), estimate.middle(), estimate.high()))
                .filter(Double::isFinite)
                .summaryStatistics();
        DoubleSummaryStatistics medians = started(layout.results().samples())
                .mapToDouble(sample -> sample.rounds().middle())
                .filter(Double::isFinite)
                .summaryStatistics();
        double top = Math.max(10, ys.getMax());
        // A power of ten always has a label, so the lowest point lies between two.
        double bottom = Math.pow(10, Math.floor(Math.log10(Math.max(1, ys.getMin()))));
        return medians.getMax() / Math.max(1, medians.getMin()) >= 5 * LOGARITHMIC_FROM
                ? new CountAxis("Rounds", bottom / 1.15, top * Math.pow(top / bottom, 0.14), true)
                : new CountAxis("Rounds", 0, top * 1.16, false);
    }

    private static Stream<Sample> started(List<Sample> samples) {
        return samples.stream().filter(sample -> !sample.trials().isEmpty());
    }

    /** Solves what theory has to say of a sweep, which can take a second for each point. */
    public static void prepare(Sweep sweep, BooleanSupplier cancelled) {
        sweep.points().stream()
                .takeWhile(point -> !cancelled.getAsBoolean())
                .forEach(point -> SweepTheory.exactMean(point.setup(), true));
    }

    /** Has the chart leave out any theory that has not been {@linkplain #prepare prepared} yet. */
    public SweepChart withoutWaiting() {
        waitsForTheory = false;
        return this;
    }

    /** The chosen point, if any, is ringed. */
    public JFreeChart build(Optional<Point> chosen) {
        YIntervalSeriesCollection bands = new YIntervalSeriesCollection();
        XYLineAndShapeRenderer renderer =
                layout.hasOnlyPoints() ? new XYErrorRenderer() : new DeviationRenderer(true, true);
        if (renderer instanceof DeviationRenderer deviation) {
            deviation.setAlpha(look.isOnPaper() ? 0.11f : 0.18f);
        } else if (renderer instanceof XYErrorRenderer bars) {
            bars.setDrawXError(false);
            bars.setErrorStroke(look.stroke(2));
        }
        plot.setDataset(0, bands);
        plot.setRenderer(0, renderer);
        layout.lines().forEach((usual, line) -> {
            String name = look.finish().nameOf(usual);
            int index = bands.getSeriesCount();
            Color colour = look.palette().layer(COLOURS.get(index % COLOURS.size()));
            bands.addSeries(band(index, name, line));
            renderer.setSeriesPaint(index, colour);
            renderer.setSeriesFillPaint(index, colour);
            renderer.setSeriesStroke(index, look.stroke(look.isOnPaper() ? 1.6 : 2.2));
            renderer.setSeriesShape(index, Plots.mark(index, look));
            keys.add(Plots.lineKey(
                    numbered ? (index + 1) + ": " + name : name,
                    colour,
                    look.stroke(2.2),
                    Plots.mark(index, look),
                    look));
            if (numbered) {
                number(line, index + 1, colour);
            }
            SweepTheory.restingAgreement(layout, line)
                    .ifPresent(curve -> overlay(curve, name, look.palette().ink(), index, true));
            SweepTheory.threshold(layout, line).ifPresent(upright -> overlay(upright, name, colour, index, true));
            if (inRounds) {
                markFailures(name, line, colour, index);
                SweepTheory.fit(layout, line).ifPresent(fit -> overlay(fit, name, colour, index, true));
                SweepTheory.exactMeans(layout, line, waitsForTheory)
                        .ifPresent(means -> overlay(means, name, look.palette().ink(), index, false));
            }
        });
        if ((inRounds || layout.axis().equals(Setup.GARBLE.key()))
                && SweepTheory.hasNetwork(layout.results().samples())) {
            keys.add(Plots.noTheory(look));
        }
        if (inRounds && layout.results().unstabilized() > 0) {
            keys.add(Plots.areaKey(
                    "✗ counts the trials that did not stabilize", look.palette().panel(), look));
        }
        started(layout.results().samples())
                .filter(sample -> chosen.equals(Optional.of(sample.point())))
                .forEach(this::ring);
        return Plots.chart(plot, keys, look);
    }

    /** Where the median is never, the line breaks; where only the upper quantile is, the band runs off the top. */
    private YIntervalSeries band(int index, String name, List<Sample> line) {
        YIntervalSeries series = new YIntervalSeries(index);
        started(line).forEach(sample -> {
            Sample.Estimate estimate = layout.measure().of(sample);
            look.finish()
                    .plotted()
                    .add(
                            name,
                            layout.x(sample),
                            estimate.middle(),
                            layout.hasBands() ? estimate.low() : Double.NaN,
                            layout.hasBands() ? estimate.high() : Double.NaN);
            boolean known = Double.isFinite(estimate.middle());
            series.add(
                    layout.x(sample),
                    known ? estimate.middle() : Double.NaN,
                    capped(layout.hasBands() ? estimate.low() : estimate.middle()),
                    capped(layout.hasBands() ? estimate.high() : estimate.middle()));
        });
        return series;
    }

    /** Writes a line's number at its last point. */
    private void number(List<Sample> line, int number, Color colour) {
        started(line).reduce((earlier, later) -> later).ifPresent(last -> {
            XYTextAnnotation label = new XYTextAnnotation(
                    "  " + number,
                    layout.x(last),
                    capped(layout.measure().of(last).middle()));
            label.setTextAnchor(TextAnchor.CENTER_LEFT);
            label.setFont(look.legible(Typeface.bold(0.7 * look.em())));
            label.setPaint(colour);
            plot.addAnnotation(label);
        });
    }

    private double capped(double value) {
        return Math.min(value, plot.getRangeAxis().getUpperBound());
    }

    private void markFailures(String name, List<Sample> line, Color colour, int index) {
        line.stream().filter(sample -> sample.unstabilized() > 0).forEach(sample -> {
            look.finish().plotted().add(name + ": not stabilized", layout.x(sample), (double) sample.unstabilized());
            double height = ((CountAxis) plot.getRangeAxis())
                    .valueAt(0.95 - (look.isOnPaper() ? 0.1 : 0.055) * (layout.sideBySide() ? 0 : index % 6));
            XYTextAnnotation count =
                    new XYTextAnnotation("✗ " + Words.number(sample.unstabilized()), layout.x(sample), height);
            count.setFont(look.legible(Typeface.bold(0.85 * look.em())));
            count.setPaint(colour);
            plot.addAnnotation(count);
        });
    }

    private void overlay(SweepTheory.Overlay overlay, String line, Color colour, int index, boolean asLine) {
        String series =
                look.finish().nameOf(layout.lines().size() > 1 ? line + ": " + overlay.label() : overlay.label());
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(asLine, !asLine);
        BasicStroke stroke = look.dashed(1.3, DASHES[index % DASHES.length]);
        renderer.setSeriesPaint(0, colour);
        renderer.setSeriesStroke(0, stroke);
        renderer.setDrawSeriesLineAsPath(true);
        Shape cross = ShapeUtils.createRegularCross((float) (0.5 * look.em()), (float) (0.06 * look.em()));
        renderer.setSeriesShape(0, cross);
        XYSeries visible = new XYSeries("overlay");
        for (int item = 0; item < overlay.points().getItemCount(); item++) {
            // A logarithmic axis would draw anything lower along its foot.
            if (overlay.points().getY(item).doubleValue() >= plot.getRangeAxis().getLowerBound()) {
                visible.add(overlay.points().getDataItem(item));
                look.finish()
                        .plotted()
                        .add(
                                series,
                                overlay.points().getX(item).doubleValue(),
                                overlay.points().getY(item).doubleValue());
            }
        }
        add(visible, renderer);
        // Among many lines, one key serves all the overlays of a kind.
        if (!numbered || namedOverlays.add(overlay.label())) {
            Color shown = numbered ? look.palette().ink() : colour;
            String label = numbered ? overlay.label() : series;
            keys.add(
                    asLine
                            ? Plots.longKey(label, shown, stroke, look)
                            : new LegendItem(label, null, null, null, cross, shown));
        }
    }

    private void ring(Sample sample) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setSeriesShape(0, Pen.disc(0, 0, 0.75 * look.em()));
        renderer.setSeriesShapesFilled(0, false);
        renderer.setSeriesPaint(0, look.palette().ink());
        renderer.setSeriesOutlineStroke(0, look.stroke(2));
        add(
                SweepTheory.series(
                        layout,
                        List.of(sample),
                        one -> capped(layout.measure().of(one).middle())),
                renderer);
    }

    private void add(XYSeries points, XYLineAndShapeRenderer renderer) {
        int slot = plot.getDatasetCount();
        plot.setDataset(slot, new XYSeriesCollection(points));
        plot.setRenderer(slot, renderer);
    }

    /** The point whose mark is nearest to a place on a chart that was built from this layout. */
    public static Optional<Point> pointNear(SweepLayout layout, JFreeChart chart, Rectangle2D area, Point2D place) {
        ValueAxis across = chart.getXYPlot().getDomainAxis();
        ValueAxis up = chart.getXYPlot().getRangeAxis();
        return started(layout.results().samples())
                .min(Comparator.comparingDouble(sample -> place.distanceSq(
                        across.valueToJava2D(layout.x(sample), area, RectangleEdge.BOTTOM),
                        up.valueToJava2D(
                                Math.min(
                                        up.getUpperBound(),
                                        layout.measure().of(sample).middle()),
                                area,
                                RectangleEdge.LEFT))))
                .map(Sample::point);
    }
}
