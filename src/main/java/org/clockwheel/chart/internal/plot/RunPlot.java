package org.clockwheel.chart.internal.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Gauge;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Schedule;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.history.Reading;
import org.clockwheel.simulation.history.Span;
import org.clockwheel.simulation.insight.Evidence;
import org.clockwheel.simulation.insight.ValueBands;
import org.jfree.chart.plot.IntervalMarker;

/** Lays a run's curves, faults and phases over its rounds. One instance makes one chart. */
public final class RunPlot {
    private static final float[][] GAUGE_DASHES = {{1, 1.5f}, {5, 2}, {}};

    /** More phases than this would only be stripes. */
    private static final int MOST_SHADED = 60;

    private static final int MOST_VALUES_NAMED = 5;
    private static final double LEAST_PEAK_NAMED = 0.2;

    private final Protocol protocol;
    private final Reading.Columns columns;
    private final Look look;
    private final Palette palette;
    private final double width;
    private final LineChart chart;
    private final Thinned live;
    private final Thinned abandoned;
    private boolean hasOtherLines;

    /** The viewer is at {@code round}, which may be before the last that was played. */
    public RunPlot(
            Run run, List<Span> spans, List<Span> abandoned, long round, Rounds rounds, Look look, double width) {

        this.look = look;
        this.width = width;
        protocol = run.setup().protocol();
        columns = new Reading.Columns(protocol.layers().size());
        palette = look.palette();
        chart = LineChart.ofShares(rounds, look);
        live = chart.thin(spans, width);
        this.abandoned = chart.thin(abandoned, width);
        hasOtherLines = !abandoned.isEmpty();
        markEvents(chart, run, round, Span.lastRound(spans), look);
    }

    /** What the share of {@link Reading#output()} means. */
    public static String outputLabel(Description protocol) {
        return switch (protocol.goal()) {
            case DISSEMINATION -> "share right";
            case CLOCK -> "same time";
            case CONSENSUS -> "same opinion";
        };
    }

    /** How near the run is to its goal, and nothing else. A lone line is named by its chart's title. */
    public LineChart progress() {
        addAbandoned(columns.output());
        Line line = Line.ofShare(outputLabel(protocol), palette.ink(), look.stroke(2.8), live, columns.output())
                .onTrack(columns.output());
        chart.add(line);
        chart.labelLines(hasOtherLines);
        return chart;
    }

    /** Each counter and the output. Bits that the output ignores only count if asked for. */
    public LineChart agreement(Evidence evidence, boolean withIgnored, int lit) {
        List<Layer> layers = protocol.layers();
        boolean isOutput = protocol.goal() == Goal.CLOCK && layers.size() == 1;
        for (int index = layers.size() - 1; index >= 0 && !isOutput; index--) {
            Layer layer = layers.get(index);
            hasOtherLines = true;
            BasicStroke stroke = look.stroke(index == lit ? 3.6 : 1.6);
            Color colour =
                    !layer.reachesOutput() ? palette.softInk() : look.print() ? palette.layer(index) : palette.good();
            if (withIgnored || layer.liveBits() == layer.register().bits()) {
                String label = layer.register().symbol()
                        + (layer.reachesOutput()
                                ? layer.live().equals(layer.register()) ? "" : ", all its bits"
                                : ", ignored");
                chart.add(Line.ofShare(label, colour, stroke, live, index).onTrack(index));
            } else if (layer.reachesOutput()) {
                chart.add(Line.ofShare(
                                layer.register().symbol(),
                                colour,
                                stroke,
                                chart.thin(evidence.counters(), width),
                                Evidence.Columns.of(layers).get(index).agreement())
                        .onTrack(index));
            }
        }
        return progress();
    }

    /** A line for each band of values. Those with the highest peaks are named. */
    public LineChart values(Evidence evidence) {
        ValueBands bands = ValueBands.of(protocol);
        int first = Evidence.RuleColumns.of(protocol.layers()).band(0);
        Thinned spans = chart.thin(evidence.counters(), width);
        ToDoubleFunction<Integer> peak = band -> evidence.counters().stream()
                .mapToDouble(span -> span.high(first + band))
                .max()
                .orElse(0);
        List<Integer> largestLast = IntStream.range(0, bands.count())
                .boxed()
                .sorted(Comparator.comparingDouble(peak))
                .toList();
        for (int band : largestLast) {
            int rank = bands.count() - largestLast.indexOf(band);
            boolean named = rank == 1 || (rank <= MOST_VALUES_NAMED && peak.applyAsDouble(band) > LEAST_PEAK_NAMED);
            chart.add(Line.ofShare(
                            named ? "output " + bands.name(band) : "",
                            palette.band(band, bands.count()),
                            look.stroke(named ? 2.6 : 1.2),
                            spans,
                            first + band)
                    .inData("output " + bands.name(band)));
        }
        return chart;
    }

    public LineChart opinions() {
        if (protocol.goal() == Goal.CLOCK || ValueBands.of(protocol).exist()) {
            return progress();
        }
        List<Gauge> gauges = protocol.gauges();
        boolean shaded = protocol.schedule().map(this::shade).orElse(true);
        // A gauge that swings with every period, or with a broken clock, is only stripes too.
        shaded &= protocol.layers().stream().allMatch(Layer::handed)
                || protocol.schedule().isEmpty();
        for (int index = 0; index < gauges.size() && shaded; index++) {
            chart.add(Line.ofShare(
                    protocol.guide().term(gauges.get(index).label()).name(),
                    palette.softInk(),
                    look.dashed(1.2, GAUGE_DASHES[index % GAUGE_DASHES.length]),
                    live,
                    columns.gauge(index)));
        }
        addAbandoned(columns.ones());
        chart.add(Line.ofShare(
                "output 0", palette.opinion(0), look.stroke(2.6), live, columns.ones(), share -> 1 - share));
        chart.add(Line.ofShare("output 1", palette.opinion(1), look.stroke(2.6), live, columns.ones()));
        return chart;
    }

    private void addAbandoned(int column) {
        chart.add(Line.ofShare("before the fork", palette.softInk(), look.dashed(2, 3, 2), abandoned, column));
    }

    private boolean shade(Schedule schedule) {
        List<Thinned.Stretch> stretches = live.stretches(columns.phaseKind());
        if (stretches.size() > MOST_SHADED) {
            return false;
        }
        for (Thinned.Stretch stretch : stretches) {
            IntervalMarker band =
                    new IntervalMarker((double) stretch.first(), (double) stretch.last(), tint(stretch.value()));
            band.setAlpha(1);
            band.setOutlinePaint(null);
            chart.plot().addDomainMarker(band, org.jfree.chart.ui.Layer.BACKGROUND);
        }
        for (int kind = 0; kind < schedule.kinds().size() && !stretches.isEmpty(); kind++) {
            chart.addKey(Plots.areaKey(
                    protocol.guide().term(schedule.kinds().get(kind)).name(), tint(kind), look));
        }
        return true;
    }

    private Color tint(int kind) {
        return palette.faded(palette.phase(kind), 0.25);
    }

    /** Marks the faults, and the viewer's round if the run has gone further. */
    public static void markEvents(LineChart chart, Run run, long round, long furthest, Look look) {
        Palette palette = look.palette();
        if (furthest == 0 && !look.print() && !look.isForSlides()) {
            Plots.hint(chart.plot(), "Play, and the lines appear", look);
        }
        chart.overlay(pen -> {
            Rectangle2D area = chart.area();
            double last = Double.NEGATIVE_INFINITY;
            for (Fault fault : run.faults()) {
                double x = chart.at((double) fault.round(), 0).getX();
                if (x >= area.getMinX() && x <= area.getMaxX() && x - last >= 3) {
                    pen.draw(new Line2D.Double(x, area.getMinY(), x, area.getMaxY()), palette.bad(), look.stroke(1.1));
                    pen.fill(Pen.polygon(3, x, area.getMaxY() - 0.25 * look.em(), 0.5 * look.em(), 0), palette.bad());
                    if (Double.isInfinite(last)) {
                        nameFault(pen, chart, x, look);
                    }
                    last = x;
                }
            }
            double now = chart.at((double) round, 0).getX();
            if (!look.print() && round < furthest && now >= area.getMinX() && now <= area.getMaxX()) {
                pen.draw(
                        new Line2D.Double(now, area.getMinY(), now, area.getMaxY()),
                        palette.ink(),
                        look.dashed(1.2, 1, 2));
            }
        });
    }

    /** Beside its line, at the lowest place where no curve is in the way. A flat chart has no room for it. */
    private static void nameFault(Pen pen, LineChart chart, double x, Look look) {
        Rectangle2D area = chart.area();
        Font font = look.legible(Typeface.regular(0.95 * look.em()));
        double width = Pen.width("fault", font);
        for (double y = area.getMaxY() - 1.3 * look.em(); y > area.getMinY() + 2 * look.em(); y -= look.em()) {
            for (double left : new double[] {x - 0.6 * look.em() - width, x + 0.6 * look.em()}) {
                Rectangle2D box = new Rectangle2D.Double(left, y - 0.7 * look.em(), width, 1.4 * look.em());
                if (area.contains(box) && chart.isClear(box)) {
                    pen.text("fault", font, look.palette().bad(), left, y);
                    return;
                }
            }
        }
    }
}
