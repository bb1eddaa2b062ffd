package org.clockwheel.chart.internal.proof;

import java.awt.Font;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.chart.internal.page.Painter;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.plot.Line;
import org.clockwheel.chart.internal.plot.LineChart;
import org.clockwheel.chart.internal.plot.Plots;
import org.clockwheel.chart.internal.plot.RoundAxis;
import org.clockwheel.protocol.Layer;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Faults;
import org.clockwheel.story.Proofs;
import org.clockwheel.story.Reason;
import org.clockwheel.text.Words;
import org.clockwheel.words.Explanations;

/** Why a majority of three works: the map from this round's share to the next one's, with the run's steps on it. */
public final class MajorityProof implements Painter {

    private static final int MOST_LISTED = 7;
    private static final int CURVE_POINTS = 50;

    static double map(double share) {
        return share * share * (3 - 2 * share);
    }

    @Override
    public Reason reason(Snapshot snapshot, Viewing viewing) {
        return Proofs.majority(snapshot);
    }

    @Override
    public Optional<RoundAxis> paint(Page page, Box area, Snapshot snapshot, Viewing viewing) {
        if (Faults.hasHadNetwork(snapshot)) {
            page.paragraph(
                    "This proof assumes that every pull is from anyone, and this run has had neighbourhoods.",
                    area.x,
                    area.getCenterY(),
                    area.width);
            return Optional.empty();
        }
        List<Double> shares = Proofs.majoritySteps(snapshot);
        if (page.look.isOnPaper()) {
            chart(shares, page.look).draw(page.graphics(), area);
            return Optional.empty();
        }
        Box plot = area.cutLeft(Math.min(0.62 * area.width, 1.55 * area.height));
        chart(shares, page.look).draw(page.graphics(), plot);
        List<Layer> layers = snapshot.protocol().layers();
        String what = layers.isEmpty()
                ? "the leading opinion"
                : "the commoner bit 0 of " + layers.get(0).register().symbol();
        String run = shares.subList(Math.max(0, shares.size() - MOST_LISTED), shares.size()).stream()
                .map(Words::percent)
                .collect(Collectors.joining(" → ", shares.size() > MOST_LISTED ? "… " : "", ""));
        page.sized(1.3 * page.em)
                .stack(
                        area.inset(page.em, 0.5 * page.em),
                        List.of(
                                (on, x, y, width) -> on.paragraph(
                                        "p: the share with " + what, on.body(), on.palette.ink(), x, y, width),
                                (on, x, y, width) -> on.heading("In theory", x, y, width)
                                        + on.paragraph(
                                                "p → 3p² − 2p³",
                                                Typeface.bold(1.5 * on.em),
                                                on.palette.ink(),
                                                x,
                                                y + 1.9 * on.em,
                                                width),
                                (on, x, y, width) -> on.heading("This run", x, y, width)
                                        + on.paragraph(
                                                run, on.strong(), on.palette.converging(), x, y + 1.9 * on.em, width)));
        if (viewing.explained()) {
            page.callout(Explanations.MAJORITY, plot.x + 0.7 * plot.width, plot.getCenterY(), plot);
        }
        return Optional.empty();
    }

    private static LineChart chart(List<Double> shares, Look look) {
        Palette palette = look.palette();
        LineChart chart = new LineChart(
                Plots.percentAxis("Share p in one round", look),
                Plots.percentAxis("Share in the next round", look),
                look);
        chart.add(Line.through(
                        "",
                        palette.softInk(),
                        look.dashed(1.6, 4, 3),
                        List.of(new Point2D.Double(0, 0), new Point2D.Double(1, 1)))
                .inData("copy one"));
        chart.add(Line.through(
                        "",
                        palette.ink(),
                        look.stroke(2.2),
                        IntStream.rangeClosed(0, CURVE_POINTS)
                                .mapToDouble(step -> (double) step / CURVE_POINTS)
                                .<Point2D>mapToObj(share -> new Point2D.Double(share, map(share)))
                                .toList())
                .inData("majority of three"));
        List<Point2D> stairs = new ArrayList<>();
        for (int round = 1; round < shares.size(); round++) {
            stairs.add(new Point2D.Double(shares.get(round - 1), shares.get(round - 1)));
            stairs.add(new Point2D.Double(shares.get(round - 1), shares.get(round)));
        }
        chart.add(Line.through("", palette.converging(), look.stroke(2), stairs).inData("this run"));
        chart.overlay(pen -> IntStream.range(0, stairs.size())
                .filter(index -> index % 2 == 1)
                .mapToObj(index ->
                        chart.at(stairs.get(index).getX(), stairs.get(index).getY()))
                .forEach(at -> pen.fill(Pen.disc(at.getX(), at.getY(), 0.34 * look.em()), palette.converging())));
        chart.overlay(pen -> {
            Font font = Typeface.bold((look.isOnPaper() ? 1 : 1.1) * look.em());
            Point2D under = chart.at(0.3, 0.16);
            Point2D over = chart.at(0.27, 0.33);
            pen.text("majority of three", font, palette.ink(), under.getX(), under.getY());
            pen.text("copy one", font, palette.softInk(), over.getX() - Pen.width("copy one", font), over.getY());
        });
        return chart;
    }
}
