package org.clockwheel.ui.core;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;

/** A JFreeChart that is built afresh each time it is drawn. */
public final class ChartPane extends CanvasPane {
    private Supplier<Optional<JFreeChart>> builder = Optional::empty;

    public ChartPane() {
        super(new ChartCanvas(null));
        // The canvas's own zooming and tooltips would fight the rebuilt chart.
        canvas().setMouseTransparent(true);
    }

    public void setBuilder(Supplier<Optional<JFreeChart>> newBuilder) {
        builder = newBuilder;
    }

    @Override
    protected void draw() {
        chartCanvas().setChart(builder.get().orElse(null));
    }

    private ChartCanvas chartCanvas() {
        return (ChartCanvas) canvas();
    }

    /** Asks something of the chart as it was last drawn, given its plotting area. */
    public <T> Optional<T> ask(BiFunction<JFreeChart, Rectangle2D, Optional<T>> question) {
        JFreeChart chart = chartCanvas().getChart();
        return chart == null
                ? Optional.empty()
                : question.apply(
                        chart, chartCanvas().getRenderingInfo().getPlotInfo().getDataArea());
    }
}
