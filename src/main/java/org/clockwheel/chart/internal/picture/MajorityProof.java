package org.clockwheel.chart.internal.picture;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.plot.Line;
import org.clockwheel.chart.internal.plot.LineChart;
import org.clockwheel.chart.internal.plot.Plots;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.history.Reading;
import org.clockwheel.simulation.history.Span;
import org.clockwheel.simulation.insight.Evidence;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;

/** Why a majority of three works: the map from this round's share to the next one's, with the run's steps on it. */
final class MajorityProof {
    private static final int MOST_STEPS = 40;
    private static final int CURVE_POINTS = 50;

    private MajorityProof() {}

    static double map(double share) {
        return share * share * (3 - 2 * share);
    }

    /** A rule of one bit and no clock, or one whose fastest counter votes. */
    static boolean suits(Protocol protocol) {
        if (protocol.layers().isEmpty()) {
            return protocol.messageBits() == 1
                    && protocol.pulls() <= 3
                    && Level.main(protocol).protocol().votesByMajority();
        }
        return Level.owning(protocol, protocol.layers().get(0).register())
                .filter(level -> level.protocol().votesByMajority())
                .isPresent();
    }

    static String sentence(Snapshot snapshot) {
        return snapshot.protocol().pulls() == 1 && snapshot.protocol().layers().isEmpty()
                ? "Copying one agent leaves the share where it was, on average: the run only jitters along the diagonal. A majority of three would follow the curve."
                : "Above one half the curve lies over the diagonal, so a lead grows in every round, until all agree. Copying just one agent would stay on the diagonal.";
    }

    /** The share in each round since the latest fault, up to the round shown, while rounds are on record one by one. */
    static List<Double> steps(Snapshot snapshot) {
        Protocol protocol = snapshot.protocol();
        boolean ofCounter = !protocol.layers().isEmpty();
        int column = ofCounter ? Evidence.Columns.of(protocol.layers()).get(0).bit(0) : new Reading.Columns(0).ones();
        long origin = CounterProof.origin(snapshot);
        List<Double> shares = new ArrayList<>();
        for (Span span : ofCounter ? snapshot.evidence().counters() : snapshot.spans()) {
            if (span.first() == origin) {
                shares.clear();
            }
            if (span.first() == span.last()
                    && span.first() == origin + shares.size()
                    && span.first() <= snapshot.round()) {
                shares.add(span.low(column));
            }
        }
        int settled = IntStream.range(0, shares.size())
                        .filter(index -> shares.get(index) % 1 == 0)
                        .findFirst()
                        .orElse(shares.size() - 1)
                + 1;
        return shares.subList(Math.max(0, settled - MOST_STEPS), settled);
    }

    static void paint(Graphics2D graphics, Rectangle2D area, Look look, Snapshot snapshot) {
        List<Double> raw = steps(snapshot);
        // Told of whichever opinion is winning, the run climbs.
        boolean zeroLeads = !raw.isEmpty() && raw.get(raw.size() - 1) < 0.5;
        List<Double> shares =
                raw.stream().map(share -> zeroLeads ? 1 - share : share).toList();
        double side = Math.min(0.58 * area.getWidth(), 1.45 * area.getHeight());
        chart(shares, look).draw(graphics, new Rectangle2D.Double(area.getX(), area.getY(), side, area.getHeight()));
        Page.stack(
                graphics,
                Page.resized(look, 1.1 * look.em()),
                new Rectangle2D.Double(
                        area.getX() + side + look.em(),
                        area.getY(),
                        area.getWidth() - side - look.em(),
                        area.getHeight()),
                words(snapshot.protocol(), shares, zeroLeads, look.palette()));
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
                List.of(new Point2D.Double(0, 0), new Point2D.Double(1, 1))));
        chart.add(Line.through(
                "",
                palette.ink(),
                look.stroke(2.2),
                IntStream.rangeClosed(0, CURVE_POINTS)
                        .mapToDouble(step -> (double) step / CURVE_POINTS)
                        .<Point2D>mapToObj(share -> new Point2D.Double(share, map(share)))
                        .toList()));
        List<Point2D> stairs = new ArrayList<>();
        for (int round = 1; round < shares.size(); round++) {
            stairs.add(new Point2D.Double(shares.get(round - 1), shares.get(round - 1)));
            stairs.add(new Point2D.Double(shares.get(round - 1), shares.get(round)));
        }
        chart.add(Line.through("", palette.converging(), look.stroke(2), stairs));
        chart.overlay(pen -> IntStream.range(0, stairs.size())
                .filter(index -> index % 2 == 1)
                .mapToObj(index ->
                        chart.at(stairs.get(index).getX(), stairs.get(index).getY()))
                .forEach(at -> pen.fill(Pen.disc(at.getX(), at.getY(), 0.34 * look.em()), palette.converging())));
        chart.overlay(pen -> {
            Font font = Typeface.bold(1.1 * look.em());
            Point2D under = chart.at(0.3, 0.16);
            Point2D over = chart.at(0.27, 0.33);
            pen.text("majority of three", font, palette.ink(), under.getX(), under.getY());
            pen.text("copy one", font, palette.softInk(), over.getX() - Pen.width("copy one", font), over.getY());
        });
        return chart;
    }

    private static List<Page.Block> words(Protocol protocol, List<Double> shares, boolean zeroLeads, Palette palette) {
        List<Layer> layers = protocol.layers();

        String what = layers.isEmpty()
                ? "the leading opinion (here, opinion " + (zeroLeads ? 0 : 1) + ")"
                : "the commoner value of the lowest bit of "
                        + (layers.size() == 1
                                ? "the clock"
                                : "the fastest counter, "
                                        + layers.get(0).register().symbol());
        String run = shares.size() < 2
                ? "Play, and each round of the run adds a step."
                : "Each step of the stairs is a real round: "
                        + shares.subList(Math.max(0, shares.size() - 7), shares.size()).stream()
                                .map(Words::percent)
                                .collect(Collectors.joining(" → ", shares.size() > 7 ? "lately " : "", "."));
        return List.of(
                (page, x, y, width) -> page.heading("A lead feeds itself", x, y, width)
                        + page.paragraph(
                                "p is the share of agents that hold " + what + ".", x, y + 1.9 * page.em, width),
                (page, x, y, width) -> page.paragraph(
                        "An agent looks at three values" + (protocol.pulls() == 3 ? "" : ": its own, and two")
                                + " that it pulls at random. It keeps what at least two of them have, so the share in the next round is",
                        x,
                        y,
                        width),
                (page, x, y, width) -> page.paragraph(
                                "p³ + 3p²(1 − p) = 3p² − 2p³", Typeface.bold(1.5 * page.em), palette.ink(), x, y, width)
                        + page.paragraph("(all three hold it, or just two do)", x, y + 2 * page.em, width),
                (page, x, y, width) -> page.paragraph(run, page.strong(), palette.converging(), x, y, width));
    }
}
