package org.clockwheel.chart.internal.futures;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.simulation.internal.futures.Future;
import org.clockwheel.simulation.internal.futures.Futures;
import org.clockwheel.text.Words;
import org.clockwheel.words.FutureWords;

/** Draws the futures: their curves and band behind this run's, and on the same axis, when each stabilized. */
public final class FuturesPainter {
    /** The band leaves out this share of the futures on either side. */
    private static final double TAIL = 0.1;

    private static final int FEWEST_FOR_A_BAND = 10;
    private static final int MOST_TICKS = 6;

    private final FuturesLayout layout;
    private final Futures futures;
    private final Page page;
    private final Palette palette;
    private final double em;
    private final String thisRun;

    public FuturesPainter(Graphics2D graphics, FuturesLayout layout, Look look) {
        this.layout = layout;
        futures = layout.futures;
        page = new Page(graphics, look);
        palette = look.palette();
        em = look.em();
        thisRun = look.finish().nameOf(FuturesNumbers.THIS_RUN);
    }

    /** With nothing pointed at. */
    public static void paint(Graphics2D graphics, Rectangle2D area, Look look, Futures futures) {
        new FuturesPainter(graphics, new FuturesLayout(futures, area, look), look).paint(Optional.empty());
    }

    public void paint(Optional<Future> lit) {
        if (!layout.verdict.isEmpty()) {
            page.left(FutureWords.verdict(futures), Typeface.bold(1.35 * em), palette.ink(), layout.verdict);
            page.left(
                    lit.map(future -> FutureWords.of(futures, future)).orElseGet(() -> FutureWords.spread(futures)),
                    page.body(),
                    palette.ink(),
                    layout.spread);
        }
        if (futures.own().isEmpty()) {
            return;
        }
        Future own = futures.own().get();
        long[] rounds = layout.roundsOf(own);
        FuturesNumbers.note(layout, rounds, page.look.finish());
        bands(rounds);
        axes();
        layout.drawn().forEach(future -> page.draw(line(future, rounds), palette.faded(colourOf(future), 0.8), 0.6));
        faults();
        layout.allBars().forEach(this::bar);
        counts();
        winners();
        stress(line(own, rounds), palette.ink(), 3);
        markOwn(own);
        lit.ifPresent(future -> light(future, rounds));
    }

    private Color colourOf(Future future) {
        return futures.question().followsOnes() && future.stabilized()
                ? palette.opinion(future.winner().orElseThrow())
                : future.stabilized() ? palette.agreeing() : palette.get("waiting");
    }

    private Path2D line(Future future, long[] rounds) {
        Path2D path = new Path2D.Double();
        path.moveTo(layout.xOf(rounds[0]), layout.yOf(future.curve().at(rounds[0])));
        for (long round : rounds) {
            path.lineTo(layout.xOf(round), layout.yOf(future.curve().at(round)));
        }
        return path;
    }

    private void stress(Shape line, Color colour, double weight) {
        page.draw(line, palette.panel(), weight + 2);
        page.draw(line, colour, weight);
    }

    /** A consensus on a bit has a band for each winner, since one for both would cover the gap that they all avoid. */
    private void bands(long[] rounds) {
        Map<Long, List<Future>> camps = futures.finished().stream()
                .collect(Collectors.groupingBy(
                        future -> futures.question().followsOnes()
                                ? future.winner().orElse(-1)
                                : -1L,
                        TreeMap::new,
                        Collectors.toList()));
        camps.values().removeIf(camp -> camp.size() < FEWEST_FOR_A_BAND);
        if (camps.isEmpty()) {
            return;
        }
        camps.forEach((winner, camp) -> shade(
                band(winner < 0 ? "band" : "band where " + winner + " wins", camp, rounds),
                winner < 0 ? palette.softInk() : palette.opinion(winner)));
        String key = "middle " + Words.percent(1 - 2 * TAIL);
        double right = layout.curvesTitle.getMaxX();
        page.right(key, page.small(), palette.softInk(), right, titleLine());
        shade(
                new Box(right - Pen.width(key, page.small()) - 1.9 * em, titleLine() - 0.4 * em, 1.5 * em, 0.8 * em),
                palette.softInk());
    }

    private void shade(Shape band, Color colour) {
        page.fill(band, palette.faded(colour, 0.22));
        page.draw(band, palette.faded(colour, 0.7), 0.7);
    }

    private Shape band(String name, List<Future> camp, long[] rounds) {
        int outside = (int) (TAIL * camp.size());
        double[] lows = new double[rounds.length];
        Path2D band = new Path2D.Double();
        for (int index = 0; index < rounds.length; index++) {
            long round = rounds[index];
            double[] shares = camp.stream()
                    .mapToDouble(future -> future.curve().at(round))
                    .sorted()
                    .toArray();
            lows[index] = shares[outside];
            page.look
                    .finish()
                    .plotted()
                    .add(name, (double) round, Double.NaN, lows[index], shares[shares.length - 1 - outside]);
            if (index == 0) {
                band.moveTo(layout.xOf(round), layout.yOf(lows[0]));
            }
            band.lineTo(layout.xOf(round), layout.yOf(shares[shares.length - 1 - outside]));
        }
        for (int index = rounds.length - 1; index >= 0; index--) {
            band.lineTo(layout.xOf(rounds[index]), layout.yOf(lows[index]));
        }
        return band;
    }

    private double titleLine() {
        return layout.curvesTitle.y + 0.7 * em;
    }

    private void axes() {
        Box curves = layout.curves;
        Color rule = palette.get("waiting");
        page.left(
                FutureWords.measure(futures.question()),
                page.small(),
                palette.softInk(),
                curves.x,
                titleLine(),
                curves.width / 2);
        for (double share : new double[] {layout.floor, (layout.floor + 1) / 2, 1}) {
            double y = layout.yOf(share);
            page.draw(new Line2D.Double(curves.x, y, curves.getMaxX(), y), palette.faded(rule, 0.5), 0.6);
            page.right(Words.percent(share), page.small(), palette.softInk(), curves.x - 0.65 * em, y);
        }
        double foot = layout.bars.getMaxY();
        page.draw(new Line2D.Double(curves.x, foot, curves.getMaxX(), foot), rule, 1);
        long zero = layout.zero();
        double widest = Pen.width(Words.number(layout.last - zero), page.small()) + 1.5 * em;
        long step = FuturesLayout.roundStep(
                (double) (layout.last - layout.first) / Math.max(1, Math.min(MOST_TICKS, curves.width / widest)));
        for (long tick = (layout.first - zero + step - 1) / step * step; zero + tick <= layout.last; tick += step) {
            double x = layout.xOf(zero + tick);
            page.draw(new Line2D.Double(x, foot, x, foot + 0.3 * em), rule, 1);
            page.centred(Words.number(tick), page.small(), palette.softInk(), x, foot + em, widest);
        }
        page.centred(FutureWords.axis(zero), page.small(), palette.softInk(), layout.axisTitle);
    }

    private void faults() {
        futures.question().run().faults().stream()
                .filter(fault -> fault.round() >= layout.first && fault.round() <= layout.last)
                .mapToLong(fault -> Math.round(layout.xOf(fault.round())))
                .distinct()
                .forEach(x -> {
                    double foot = layout.curves.getMaxY();
                    page.draw(new Line2D.Double((double) x, layout.curves.y, (double) x, foot), palette.bad(), 1.1);
                    page.fill(Pen.polygon(3, (double) x, foot - 0.25 * em, 0.5 * em, 0), palette.bad());
                });
    }

    private void bar(FuturesLayout.Bar bar) {
        for (FuturesLayout.Block block : bar.blocks()) {
            Box box = block.box();
            // Thin blocks overlap a little, since smoothed edges would leave stripes between them.
            page.fill(box.inset(0.05 * em, box.height > 0.25 * em ? 0.03 * em : -0.02 * em), colourOf(block.future()));
        }
    }

    /** The tallest bar bears its count, which is the scale for the others. */
    private void counts() {
        Box title = layout.barsTitle;
        double foot = layout.bars.getMaxY();
        layout.stabilized.stream()
                .max(Comparator.comparingInt(bar -> bar.blocks().size()))
                .ifPresent(tallest -> {
                    double top = tallest.box().y;
                    page.draw(
                            new Line2D.Double(title.x, top, tallest.box().x, top),
                            palette.faded(palette.get("waiting"), 0.5),
                            0.6);
                    page.right(
                            Words.number(tallest.blocks().size()),
                            page.small(),
                            palette.softInk(),
                            title.x - 0.65 * em,
                            top);
                });
        if (layout.unstabilized.isPresent()
                || futures.own().filter(own -> !own.stabilized()).isPresent()) {
            Box aside = layout.aside;
            page.draw(
                    new Line2D.Double(aside.x + 1.5 * em, foot, aside.getMaxX() - 1.5 * em, foot),
                    palette.get("waiting"),
                    1);
            page.centred("not stabilized", page.small(), palette.softInk(), aside.getCenterX(), foot + em, aside.width);
            page.centred(
                    Words.number(futures.unstabilized()),
                    page.strong(),
                    palette.ink(),
                    aside.getCenterX(),
                    countLine(),
                    aside.width);
        }
    }

    /** Where the number of those that did not stabilize stands. */
    private double countLine() {
        return layout.unstabilized.map(bar -> bar.box().y).orElse(layout.bars.getMaxY()) - 0.7 * em;
    }

    /** Two opinions are named where their curves end. */
    private void winners() {
        Box aside = layout.aside;
        if (futures.question().followsOnes() && !futures.wins().isEmpty()) {
            for (int bit = 0; bit <= 1; bit++) {
                String wins = FutureWords.wins(bit, futures.wins().getOrDefault((long) bit, 0));
                page.left(wins, Typeface.bold(em), palette.opinion(bit), aside.x, layout.yOf(bit), aside.width);
            }
            return;
        }
        double y = layout.curves.y;
        for (String wins : FutureWords.winners(futures, false)) {
            page.left(wins, page.small(), palette.ink(), aside.x, y, aside.width);
            y += page.lineHeight();
        }
    }

    /** A line drops from where its curve arrives to its place in the histogram. */
    private void markOwn(Future own) {
        Font font = page.strong();
        Box title = layout.barsTitle;
        String name = layout.stabilized.isEmpty() ? "" : "Futures that stabilize";
        double nameWidth = Pen.width(name, page.small());
        if (!own.stabilized()) {
            page.centred(
                    thisRun,
                    font,
                    palette.ink(),
                    layout.aside.getCenterX(),
                    countLine() - 1.3 * em,
                    layout.aside.width);
            page.left(name, page.small(), palette.softInk(), title);
            return;
        }
        long round = own.stabilizedAt().orElseThrow();
        if (!layout.shows(round)) {
            return;
        }
        double x = layout.xOf(round);
        double y = layout.yOf(own.curve().at(round));
        stress(new Line2D.Double(x, y, x, layout.bars.getMaxY()), palette.ink(), 1.4);
        page.fill(Pen.disc(x, y, 0.38 * em), palette.ink());
        double width = Pen.width(thisRun, font) + 0.5 * em;
        boolean nameOnLeft = x > title.x + nameWidth + em;
        boolean labelOnRight = x + width < layout.curves.getMaxX();
        page.left(thisRun, font, palette.ink(), labelOnRight ? x + 0.5 * em : x - width, title.getCenterY(), width);
        if (nameOnLeft) {
            page.left(name, page.small(), palette.softInk(), title);
        } else if (x + width + em < title.getMaxX() - nameWidth) {
            page.right(name, page.small(), palette.softInk(), title.getMaxX(), title.getCenterY());
        }
    }

    private void light(Future future, long[] rounds) {
        stress(line(future, rounds), colourOf(future), 3);
        layout.allBars().stream()
                .flatMap(bar -> bar.blocks().stream())
                .filter(block -> block.future().number() == future.number())
                .forEach(block -> stress(block.box(), palette.ink(), 1.5));
    }
}
