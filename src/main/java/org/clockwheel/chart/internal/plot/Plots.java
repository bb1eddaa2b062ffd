package org.clockwheel.chart.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.AxisChoice;
import org.clockwheel.chart.internal.Plotted;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYTitleAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/** The flat, calm dress that every chart shares. */
public final class Plots {

    /** In ems. */
    private static final double SMALLEST_PLOT = 5;

    private static final double LARGEST_LEGEND = 0.45;
    private static final float KEY_SHRINKING = 0.85f;
    private static final float SMALLEST_KEY = 0.5f;

    private Plots() {}

    /** An axis from nobody to everybody. */
    private static final class PercentAxis extends NumberAxis {
        private static final long serialVersionUID = 1L;

        PercentAxis(@Nullable String title) {
            super(title);
        }
    }

    /** One without numbers has nothing to choose. */
    private static ValueAxis chosen(ValueAxis usual, AxisChoice choice, Look look, Plotted.Choice... choices) {
        if (choice.equals(AxisChoice.USUAL) || !usual.isVisible() || !usual.isTickLabelsVisible()) {
            return usual;
        }
        look.finish().plotted().heed(choices);
        return CountAxis.as(usual, usual instanceof PercentAxis, choice);
    }

    public static XYPlot plot(ValueAxis across, ValueAxis up, Look look) {
        ValueAxis horizontal =
                chosen(across, look.finish().across(), look, Plotted.Choice.X_RANGE, Plotted.Choice.X_SCALE);
        ValueAxis vertical = chosen(up, look.finish().up(), look, Plotted.Choice.Y_RANGE, Plotted.Choice.Y_SCALE);
        XYPlot plot = new XYPlot(null, dress(horizontal, look), dress(vertical, look), null);
        Color grid = look.palette().faded(look.palette().get("edge"), look.print() ? 0.3 : 0.55);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(grid);
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        double overhang = horizontal instanceof CountAxis counts ? counts.overhang() : 0;
        plot.setInsets(new RectangleInsets(
                (look.isOnPaper() ? 0.5 : 0.3) * look.em(),
                0,
                0,
                Math.max((look.isOnPaper() && horizontal instanceof CountAxis ? 0.4 : 1.7) * look.em(), overhang)));
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        vertical.setAxisLineVisible(false);
        vertical.setTickMarksVisible(false);
        return plot;
    }

    private static ValueAxis dress(ValueAxis axis, Look look) {
        axis.setTickLabelFont(Typeface.regular(look.em()));
        axis.setTickLabelPaint(look.palette().softInk());
        axis.setLabelFont(Typeface.regular(look.em()));
        axis.setLabelPaint(look.palette().ink());
        if (look.isOnPaper()) {
            axis.setLabelInsets(new RectangleInsets(0, 1, 0, 1));
        }
        axis.setAxisLinePaint(look.palette().get("waiting"));
        axis.setTickMarkPaint(look.palette().get("edge"));
        return axis;
    }

    public static JFreeChart chart(XYPlot plot, LegendItemCollection keys, Look look) {
        return chart(plot, keys, look, (graphics, dataArea) -> {});
    }

    /** The JavaFX bridge skips a font, paint or stroke that it set earlier, although its canvas may have forgotten it since. */
    static void forgetState(Graphics2D graphics) {
        graphics.setFont(Typeface.regular(1));
        graphics.setPaint(Color.MAGENTA);
        graphics.setStroke(new BasicStroke(0));
    }

    /** @param finish draws on top, given where the data is */
    static JFreeChart chart(
            XYPlot plot, LegendItemCollection keys, Look look, BiConsumer<Graphics2D, Rectangle2D> finish) {
        JFreeChart chart = new JFreeChart(null, null, plot, false) {
            private static final long serialVersionUID = 1L;

            @Override
            public void draw(
                    Graphics2D graphics,
                    Rectangle2D area,
                    @Nullable Point2D anchor,
                    @Nullable ChartRenderingInfo info) {
                forgetState(graphics);
                if (!look.isForSlides()) {
                    shrinkLegend(getLegend(), graphics, area);
                }
                ChartRenderingInfo drawn = info == null ? new ChartRenderingInfo() : info;
                super.draw(graphics, area, anchor, drawn);
                forgetState(graphics);
                Rectangle2D data = drawn.getPlotInfo().getDataArea();
                look.finish()
                        .plotted()
                        .requireRoom(Math.min(data.getWidth(), data.getHeight()) >= SMALLEST_PLOT * look.em());
                finish.accept(graphics, data);
            }
        };
        chart.setBackgroundPaint(look.palette().panel());
        LegendTitle legend = new LegendTitle(() -> keys);
        legend.setPosition(look.print() ? RectangleEdge.BOTTOM : RectangleEdge.TOP);
        legend.setItemFont(Typeface.regular(look.isOnPaper() ? look.leastText() : look.em()));
        legend.setItemPaint(look.palette().ink());
        legend.setItemLabelPadding(
                new RectangleInsets(0, 0.1 * look.em(), 0, (look.isOnPaper() ? 0.6 : 1) * look.em()));
        legend.setLegendItemGraphicPadding(new RectangleInsets(1, 1, 1, 1));
        legend.setMargin(0, 0, 0.15 * look.em(), 0);
        chart.addLegend(legend);
        return chart;
    }

    /** A legend that does not fit is cut off, so one with many keys gets smaller type until it does. */
    private static void shrinkLegend(LegendTitle legend, Graphics2D graphics, Rectangle2D area) {
        RectangleConstraint room =
                new RectangleConstraint(new Range(0, area.getWidth()), new Range(0, Double.MAX_VALUE));
        while (legend.getItemFont().getSize2D() > SMALLEST_KEY
                && legend.arrange(graphics, room).height > LARGEST_LEGEND * area.getHeight()) {
            legend.setNotify(false);
            float before = legend.getItemFont().getSize2D();
            // The screen rounds a size, so a fractional one would be measured narrower than it is drawn.
            float after = (float) Math.max(SMALLEST_KEY, Math.floor(KEY_SHRINKING * before));
            legend.setItemFont(legend.getItemFont().deriveFont(after));
            legend.setItemLabelPadding(new RectangleInsets(0, 0, 0, after));
            legend.setLegendItemGraphicPadding(RectangleInsets.ZERO_INSETS);
            LegendItemCollection keys = legend.getSources()[0].getLegendItems();
            AffineTransform smaller = AffineTransform.getScaleInstance(after / before, after / before);
            for (int index = 0; index < keys.getItemCount(); index++) {
                LegendItem key = keys.get(index);
                key.setShape(smaller.createTransformedShape(key.getShape()));
                key.setLine(smaller.createTransformedShape(key.getLine()));
            }
        }
    }

    /** Words in the middle of a plot that has nothing to show yet. */
    public static void hint(XYPlot plot, String text, Look look) {
        TextTitle words = new TextTitle(text, look.legible(Typeface.regular(0.9 * look.em())));
        words.setPaint(look.palette().softInk());
        plot.addAnnotation(new XYTitleAnnotation(0.5, 0.72, words, RectangleAnchor.CENTER));
    }

    public static ValueAxis percentAxis(@Nullable String title, Look look) {
        NumberAxis axis = new PercentAxis(title);
        axis.setRange(-0.03, 1.04);
        axis.setTickUnit(new NumberTickUnit(
                look.print() && !look.isOnPaper() ? 0.25 : 0.5,
                new DecimalFormat("0\u00a0%", DecimalFormatSymbols.getInstance(Locale.ROOT))));
        return axis;
    }

    /** A series' own mark. */
    public static Shape mark(int series, Look look) {
        double size = 0.36 * look.em();
        return switch (series % 6) {
            case 0 -> Pen.disc(0, 0, 0.8 * size);
            case 1 -> Pen.polygon(4, 0, 0, size, Math.PI / 4);
            case 2 -> Pen.polygon(3, 0, 0, 1.1 * size, 0);
            case 3 -> Pen.polygon(4, 0, 0, size, 0);
            case 4 -> Pen.polygon(3, 0, 0, 1.1 * size, Math.PI);
            default -> Pen.polygon(3, 0, 0, 1.1 * size, Math.PI / 2);
        };
    }

    public static LegendItem lineKey(String label, Color colour, Stroke stroke, @Nullable Shape mark, Look look) {
        double half = (look.isOnPaper() ? 0.9 : look.print() ? 1.3 : 0.35) * look.em();
        LegendItem key = new LegendItem(label, null, null, null, new Line2D.Double(-half, 0, half, 0), stroke, colour);
        return mark == null
                ? key
                : new LegendItem(
                        label,
                        null,
                        null,
                        null,
                        true,
                        mark,
                        true,
                        colour,
                        false,
                        colour,
                        stroke,
                        true,
                        key.getLine(),
                        stroke,
                        colour);
    }

    /** A key that is long enough to show its dashes on screen too. */
    public static LegendItem longKey(String label, Color colour, Stroke stroke, Look look) {
        return new LegendItem(label, null, null, null, new Line2D.Double(-look.em(), 0, look.em(), 0), stroke, colour);
    }

    /** In place of a curve that assumes the paper's model. */
    public static LegendItem noTheory(Look look) {
        return areaKey("no theory: it assumes pulls from anyone", look.palette().panel(), look);
    }

    public static LegendItem areaKey(String label, Color colour, Look look) {
        double half = 0.35 * look.em();
        return new LegendItem(
                label, null, null, null, new Rectangle2D.Double(-half, -half, 2 * half, 2 * half), colour);
    }
}
