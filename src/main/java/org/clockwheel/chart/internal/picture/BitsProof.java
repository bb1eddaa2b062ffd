package org.clockwheel.chart.internal.picture;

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
import org.clockwheel.chart.internal.plot.Line;
import org.clockwheel.chart.internal.plot.LineChart;
import org.clockwheel.chart.internal.plot.Plots;
import org.clockwheel.chart.internal.plot.RunPlot;
import org.clockwheel.chart.internal.plot.Thinned;
import org.clockwheel.simulation.history.Span;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.simulation.live.Snapshot;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.Range;

/** The proof that a counter's bits agree one after another. */
final class BitsProof extends CounterProof {
    private static final int MOST_VOTES = 60;

    BitsProof(Snapshot snapshot, Viewing viewing) {
        super(snapshot, viewing, false);
    }

    String title() {
        return "Agreement on each bit of " + name() + place() + ", by round";
    }

    String sentence() {
        return votesByTurns()
                ? "Only one bit of " + layer.register().symbol()
                        + " fits in a message, so each gets a turn of its own. In its turn, majority votes bring everyone to agree on it. Adding 1 can split a bit again while the bits below it differ."
                : "Adding 1 flips a bit at the same moment for everyone once the bits below it agree. From then on it is a plain majority vote, so the bits must agree one after another, if not sooner.";
    }

    LineChart chart(Look look, double width) {
        Palette palette = look.palette();
        NumberAxis rows = new NumberAxis(null);
        rows.setRange(0, columns.bits());
        rows.setVisible(false);
        LineChart chart = new LineChart(rounds().axis(look), rows, look);
        chart.plot().setRangeGridlinesVisible(false);
        chart.plot().setInsets(new RectangleInsets(0.3 * look.em(), 7 * look.em(), 0, 1.7 * look.em()));
        Thinned thinned = chart.thin(samples, width);
        for (int bit = 0; bit < columns.bits(); bit++) {
            int row = bit;
            Line line = Line.ofShare("bit " + bit, palette.converging(), look.stroke(2), thinned, columns.bit(bit));
            chart.addUnseen(line);
            chart.overlay(pen -> paintRow(pen, chart, line, row, look));
        }
        chart.addKey(Plots.areaKey("all agree", palette.good(), look));
        chart.addKey(Plots.areaKey("share that agrees so far", palette.converging(), look));
        chart.addKey(Plots.longKey(
                votesByTurns()
                        ? "theory of a majority vote, in its turn"
                        : "theory of a majority vote, once all below it agree",
                palette.ink(),
                look.dashed(2, 2, 1.5f),
                look));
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
        Path2D converging = new Path2D.Double();
        Path2D agreed = new Path2D.Double();
        for (int point = 1; point < line.xs().length; point++) {
            Point2D from = inside(area, chart.at(line.xs()[point - 1], height(row, line.ys()[point - 1])));
            Point2D to = inside(area, chart.at(line.xs()[point], height(row, line.ys()[point])));
            Path2D shape = line.ys()[point - 1] == 1 && line.ys()[point] == 1 ? agreed : converging;
            shape.moveTo(from.getX(), foot + 1);
            shape.lineTo(from.getX(), from.getY());
            shape.lineTo(to.getX(), to.getY());
            shape.lineTo(to.getX(), foot + 1);
            shape.closePath();
        }
        pen.fill(converging, palette.converging());
        pen.fill(agreed, palette.good());
        if (votesByTurns()) {
            outlineTurns(pen, chart, row, top, foot, look);
        }
        Path2D theory = new Path2D.Double();
        for (List<Point2D> stretch : theory(row)) {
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
                    "bit " + row,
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
                Font font = Typeface.bold(look.em());
                if (to - from > Pen.width("its turn", font) + 4) {
                    pen.centred("its turn", font, look.palette().panel(), (from + to) / 2, foot - 0.7 * look.em());
                }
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
