package org.clockwheel.chart.internal.plot;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.simulation.history.Span;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.xy.DefaultXYDataset;

/** A chart whose lines are labelled where they run. Once drawn, it knows where its values are. */
public final class LineChart implements RoundAxis {
    /** The dataset that holds the lines. Lower ones lie beneath them. */
    public static final int LINES = 1;

    /** A series' key in that dataset. */
    public record Key(int index, int track) implements Comparable<Key> {
        @Override
        public int compareTo(Key other) {
            return Integer.compare(index, other.index);
        }
    }

    private final Look look;
    private final XYPlot plot;
    private final LegendItemCollection keys = new LegendItemCollection();
    private final List<Line> lines = new ArrayList<>();
    private final List<Line> unseen = new ArrayList<>();
    private final List<Consumer<Pen>> overlays = new ArrayList<>();
    private final DefaultXYDataset dataset = new DefaultXYDataset();
    private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    private boolean labelled = true;
    private Rectangle2D area = new Rectangle2D.Double();

    public LineChart(ValueAxis across, ValueAxis up, Look look) {
        this.look = look;
        plot = Plots.plot(across, up, look);
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setDefaultCreateEntities(false);
        plot.setNotify(false);
        // Grid lines and shaded bands are drawn by the first renderer.
        plot.setDataset(0, new DefaultXYDataset());
        plot.setRenderer(0, new XYLineAndShapeRenderer());
        plot.setDataset(LINES, dataset);
        plot.setRenderer(LINES, renderer);
    }

    /** Shares over the rounds. */
    public static LineChart ofShares(Rounds rounds, Look look) {
        return new LineChart(rounds.axis(look), Plots.percentAxis(look.print() ? "Share of agents" : null, look), look);
    }

    /** Gathers spans into as many columns as a chart of this width can tell apart. */
    public Thinned thin(List<Span> spans, double width) {
        return new Thinned(
                spans, (CountAxis) plot.getDomainAxis(), (int) Math.max(20, look.print() ? width : width / 2));
    }

    public XYPlot plot() {
        return plot;
    }

    private Line noted(Line usual) {
        Line line = usual.label().isEmpty() ? usual : usual.named(look.finish().nameOf(usual.label()));
        for (int point = 0;
                point < line.xs().length
                        && !line.series().isEmpty()
                        && look.finish().plotted().isWanted();
                point++) {
            look.finish().plotted().add(line.series(), line.xs()[point], line.ys()[point]);
        }
        return line;
    }

    public void add(Line usual) {
        Line line = noted(usual);
        renderer.setSeriesPaint(lines.size(), line.colour(), false);
        renderer.setSeriesStroke(lines.size(), line.stroke(), false);
        dataset.addSeries(new Key(lines.size(), line.track()), new double[][] {line.xs(), line.ys()});
        lines.add(line);
    }

    /** A line that an overlay draws, and that pointing should tell of. */
    public void addUnseen(Line line) {
        unseen.add(noted(line));
    }

    void labelLines(boolean wanted) {
        labelled = wanted;
    }

    /** For an area or a mark, which cannot bear a label. */
    public void addKey(LegendItem key) {
        keys.add(key);
    }

    /** Draws over the lines and under their labels. */
    public void overlay(Consumer<Pen> drawing) {
        overlays.add(drawing);
    }

    public JFreeChart chart() {
        Optional<GreyLines> grey = Optional.of(lines)
                .filter(any -> look.print())
                .map(all -> new GreyLines(this, all, look))
                .filter(GreyLines::areNeeded);
        LegendItemCollection allKeys = new LegendItemCollection();
        grey.ifPresent(styles -> styles.dress(renderer, allKeys));
        allKeys.addAll(keys);
        return Plots.chart(plot, allKeys, look, (graphics, dataArea) -> {
            area = dataArea;
            Pen pen = new Pen(graphics);
            overlays.forEach(drawing -> drawing.accept(pen));
            grey.ifPresent(styles -> styles.paintMarks(pen));
            if (labelled && grey.isEmpty()) {
                new LineLabels(this, lines, look).paint(pen);
            }
        });
    }

    public LineChart draw(Graphics2D graphics, Rectangle2D room) {
        chart().draw(graphics, room);
        // The chart saves and restores the canvas behind the JavaFX bridge's back.
        Plots.forgetState(graphics);
        return this;
    }

    /** Whether no line passes through a part of the drawing. */
    boolean isClear(Rectangle2D box) {
        // Where an overlay draws the lines, it may have coloured any place.
        return unseen.isEmpty() && new LineLabels(this, lines, look).isClear(box);
    }

    /** Where the lines were last drawn. */
    @Override
    public Rectangle2D area() {
        return area;
    }

    @Override
    public double xOf(double round) {
        return at(round, 0).getX();
    }

    public Point2D at(double x, double y) {
        return new Point2D.Double(
                plot.getDomainAxis().valueToJava2D(x, area, RectangleEdge.BOTTOM),
                plot.getRangeAxis().valueToJava2D(y, area, RectangleEdge.LEFT));
    }

    /** The round at a place along the axis, which must be one of rounds. */
    @Override
    public long roundAt(double x) {
        return Math.round(((CountAxis) plot.getDomainAxis())
                .valueAt(Math.max(0, Math.min(1, (x - area.getX()) / area.getWidth()))));
    }

    /** Each line's name and its value at a round. */
    @Override
    public List<String> readAt(long round, double y) {
        return Stream.concat(lines.stream(), unseen.stream())
                .filter(line ->
                        !line.label().isEmpty() && !line.valueAt().apply(round).isEmpty())
                .map(line -> line.label() + ":  " + line.valueAt().apply(round))
                .toList();
    }
}
