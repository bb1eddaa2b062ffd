package org.clockwheel.chart.plot;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.internal.plot.CountAxis;
import org.clockwheel.chart.internal.plot.Plots;
import org.clockwheel.experiment.Sample;
import org.clockwheel.experiment.Trial;
import org.clockwheel.text.Words;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.XYBarDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The trials of one point as a histogram of their stabilization rounds, with a last bar for those that never did. */
public final class Distribution {
    private static final int MOST_BARS = 24;

    private final Sample sample;
    private final long first;
    private final long width;
    private final int bars;

    public Distribution(Sample sample) {
        this.sample = sample;
        LongSummaryStatistics rounds = sample.trials().stream()
                .flatMapToLong(trial -> trial.stabilizedAt().stream())
                .summaryStatistics();
        first = rounds.getCount() == 0 ? sample.point().roundLimit() : rounds.getMin();
        long span = rounds.getCount() == 0 ? 1 : rounds.getMax() - first + 1;
        width = (span + MOST_BARS - 1) / MOST_BARS;
        bars = (int) ((span + width - 1) / width);
    }

    /** The bar for "never" stands apart, after a gap. */
    private int barOf(Trial trial) {
        return trial.stabilizedAt().isPresent() ? (int) ((trial.stabilizedAt().getAsLong() - first) / width) : bars + 1;
    }

    private double middleOf(int bar) {
        return first + bar * width + (width - 1) / 2.0;
    }

    public JFreeChart build(Look look) {
        int[] counts = new int[bars + 2];
        sample.trials().forEach(trial -> counts[barOf(trial)]++);
        XYSeries stabilized = new XYSeries("stabilized");
        IntStream.range(0, bars).forEach(bar -> stabilized.add(middleOf(bar), counts[bar]));
        IntStream.range(0, bars).forEach(bar -> look.finish().plotted().add("stabilized", middleOf(bar), counts[bar]));
        look.finish().plotted().add("never", Double.POSITIVE_INFINITY, counts[bars + 1]);
        XYSeries never = new XYSeries("never");
        never.add(middleOf(bars + 1), counts[bars + 1]);
        XYSeriesCollection both = new XYSeriesCollection(stabilized);
        both.addSeries(never);

        double end = middleOf(counts[bars + 1] > 0 ? bars + 2 : bars);
        CountAxis rounds = new CountAxis("Round of stabilization", middleOf(-1), end, false);
        if (sample.unstabilized() > 0) {
            rounds.endInNever(middleOf(bars - 1), middleOf(bars + 1));
        }
        XYPlot plot = Plots.plot(
                rounds,
                new CountAxis(
                        "Trials",
                        0,
                        1.1 * Math.max(2, IntStream.of(counts).max().orElseThrow()),
                        false),
                look);
        XYBarRenderer renderer = new XYBarRenderer(0.12);
        renderer.setBarPainter(new StandardXYBarPainter());
        renderer.setShadowVisible(false);
        Color failed = look.print()
                ? look.palette().faded(look.palette().get("fault"), 0.4)
                : look.palette().get("fault");
        renderer.setSeriesPaint(0, look.palette().get("accent"));
        renderer.setSeriesPaint(1, failed);
        plot.setDataset(new XYBarDataset(both, (double) width));
        plot.setRenderer(renderer);
        LegendItemCollection keys = new LegendItemCollection();
        keys.add(Plots.areaKey(
                Words.number(sample.trials().size() - sample.unstabilized()) + " stabilized",
                look.palette().get("accent"),
                look));
        if (sample.unstabilized() > 0) {
            keys.add(Plots.areaKey(
                    Words.number(sample.unstabilized()) + " had not by round "
                            + Words.number(sample.point().roundLimit()),
                    failed,
                    look));
        }
        return Plots.chart(plot, keys, look);
    }

    /** A trial of the bar that is nearest to {@code x} on a chart built here. */
    public Optional<Trial> trialNear(JFreeChart chart, Rectangle2D area, double x) {
        ValueAxis axis = chart.getXYPlot().getDomainAxis();
        return sample.trials().stream()
                .min(Comparator.comparingDouble(
                        trial -> Math.abs(axis.valueToJava2D(middleOf(barOf(trial)), area, RectangleEdge.BOTTOM) - x)));
    }
}
