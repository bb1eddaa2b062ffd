package org.clockwheel.chart.internal.proof;

import java.awt.Font;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.plot.Line;
import org.clockwheel.chart.internal.plot.LineChart;
import org.clockwheel.chart.internal.plot.Plots;
import org.clockwheel.chart.internal.plot.RunPlot;
import org.clockwheel.chart.internal.plot.Thinned;
import org.clockwheel.simulation.history.Span;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Faults;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;

/** The proof that a counter's bits agree one after another. */
final class BitsProof extends CounterProof {
    private static final int MOST_VOTES = 60;

    BitsProof(Snapshot snapshot, Viewing viewing) {
        super(snapshot, viewing, false);
    }

    @Override
    String title() {
        return "Agreement on each bit of " + name() + ", by round";
    }

    @Override
    LineChart chart(Look look, double width) {
        Palette palette = look.palette();
        NumberAxis rows = new NumberAxis(null);
        rows.setRange(0, columns.bits());
        rows.setVisible(false);
        LineChart chart = new LineChart(rounds().axis(look), rows, look);
        chart.plot().setRangeGridlinesVisible(false);
        chart.plot()
                .setInsets(new RectangleInsets(
                        0.3 * look.em(),
                        7 * look.em(),
                        0,
                        chart.plot().getInsets().getRight()));
        Thinned thinned = chart.thin(samples, width);
        for (int bit = 0; bit < columns.bits(); bit++) {
            int row = bit;
            Line line = Line.ofShare("bit " + bit, palette.agreeing(), look.stroke(2), thinned, columns.bit(bit));
            chart.addUnseen(line);
            chart.overlay(pen -> paintRow(pen, chart, line, row, look));
        }
        chart.addKey(Plots.areaKey("agree", palette.agreeing(), look));
        chart.addKey(Plots.areaKey("differ", palette.differing(), look));
        chart.addKey(
                Faults.hasHadNetwork(snapshot)
                        ? Plots.noTheory(look)
                        : Plots.longKey(
                                "an undisturbed vote, in theory", palette.ink(), look.dashed(2, 2, 1.5f), look));
        if (votesByTurns()) {
            chart.addKey(Plots.longKey("its turn", palette.ink(), look.stroke(1.8), look));
        }
        if (!snapshot.run().faults().isEmpty()) {
            chart.addKey(Plots.longKey("fault", palette.bad(), look.stroke(1.1), look));
        }

        RunPlot.markEvents(chart, snapshot.run(), snapshot.round(), snapshot.furthestRound(), look);
        return chart;
    }

    /** A row runs from a share of one half at its foot to everyone at its top. */
    private static double height(int row, double share) {
        return row + 0.04 + 0.84 * Math.max(0, 2 * share - 1);
    }

    private void paintRow(Pen pen, LineChart chart, Line line, int row, Look look) {
        Palette palette = look.palette();
        Rectangle2D area = chart.area();
        double foot = chart.at(0, height(row, 0.5)).getY();
        double top = chart.at(0, height(row, 1)).getY();
        pen.fill(
                new Rectangle2D.Double(area.getX(), top, area.getWidth(), foot - top),
                palette.faded(palette.get("track"), 0.6));
        Path2D agreeing = new Path2D.Double();
        agreeing.moveTo(area.getX(), foot + 1);
        for (int point = 0; point < line.xs().length; point++) {
            Point2D at = inside(area, chart.at(line.xs()[point], height(row, line.ys()[point])));
            agreeing.lineTo(at.getX(), at.getY());
        }
        double end = agreeing.getCurrentPoint().getX();
        agreeing.lineTo(end, foot + 1);
        pen.fill(new Rectangle2D.Double(area.getX(), top, end - area.getX(), foot - top), palette.differing());
        pen.fill(agreeing, palette.agreeing());
        if (votesByTurns()) {
            outlineTurns(pen, chart, row, top, foot, look);
        }
        Path2D theory = new Path2D.Double();
        for (List<Point2D> stretch : Faults.hasHadNetwork(snapshot) ? List.<List<Point2D>>of() : theory(row)) {
            stretch.forEach(
                    point -> look.finish().plotted().add("bit " + row + ", in theory", point.getX(), point.getY()));
            for (int point = 0; point < stretch.size(); point++) {
                Point2D at = inside(
                        area,
                        chart.at(
                                stretch.get(point).getX(),
                                height(row, stretch.get(point).getY())));
                if (point == 0) {
                    theory.moveTo(at.getX(), foot);
                }
                theory.lineTo(at.getX(), at.getY());
            }
        }
        pen.draw(theory, palette.panel(), look.stroke(6));
        pen.draw(theory, palette.ink(), look.dashed(2.6, 2, 1));
        if (row % (int) Math.ceil(look.em() * columns.bits() / Math.max(1, area.getHeight())) == 0) {
            pen.text(
                    row == 0 || columns.bits() <= 12 ? look.finish().nameOf("bit " + row) : Integer.toString(row),
                    Typeface.bold(look.em()),
                    palette.ink(),
                    area.getX() - 6.8 * look.em(),
                    (foot + top) / 2);
        }
        if (foot - top > 2 * look.em()) {
            Font font = look.legible(Typeface.regular(0.9 * look.em()));
            pen.text("100 %", font, palette.softInk(), area.getX() - 3.2 * look.em(), top + 0.55 * look.em());
            pen.text("50 %", font, palette.softInk(), area.getX() - 2.7 * look.em(), foot - 0.55 * look.em());
        }
    }

    private void outlineTurns(Pen pen, LineChart chart, int bit, double top, double foot, Look look) {
        for (Range turn : plainVotes(bit)) {
            double from =
                    inside(chart.area(), chart.at(turn.getLowerBound(), 0)).getX();
            double to = inside(chart.area(), chart.at(turn.getUpperBound(), 0)).getX();
            if (to > from) {
                pen.draw(
                        new Rectangle2D.Double(from, top - 1, to - from, foot - top + 2),
                        look.palette().ink(),
                        look.stroke(1.8));
            }
        }
    }

    private static Point2D inside(Rectangle2D area, Point2D point) {
        return new Point2D.Double(Math.max(area.getMinX(), Math.min(area.getMaxX(), point.getX())), point.getY());
    }

    /** Wherever the proof's condition comes to hold for a bit, the majority map, iterated from the share at that moment. */
    private List<List<Point2D>> theory(int bit) {
        long roundsPerVote =
                Level.owning(protocol, layer.register()).orElseThrow().roundsPerTurn();
        List<List<Point2D>> stretches = new ArrayList<>();
        for (Range votes : plainVotes(bit)) {
            List<Point2D> stretch = new ArrayList<>();
            double share = samples.stream()
                    .filter(span -> span.first() == votes.getLowerBound())
                    .reduce((earlier, later) -> later)
                    .orElseThrow()
                    .low(columns.bit(bit));
            for (double round = votes.getLowerBound();
                    round <= votes.getUpperBound() && share < 1 - 1e-6 && stretch.size() < MOST_VOTES;
                    round += (double) roundsPerVote) {
                stretch.add(new Point2D.Double(round, share));
                share = MajorityProof.map(share);
            }
            stretches.add(stretch);
        }
        return stretches;
    }

    /** The stretches of rounds in which a bit is nothing but a majority vote. A fault, whose round is on record twice, ends one. */
    private List<Range> plainVotes(int bit) {
        List<Range> stretches = new ArrayList<>();
        boolean open = false;
        for (Span sample : samples) {
            double round = (double) sample.first();
            boolean plain = isPlainVote(sample, bit);
            int last = stretches.size() - 1;
            if (plain && open && stretches.get(last).getUpperBound() < round) {
                stretches.set(last, Range.expandToInclude(stretches.get(last), round));
            } else if (plain) {
                stretches.add(new Range(round, round));
            }
            open = plain;
        }
        return stretches;
    }

    private boolean isPlainVote(Span sample, int bit) {
        return fasterAgree(sample)
                && (votesByTurns()
                        ? sample.low(columns.votedBit()) == bit
                        : IntStream.range(0, bit).allMatch(lower -> sample.low(columns.bit(lower)) == 1));
    }
}
