package org.clockwheel.chart.internal.futures;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.internal.AxisChoice;
import org.clockwheel.chart.internal.Plotted;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.protocol.Lists;
import org.clockwheel.simulation.internal.futures.Curve;
import org.clockwheel.simulation.internal.futures.Future;
import org.clockwheel.simulation.internal.futures.Futures;
import org.clockwheel.simulation.internal.futures.Question;

/** Where everything is in the picture of the futures. The painter draws it, and the mouse asks it. */
public final class FuturesLayout {
    /** More curves would hide the band. That and the histogram are of all the futures. */
    private static final int MOST_CURVES = 15;

    /** Those of two opinions fan out and seldom cross, so there is room for more. */
    private static final int MOST_IN_A_FAN = 40;

    private static final int MOST_BARS = 36;
    private static final int FEWEST_ROUNDS = 10;
    private static final double CURVES_SHARE = 0.6;

    /** A future's part of a bar. */
    record Block(Future future, Box box) {}

    /** A bar, which has a block for each of its futures. */
    record Bar(Box box, List<Block> blocks) {}

    final Futures futures;
    final Box verdict;
    final Box spread;
    final Box curvesTitle;
    final Box curves;
    final Box barsTitle;
    final Box bars;
    final Box ticks;
    final Box axisTitle;

    /** The column on the right, for the curves' labels and the futures that did not stabilize. */
    final Box aside;

    final long first;
    final long last;

    /** The share at the foot of the curves. */
    final double floor;

    final List<Bar> stabilized;
    final Optional<Bar> unstabilized;
    private final double em;
    private final long roundsPerBar;

    public FuturesLayout(Futures futures, Rectangle2D area, Look look) {
        this.futures = futures;
        em = look.em();
        Box room = Box.of(area);
        boolean worded = !look.finish().bare() && !look.isOnPaper();
        verdict = room.cutTop(worded ? 2 * em : 0);
        spread = room.cutTop(worded ? 1.7 * em : 0);
        room.cutTop(0.3 * em);
        room.cutLeft(3.7 * em);
        boolean anyFailed = all().anyMatch(future -> !future.stabilized());
        aside = room.cutRight(
                futures.question().isConsensus() || anyFailed ? (look.isOnPaper() ? 8.2 : 9) * em : 1.5 * em);
        aside.cutLeft(0.8 * em);
        curvesTitle = room.cutTop(1.8 * em);
        axisTitle = room.cutBottom(1.3 * em);
        ticks = room.cutBottom(1.7 * em);
        LongSummaryStatistics ends =
                all().flatMapToLong(future -> future.stabilizedAt().stream()).summaryStatistics();
        // With no bar below them, the curves take that room too.
        curves = ends.getCount() == 0 ? Box.of(room) : room.cutTop(CURVES_SHARE * (room.height - 2 * em));
        room.cutTop(0.5 * em);
        barsTitle = room.cutTop(1.5 * em);
        bars = room;

        Question question = futures.question();
        long start = Math.max(question.branch(), question.run().lastFaultRound());
        long latest = ends.getCount() == 0 ? question.limit() : Math.max(start, ends.getMax());
        // A long shared past must not squeeze the futures.
        look.finish().plotted().heed(Plotted.Choice.X_RANGE);
        AxisChoice across = look.finish().across();
        first = Math.round(across.from().orElse((double)
                Math.min(ends.getMin(), Math.max(question.origin(), 2 * question.branch() - latest - FEWEST_ROUNDS))));
        long length = Math.max(FEWEST_ROUNDS, latest - first);
        roundsPerBar = roundStep((double) length / MOST_BARS);
        long roomy = first + (length / roundsPerBar + 2) * roundsPerBar;
        // Nothing is known of a future after it was given up.
        last = Math.max(first + 1, Math.round(across.to().orElse((double)
                (anyFailed ? Math.min(question.limit(), roomy) : roomy))));

        floor = lowestShown();
        Map<Long, List<Future>> byBar = futures.finished().stream()
                .filter(future -> future.stabilizedAt().stream().anyMatch(this::shows))
                .sorted(Comparator.comparingLong(future -> future.winner().orElse(0)))
                .collect(Collectors.groupingBy(
                        future -> (future.stabilizedAt().orElseThrow() - first) / roundsPerBar,
                        TreeMap::new,
                        Collectors.toList()));
        List<Future> failed = futures.finished().stream()
                .filter(future -> !future.stabilized())
                .toList();
        int tallest = Math.max(
                failed.size(),
                byBar.values().stream().mapToInt(List::size).max().orElse(1));
        double height = Math.min(em, Math.max(0, bars.height - 1.3 * em) / tallest);
        double width = xOf(first + roundsPerBar) - xOf(first);
        stabilized = byBar.entrySet().stream()
                .map(entry -> bar(
                        entry.getValue(),
                        leftOf(entry.getValue(), first + entry.getKey() * roundsPerBar, width),
                        width,
                        height))
                .toList();
        unstabilized = Optional.of(failed)
                .filter(some -> !some.isEmpty())
                .map(some -> bar(some, aside.getCenterX() - 1.5 * em, 3 * em, height));
    }

    /** A bar whose futures all end in one round stands on that round, unless it has neighbours. */
    private double leftOf(List<Future> members, long start, double width) {
        LongSummaryStatistics ends = members.stream()
                .mapToLong(future -> future.stabilizedAt().orElseThrow())
                .summaryStatistics();
        boolean alone = futures.finished().stream()
                .filter(Future::stabilized)
                .map(future -> Math.abs(future.stabilizedAt().orElseThrow() - ends.getMin()))
                .noneMatch(gap -> gap > 0 && gap < 2 * roundsPerBar);
        return alone ? xOf(ends.getMin()) - width / 2 : xOf(start) - (xOf(first + 1) - xOf(first)) / 2;
    }

    /** One agent among hundreds must not look like none, so the scale starts just below the lowest share. */
    private double lowestShown() {
        double lowest = all().flatMapToDouble(future ->
                        LongStream.of(future.curve().roundsBetween(first, last)).mapToDouble(future.curve()::at))
                .min()
                .orElse(0);
        return futures.question().followsOnes() || lowest == 1
                ? 0
                : DoubleStream.of(0.98, 0.9, 0.5)
                        .filter(floor -> floor <= lowest)
                        .findFirst()
                        .orElse(0);
    }

    boolean shows(long round) {
        return round >= first && round <= last;
    }

    private Stream<Future> all() {
        return Stream.concat(futures.own().stream(), futures.finished().stream());
    }

    private Bar bar(List<Future> members, double x, double width, double height) {
        List<Block> blocks = IntStream.range(0, members.size())
                .mapToObj(index ->
                        new Block(members.get(index), new Box(x, bars.getMaxY() - (index + 1) * height, width, height)))
                .toList();
        return new Bar(new Box(x, bars.getMaxY() - members.size() * height, width, members.size() * height), blocks);
    }

    /** The least of 1, 2, 5, 10, 20 and so on that is no smaller. */
    static long roundStep(double least) {
        long power = 1;
        while (5 * power < least) {
            power *= 10;
        }
        return power >= least ? power : 2 * power >= least ? 2 * power : 5 * power;
    }

    /** The round that the axis counts from: the last fault, as the words do, unless some rounds before it are shown. */
    long zero() {
        long fault = futures.question().run().lastFaultRound();
        return fault <= first ? fault : 0;
    }

    /** Half a round is kept free on the left, for a bar at the first. */
    double xOf(long round) {
        return curves.x + curves.width * ((double) (round - first) + 0.5) / ((double) (last - first) + 0.5);
    }

    double yOf(double share) {
        return curves.getMaxY() - Math.max(0, share - floor) / (1 - floor) * curves.height;
    }

    List<Bar> allBars() {
        return Lists.join(stabilized, unstabilized.stream().toList());
    }

    /** The futures that have a curve of their own: the first few, and the slowest. */
    List<Future> drawn() {
        return Stream.concat(
                        futures.finished().stream()
                                .limit(futures.question().followsOnes() ? MOST_IN_A_FAN : MOST_CURVES),
                        futures.slowest().stream())
                .distinct()
                .toList();
    }

    /** The rounds to draw a curve through: those measured, without any that fall on the same spot as both neighbours. */
    long[] roundsOf(Future future) {
        long[] rounds = future.curve().roundsBetween(first, last);
        double spot = 0.15 * em;
        return IntStream.range(0, rounds.length)
                .filter(index -> index == 0
                        || index == rounds.length - 1
                        || (int) (xOf(rounds[index - 1]) / spot) != (int) (xOf(rounds[index + 1]) / spot))
                .mapToLong(index -> rounds[index])
                .toArray();
    }

    /** The future whose block or curve is at a point. */
    public Optional<Future> at(Point2D point) {
        if (point.getY() > curves.getMaxY() + em || point.getX() > aside.x) {
            // A block may be thinner than a pointer can hit, so the nearest counts.
            return allBars().stream()
                    .filter(bar -> bar.box().inset(0, -em).contains(point))
                    .flatMap(bar -> bar.blocks().stream())
                    .min(Comparator.comparingDouble(
                            block -> Math.abs(block.box().getCenterY() - point.getY())))
                    .map(Block::future);
        }
        if (futures.own().isEmpty() || point.getX() < xOf(futures.question().branch())) {
            return Optional.empty();
        }
        long[] rounds = roundsOf(futures.own().get());
        return drawn().stream()
                .min(Comparator.comparingDouble(future -> distance(future.curve(), rounds, point)))
                .filter(future -> distance(future.curve(), rounds, point) < 0.6 * em);
    }

    private double distance(Curve curve, long[] rounds, Point2D point) {
        return IntStream.range(1, rounds.length)
                .filter(index -> xOf(rounds[index]) > point.getX() - em && xOf(rounds[index - 1]) < point.getX() + em)
                .mapToDouble(index -> Line2D.ptSegDist(
                        xOf(rounds[index - 1]), yOf(curve.at(rounds[index - 1])),
                        xOf(rounds[index]), yOf(curve.at(rounds[index])),
                        point.getX(), point.getY()))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
