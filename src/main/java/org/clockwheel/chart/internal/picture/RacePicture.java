package org.clockwheel.chart.internal.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.field.FieldLayout;
import org.clockwheel.chart.internal.plot.Line;
import org.clockwheel.chart.internal.plot.LineChart;
import org.clockwheel.chart.internal.plot.Rounds;
import org.clockwheel.chart.internal.plot.RunPlot;
import org.clockwheel.chart.plot.RunData;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.chart.wheel.WheelLayout;
import org.clockwheel.chart.wheel.WheelPainter;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.history.Reading;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;

/** The lanes of a race side by side, and the chart that they share. */
public final class RacePicture {
    /** Series colours that have no other meaning in a run. */
    private static final int[] COLOURS = {4, 6, 2};

    private static final float[][] DASHES = {{}, {5, 1.5f}, {1, 1.2f}, {5, 1.5f, 1, 1.5f}};
    private static final double HEAD_EMS = 5.6;

    private RacePicture() {}

    /** What sets a lane apart from the others. */
    public static String nameOf(List<Setup> setups, int lane) {
        Setup setup = setups.get(lane);
        if (distinct(setups, each -> each.entry().name())
                && !distinct(setups, each -> each.entry().card().title())) {
            return setup.entry().name();
        }
        if (distinct(setups, each -> each.entry().card().title())) {
            return setup.entry().card().title();
        }
        if (distinct(setups, each -> each.protocol().messageBits())) {
            return Words.count(setup.protocol().messageBits(), "bit");
        }
        String own = Stream.concat(
                        Stream.of(Setup.PROTOCOL),
                        Setup.parametersOf(setup.entry()).stream().map(Parameter::key))
                .filter(key -> setups.stream()
                        .map(other -> other.valueOf(key))
                        .anyMatch(value -> !value.isEmpty() && !value.equals(setup.valueOf(key))))
                .map(key -> key.equals(Setup.PROTOCOL) ? setup.entry().card().title() : key + " " + setup.valueOf(key))
                .collect(Collectors.joining(", "));
        return own.isEmpty() ? "Lane " + (lane + 1) : own;
    }

    /** A line under the name. */
    private static String kindOf(List<Setup> setups, int lane, boolean narrow) {
        Setup setup = setups.get(lane);
        if (setups.stream().map(Setup::entry).distinct().count() == 1
                && distinct(setups, each -> each.protocol().slowdown())) {
            long rounds = setup.protocol().slowdown();
            return rounds == 1 ? "the message goes whole" : "in pieces, over " + Words.count(rounds, "round");
        }
        return setup.protocol().messageBits() + "-bit messages" + (narrow ? "" : "; all " + Reason.stateAtStart(setup));
    }

    private static boolean distinct(List<Setup> setups, Function<Setup, Object> trait) {
        return setups.stream().map(trait).distinct().count() == setups.size();
    }

    private static List<Setup> setupsOf(Snapshot snapshot) {
        return snapshot.lanes().stream().map(Snapshot::setup).toList();
    }

    static String sentence(Snapshot snapshot) {
        List<Setup> setups = setupsOf(snapshot);
        if (setups.stream().map(Setup::entry).distinct().count() == 1
                && distinct(setups, setup -> setup.protocol().slowdown())) {
            return "All lanes follow the same rule. A shorter message must carry the long one piece by piece, and needs one more counter to say which piece. So each bit saved costs rounds.";
        }
        // Two reasons are as much as anyone reads.
        return IntStream.range(0, setups.size())
                .boxed()
                .sorted(Comparator.comparing(lane -> setups.size() > 2
                        && snapshot.lanes().get(lane).verdict().stability().legal()))
                .limit(setups.size() > 2 ? 1 : 2)
                .map(lane -> nameOf(setups, lane) + ": "
                        + Reason.cause(snapshot.lanes().get(lane)))
                .collect(Collectors.joining("\n"));
    }

    /** Where a lane's wheel or agents are. */
    public static Rectangle2D bodyOf(Rectangle2D area, int lane, int lanes, Look look) {
        double gap = 1.6 * look.em();
        double width = (area.getWidth() - gap * (lanes - 1)) / lanes;
        double head = HEAD_EMS * look.em();
        return new Rectangle2D.Double(
                area.getX() + lane * (width + gap),
                area.getY() + head,
                width,
                Math.max(1, area.getHeight() - head - 1.8 * look.em()));
    }

    static void paintLanes(
            Graphics2D graphics, Rectangle2D area, Look look, Snapshot snapshot, Viewing viewing, boolean asAgents) {
        Page page = new Page(graphics, look);
        List<Snapshot> lanes = snapshot.lanes();
        for (int index = 0; index < lanes.size(); index++) {
            Snapshot lane = lanes.get(index);
            Rectangle2D body = bodyOf(area, index, lanes.size(), look);
            Headline headline = Headline.ofLane(lane);
            String name = nameOf(setupsOf(snapshot), index);
            boolean narrow = look.isForSlides() && body.getWidth() < 22 * look.em();
            String kind = kindOf(setupsOf(snapshot), index, narrow);
            Font large = Typeface.bold(1.45 * look.em());
            page.left(
                    name,
                    large,
                    colourOf(index, look.palette()),
                    body.getX(),
                    area.getY() + 0.9 * look.em(),
                    body.getWidth());
            page.left(
                    kind,
                    page.body(),
                    page.palette.softInk(),
                    body.getX(),
                    area.getY() + 2.5 * look.em(),
                    body.getWidth());
            OptionalLong since = lane.verdict().stability().legalSince();
            page.left(
                    since.isEmpty()
                            ? headline.verdict()
                            : (narrow ? "✓ Done" : headline.verdict()) + " from round "
                                    + Words.number(since.getAsLong()),
                    Typeface.bold(1.25 * look.em()),
                    headline.mood().colour(look.palette()),
                    body.getX(),
                    area.getY() + 4.2 * look.em(),
                    body.getWidth());
            Rectangle2D foot = new Rectangle2D.Double(body.getX(), body.getMaxY(), body.getWidth(), 1.8 * look.em());
            if (asAgents || !showsWheel(lane)) {
                FieldPicture.paint(graphics, body, FieldLayout.of(lane.setup().agents(), body), look, lane, 2);
                if (!narrow || index == 0) {
                    FieldPicture.legend(lane)
                            .paint(
                                    graphics,
                                    look,
                                    narrow
                                            ? new Rectangle2D.Double(
                                                    area.getX(), foot.getY(), area.getWidth(), foot.getHeight())
                                            : foot);
                }
            } else {
                new WheelPainter(graphics, look)
                        .paint(
                                lane.tableau(),
                                WheelLayout.of(lane.protocol(), body, viewing.withIgnored()),
                                viewing.pace(),
                                -1);
            }
        }
        if (!asAgents && lanes.stream().allMatch(RacePicture::showsWheel)) {
            new WheelKey(page).colours(keyFor(area, look), area);
        }
    }

    private static String keyFor(Rectangle2D area, Look look) {
        if (!look.isForSlides()) {
            return "Each ring is a counter of the clock, fastest outside. It fills as agents agree; a bead is its value. ";
        }
        return area.getWidth() > 50 * look.em()
                ? "Rings are counters, fastest outside, with the share agreed; beads are hands. "
                : "Rings are counters. ";
    }

    public static boolean showsWheel(Snapshot lane) {
        return lane.protocol().goal() == Goal.CLOCK;
    }

    private static Color colourOf(int lane, Palette palette) {
        return lane < COLOURS.length ? palette.layer(COLOURS[lane]) : palette.ink();
    }

    /** Lanes of very different speeds only fit one chart on a logarithmic scale. */
    static Rounds rounds(Snapshot snapshot, Viewing viewing, Look look) {
        LongSummaryStatistics slowdowns = snapshot.lanes().stream()
                .mapToLong(lane -> lane.protocol().slowdown())
                .summaryStatistics();
        boolean farApart = viewing.scale() == TimeScale.AUTO
                && viewing.zoom().isEmpty()
                && snapshot.run().faults().isEmpty()
                && slowdowns.getMax() > 20 * slowdowns.getMin();
        return farApart ? TimeScale.LOG.rounds(RunData.of(snapshot), look) : viewing.rounds(snapshot, look);
    }

    static LineChart chart(Snapshot snapshot, Viewing viewing, Look look, double width) {
        List<Snapshot> lanes = snapshot.lanes();
        LineChart chart = LineChart.ofShares(rounds(snapshot, viewing, look), look);
        for (int index = 0; index < lanes.size(); index++) {
            Snapshot lane = lanes.get(index);
            int column = new Reading.Columns(lane.protocol().layers().size()).output();
            chart.add(Line.ofShare(
                    nameOf(setupsOf(snapshot), index),
                    colourOf(index, look.palette()),
                    look.print() ? look.dashed(2.6, DASHES[index]) : look.stroke(2.6),
                    chart.thin(lane.spans(), width),
                    column));
        }
        RunPlot.markEvents(chart, snapshot.run(), snapshot.round(), snapshot.furthestRound(), look);
        return chart;
    }
}
