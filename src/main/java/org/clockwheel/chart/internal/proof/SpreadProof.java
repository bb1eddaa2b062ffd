package org.clockwheel.chart.internal.proof;

import java.awt.Color;
import java.awt.Font;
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
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.chart.internal.plot.CountAxis;
import org.clockwheel.chart.internal.plot.Line;
import org.clockwheel.chart.internal.plot.LineChart;
import org.clockwheel.chart.internal.plot.Plots;
import org.clockwheel.protocol.Sources;
import org.clockwheel.protocol.Spreading;
import org.clockwheel.simulation.insight.Evidence;
import org.clockwheel.simulation.insight.PollBins;
import org.clockwheel.simulation.insight.SpeakerCount;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Faults;
import org.clockwheel.story.Proofs;
import org.clockwheel.words.Labels;
import org.jfree.chart.annotations.XYBoxAnnotation;

/** The three lemmas of a rule with speakers: they multiply, they keep the sources' ratio, and a poll reads it off. */
final class SpreadProof {
    private final Snapshot snapshot;
    private final Spreading rule;
    private final Sources sources;
    private final Proofs.Spread facts;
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
        facts = Proofs.spread(snapshot);
        forecast = Faults.hasHadNetwork(snapshot)
                        || sources.total() == 0
                        || sources.total() == snapshot.setup().agents()
                ? List.of()
                : rule.forecast(sources);
    }

    /** A title only states its lemma where this run has borne it out. */
    void paint(Page page, Box area) {
        List<String> titles = Labels.lemmas(facts);
        List<String> notes = List.of("How many (log scale)", "Share saying " + bit, "Agents");
        List<LineChart> charts = List.of(growth(), ratio(), poll());
        // A slide does not keep room for a poll that is still to come.
        int panels = titles.size()
                - (look.isForSlides() && snapshot.evidence().poll().isEmpty() ? 1 : 0);
        double width = (area.width + page.em) / panels;
        for (int index = 0; index < panels; index++) {
            Box panel = area.cutLeft(width).cutLeft(width - page.em);
            panel.cutTop(page.heading(titles.get(index), panel.x, panel.y, panel.width));
            page.left(notes.get(index), page.body(), palette.softInk(), panel.cutTop(1.6 * page.em));
            charts.get(index).draw(page.graphics(), panel);
        }
    }

    /** Once everyone speaks nothing changes, so the axis stops a little after that. */
    private CountAxis phases() {
        long full = forecast.stream()
                .takeWhile(phase -> phase.speakers() < snapshot.setup().agents() - 0.5)
                .count();
        int all = snapshot.protocol().schedule().orElseThrow().phases().size() - 1;
        return new CountAxis("Phases", -0.2, Math.min(all, Math.max(4, full + 1)) + 0.2, false);
    }

    private void addRun(LineChart chart, String series, ToDoubleFunction<SpeakerCount> height, Color colour) {
        List<Point2D> points = snapshot.evidence().speakers().stream()
                .filter(phase -> phase.count().total() > 0
                        && chart.plot().getDomainAxis().getRange().contains(phase.phase()))
                .<Point2D>map(phase -> new Point2D.Double(phase.phase(), height.applyAsDouble(phase.count())))
                .toList();
        chart.add(Line.through("", colour, look.stroke(3.6), points).inData(series));
        chart.overlay(pen -> points.stream()
                .map(point -> chart.at(point.getX(), point.getY()))
                .forEach(at -> pen.fill(Pen.disc(at.getX(), at.getY(), 0.34 * look.em()), colour)));
        if (points.isEmpty()) {
            Plots.hint(chart.plot(), "None yet", look);
        }
    }

    /** Theory lies on top of the run, where a label could not tell the two apart. */
    private void nameTheory(LineChart chart, String name) {
        chart.addKey(Plots.longKey(name, palette.ink(), look.dashed(1.6, 4, 3), look));
    }

    private LineChart growth() {
        LineChart chart = new LineChart(
                phases(), new CountAxis(null, 1, 2.2 * snapshot.setup().agents(), true), look);
        addRun(chart, "speakers", SpeakerCount::total, palette.converging());
        chart.add(Line.through(
                        "",
                        palette.ink(),
                        look.dashed(1.6, 4, 3),
                        IntStream.range(0, facts.fresh() ? forecast.size() : 0)
                                .<Point2D>mapToObj(phase -> new Point2D.Double(
                                        phase, forecast.get(phase).speakers()))
                                .toList())
                .inData("speakers, in theory"));
        if (facts.fresh() && !Faults.hasHadNetwork(snapshot)) {
            nameTheory(chart, "theory");
        }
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
                            List.of(new Point2D.Double(0, share), new Point2D.Double(phases.getUpperBound(), share)))
                    .inData("sources saying " + bit));
            nameTheory(chart, "sources now");
        }
        addRun(
                chart,
                "share saying " + bit,
                count -> (double) (bit == 1 ? count.ones() : count.zeros()) / count.total(),
                palette.opinion(bit));
        return chart;
    }

    private LineChart poll() {
        List<Integer> bins =
                snapshot.evidence().poll().map(Evidence.Poll::agents).orElse(List.of());
        List<Point2D> expected = snapshot.evidence()
                .poll()
                .filter(any -> !Faults.hasHadNetwork(snapshot))
                .map(this::binomial)
                .orElse(List.of());
        double highest = Math.max(
                bins.stream().mapToInt(Integer::intValue).max().orElse(10),
                expected.stream().mapToDouble(Point2D::getY).max().orElse(0));
        LineChart chart = new LineChart(
                Plots.percentAxis("Answers that were 1", look),
                new CountAxis(null, 0, 1.3 * Math.max(2, highest), false),
                look);
        PollBins layout = PollBins.of(rule);
        double gap = 0.06 * (layout.startOf(1) - layout.startOf(0));
        for (int bin = 0; bin < bins.size(); bin++) {
            look.finish().plotted().add("poll", (layout.startOf(bin) + layout.startOf(bin + 1)) / 2, bins.get(bin));
            chart.plot()
                    .getRenderer(LineChart.LINES)
                    .addAnnotation(
                            new XYBoxAnnotation(
                                    layout.startOf(bin) + gap,
                                    0,
                                    layout.startOf(bin + 1) - gap,
                                    bins.get(bin),
                                    null,
                                    null,
                                    palette.opinion(2 * bin < bins.size() ? 0 : 1)),
                            org.jfree.chart.ui.Layer.BACKGROUND);
        }
        chart.add(Line.through("", palette.ink(), look.dashed(1.6, 4, 3), expected)
                .inData("poll, in theory"));
        if (Faults.hasHadNetwork(snapshot)) {
            chart.addKey(Plots.areaKey("no theory on a network", palette.panel(), look));
        } else {
            nameTheory(chart, "theory");
        }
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
            Plots.hint(chart.plot(), "None yet", look);
        }
        return chart;
    }

    /** How many agents each bin would have if every answer were an independent draw. */
    private List<Point2D> binomial(Evidence.Poll poll) {
        PollBins bins = PollBins.of(rule);
        int agents = poll.agents().stream().mapToInt(Integer::intValue).sum();
        BinomialDistribution draws = BinomialDistribution.of((int) bins.answers(), poll.ones());
        return IntStream.range(0, bins.count())
                .<Point2D>mapToObj(bin -> new Point2D.Double(
                        (bins.startOf(bin) + bins.startOf(bin + 1)) / 2,
                        agents * draws.probability((int) bins.onesBelow(bin), (int) bins.onesBelow(bin + 1))))
                .filter(point -> point.getY() > agents / 5000.0)
                .toList();
    }
}
