package org.clockwheel.chart.internal.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.plot.CountAxis;
import org.clockwheel.chart.internal.plot.Line;
import org.clockwheel.chart.internal.plot.LineChart;
import org.clockwheel.chart.internal.plot.Plots;
import org.clockwheel.protocol.Sources;
import org.clockwheel.protocol.Spreading;
import org.clockwheel.simulation.insight.Evidence;
import org.clockwheel.simulation.insight.SpeakerCount;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;
import org.jfree.chart.annotations.XYBoxAnnotation;

/** The three lemmas of a rule with speakers: they multiply, they keep the sources' ratio, and a poll reads it off. */
final class SpreadProof {
    static final String SENTENCE =
            "Only a few agents, the sources, are given a bit. Time is cut into phases, and whoever hears a bit speaks it from the next phase on. That keeps the majority's lead, so in the final poll all find the same winner.";

    private final Snapshot snapshot;
    private final Spreading rule;
    private final Sources sources;
    private final long bit;
    private final List<Spreading.Forecast> forecast;
    private final Look look;
    private final Palette palette;

    SpreadProof(Snapshot snapshot, Look look) {
        this.snapshot = snapshot;
        this.look = look;
        palette = look.palette();
        rule = snapshot.protocol().spreading().orElseThrow();
        sources = snapshot.verdict().sources();
        bit = sources.majority().orElse(1);
        forecast = sources.total() == 0 || sources.total() == snapshot.setup().agents()
                ? List.of()
                : rule.forecast(sources);
    }

    void paint(Graphics2D graphics, Rectangle2D area) {
        List<String> titles = List.of("1  Speakers multiply", "2  Their lead holds", "3  Each poll finds the majority");
        List<String> notes = List.of(
                "Agents that repeat a bit (log scale)",
                "The share of speakers that say " + bit,
                "Agents, by the 1s in " + Words.number(rule.pollLength()) + " answers");
        List<LineChart> charts = List.of(growth(), ratio(), poll());
        Page page = new Page(graphics, look);
        double width = (area.getWidth() - 2 * look.em()) / 3;
        for (int index = 0; index < 3; index++) {
            double x = area.getX() + index * (width + look.em());
            double y = area.getY() + page.heading(titles.get(index), x, area.getY(), width);
            page.left(notes.get(index), page.body(), palette.softInk(), x, y + 0.6 * look.em(), width);
            y += 1.9 * look.em();
            charts.get(index).draw(graphics, new Rectangle2D.Double(x, y, width, area.getMaxY() - y));
        }
    }

    /** Once everyone speaks nothing changes, so the axis stops a little after that. */
    private CountAxis phases() {
        long full = forecast.stream()
                .takeWhile(phase -> phase.speakers() < snapshot.setup().agents() - 0.5)
                .count();
        int all = snapshot.protocol().schedule().orElseThrow().phases().size() - 1;
        return new CountAxis("Phases done", -0.2, Math.min(all, Math.max(4, full + 1)) + 0.2, false);
    }

    private void addRun(LineChart chart, ToDoubleFunction<SpeakerCount> height, Color colour) {
        List<Point2D> points = snapshot.evidence().speakers().stream()
                .filter(phase -> phase.count().total() > 0
                        && chart.plot().getDomainAxis().getRange().contains(phase.phase()))
                .<Point2D>map(phase -> new Point2D.Double(phase.phase(), height.applyAsDouble(phase.count())))
                .toList();
        chart.add(Line.through("this run", colour, look.stroke(3.6), points));
        chart.overlay(pen -> points.stream()
                .map(point -> chart.at(point.getX(), point.getY()))
                .forEach(at -> pen.fill(Pen.disc(at.getX(), at.getY(), 0.34 * look.em()), colour)));
        if (points.isEmpty()) {
            Plots.hint(chart.plot(), "Waiting for the clocks to agree", look);
        }
    }

    /** Theory lies on top of the run, where a label could not tell the two apart. */
    private void nameTheory(LineChart chart, String name) {
        chart.addKey(Plots.longKey(name, palette.ink(), look.dashed(1.6, 4, 3), look));
    }

    private LineChart growth() {
        LineChart chart = new LineChart(
                phases(), new CountAxis(null, 1, 2.2 * snapshot.setup().agents(), true), look);
        addRun(chart, SpeakerCount::total, palette.converging());
        chart.add(Line.through(
                "",
                palette.ink(),
                look.dashed(1.6, 4, 3),
                IntStream.range(0, forecast.size())
                        .<Point2D>mapToObj(phase ->
                                new Point2D.Double(phase, forecast.get(phase).speakers()))
                        .toList()));
        nameTheory(chart, "theory");
        return chart;
    }

    private LineChart ratio() {
        CountAxis phases = phases();
        LineChart chart = new LineChart(phases, Plots.percentAxis(null, look), look);
        if (sources.total() > 0) {
            double share = (double) (bit == 1 ? sources.ones() : sources.zeros()) / sources.total();
            chart.add(Line.through(
                    "",
                    palette.ink(),
                    look.dashed(1.6, 4, 3),
                    List.of(new Point2D.Double(0, share), new Point2D.Double(phases.getUpperBound(), share))));
            nameTheory(chart, "the sources' own " + Words.percent(share));
        }
        addRun(
                chart,
                count -> (double) (bit == 1 ? count.ones() : count.zeros()) / count.total(),
                palette.opinion(bit));
        return chart;
    }

    private LineChart poll() {
        List<Integer> bins =
                snapshot.evidence().poll().map(Evidence.Poll::agents).orElse(List.of());
        List<Point2D> expected = snapshot.evidence().poll().map(this::binomial).orElse(List.of());
        double highest = Math.max(
                bins.stream().mapToInt(Integer::intValue).max().orElse(10),
                expected.stream().mapToDouble(Point2D::getY).max().orElse(0));
        LineChart chart = new LineChart(
                Plots.percentAxis("Answers that were 1", look),
                new CountAxis(null, 0, 1.3 * Math.max(2, highest), false),
                look);
        for (int bin = 0; bin < bins.size(); bin++) {
            chart.plot()
                    .getRenderer(LineChart.LINES)
                    .addAnnotation(
                            new XYBoxAnnotation(
                                    (bin + 0.06) / bins.size(),
                                    0,
                                    (bin + 0.94) / bins.size(),
                                    bins.get(bin),
                                    null,
                                    null,
                                    palette.opinion(2 * bin < bins.size() ? 0 : 1)),
                            org.jfree.chart.ui.Layer.BACKGROUND);
        }
        chart.add(Line.through("", palette.ink(), look.dashed(1.6, 4, 3), expected));
        nameTheory(chart, "theory");
        chart.overlay(pen -> {
            Rectangle2D area = chart.area();
            double middle = chart.at(0.5, 0).getX();
            Font font = Typeface.bold(look.em());
            pen.draw(
                    new Line2D.Double(middle, area.getMinY(), middle, area.getMaxY()), palette.ink(), look.stroke(1.6));
            pen.text(
                    "← output 0",
                    font,
                    palette.opinion(0),
                    middle - Pen.width("← output 0 ", font),
                    area.getMinY() + look.em());
            pen.text("output 1 →", font, palette.opinion(1), middle + 0.3 * look.em(), area.getMinY() + look.em());
        });
        if (bins.isEmpty()) {
            Plots.hint(chart.plot(), "No poll has ended yet", look);
        }
        return chart;
    }

    /** How many agents each bin would have if every answer were an independent draw. */
    private List<Point2D> binomial(Evidence.Poll poll) {
        int answers = (int) Math.max(1, rule.pollLength() - 1);
        int bins = poll.agents().size();
        int agents = poll.agents().stream().mapToInt(Integer::intValue).sum();
        BinomialDistribution draws = BinomialDistribution.of(answers, poll.ones());
        return IntStream.range(0, bins)
                .<Point2D>mapToObj(bin -> new Point2D.Double(
                        (bin + 0.5) / bins,
                        agents
                                * draws.probability(bin == 0 ? -1 : (int) ((long) bin * answers / bins), (int)
                                        ((bin + 1L) * answers / bins))))
                .filter(point -> point.getY() > agents / 5000.0)
                .toList();
    }
}
