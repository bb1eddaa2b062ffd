package org.clockwheel.chart.internal.cascade;

import java.awt.Color;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.simulation.history.Agreement;
import org.clockwheel.simulation.insight.Crowd;
import org.clockwheel.simulation.insight.ValueBands;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Periods;
import org.clockwheel.story.Row;
import org.clockwheel.text.Words;
import org.clockwheel.words.Labels;

/** Each row's name, with an arrow from the row that it needs, and how it stands in the round on screen. */
record RowLabels(Page page, Snapshot snapshot, List<Row> rows) {
    private static final int MOST_NAMED = 7;

    /** In ems. */
    private static final double WIDEST_KEY = 30;

    private List<Row> counters() {
        return rows.stream()
                .filter(row -> row.kind() == Row.Kind.COUNTER
                        && !snapshot.protocol().layers().get(row.index()).handed())
                .toList();
    }

    private String name(Row row) {
        boolean oneOfMany = row.kind() == Row.Kind.BIT && row.index() > 0 && rows.size() > MOST_NAMED;
        return oneOfMany ? Integer.toString(row.index()) : renamed(row);
    }

    private String renamed(Row row) {
        String usual = Labels.of(row, snapshot.protocol());
        String chosen = page.look.finish().nameOf(usual);
        return chosen.equals(usual) ? usual + part(row) : chosen;
    }

    /** A row counts only the bits that reach the output. On a slide, no pointing tells of that. */
    private String part(Row row) {
        if (!page.look.isForSlides() || row.kind() != Row.Kind.COUNTER) {
            return "";
        }
        Layer layer = snapshot.protocol().layers().get(row.index());
        if (!layer.reachesOutput() || layer.liveBits() == layer.register().bits()) {
            return "";
        }
        return layer.liveBits() == 1 ? ", low bit" : ", low bits";
    }

    private String prefix(Row row) {
        int place = counters().indexOf(row);
        return page.look.isForSlides() || place < 0 ? "" : Labels.pace(row, place == 0, snapshot.protocol());
    }

    double namesWidth() {
        double widest = rows.stream()
                .mapToDouble(row -> Pen.width(name(row), page.strong()) + Pen.width(prefix(row), page.small()))
                .max()
                .orElse(0);
        return Math.max((page.look.isForSlides() ? 3 : 6.6) * page.em, Math.min(10 * page.em, widest)) + 1.5 * page.em;
    }

    double valuesWidth() {
        return ((snapshot.protocol().goal() == Goal.CLOCK ? 5.4 : 7.2) - (page.look.isOnPaper() ? 0.6 : 0)) * page.em;
    }

    void heads(Box overValues) {
        page.left(
                rows.get(0).shows() == Row.Shows.AGREEMENT && !page.look.isForSlides()
                        ? "agree"
                        : page.look.isOnPaper() ? "at end" : "now",
                page.small(),
                page.palette.softInk(),
                overValues.inset(0.9 * page.em, 0));
    }

    /** What a slide's colours mean, since nobody can point at it to ask. */
    void key(Box lane) {
        if (lane.width < WIDEST_KEY * page.em) {
            return;
        }
        page.left(
                "Share of agents:",
                page.small(),
                page.palette.softInk(),
                lane.cutLeft(Pen.width("Share of agents:", page.small()) + page.em));
        swatches(lane);
    }

    static void keyOnPaper(Page page, Snapshot snapshot, List<Row> rows, Box lane) {
        new RowLabels(page, snapshot, rows).swatches(lane);
    }

    private void swatches(Box lane) {
        if (rows.stream().anyMatch(row -> row.shows() == Row.Shows.AGREEMENT)) {
            swatch("agree", page.palette.agreeing(), lane);
            swatch("differ", page.palette.differing(), lane);
        }
        if (rows.stream().anyMatch(row -> row.kind() == Row.Kind.SPEAKERS)) {
            swatch("silent", page.palette.get("track"), lane);
        }
        if (rows.stream().anyMatch(row -> row.shows() == Row.Shows.OPINIONS)) {
            swatch("0", page.palette.opinion(0), lane);
            swatch("1", page.palette.opinion(1), lane);
        }
    }

    private void swatch(String name, Color colour, Box lane) {
        page.fill(lane.cutLeft(1.2 * page.em).inset(0.2 * page.em, lane.height / 2 - 0.4 * page.em), colour);
        page.left(name, page.small(), page.palette.ink(), lane.cutLeft(Pen.width(name, page.small()) + page.em));
    }

    /** If {@code blurred}, the band cannot tell the rounds of a period apart. */
    void paint(int index, Box before, Box after, boolean blurred) {
        Row row = rows.get(index);
        Box arrow = before.cutRight(1.3 * page.em);
        // Where the rows are too thin for a line each, only some are labelled.
        int every = (int) Math.ceil(0.8 * page.strong().getSize2D() / before.height);
        if (row.kind() == Row.Kind.BIT && (row.index() % every != 0 || rows.size() - 1 - index < every - 1)) {
            return;
        }
        double nameWidth = Math.min(before.width, Pen.width(name(row), page.strong()));
        Box name = before.cutRight(nameWidth);
        boolean awaited = row.kind() == Row.Kind.COUNTER && row.index() == Row.awaitedLayer(snapshot);
        if (awaited) {
            // As on the wheel, the counter that the others wait for has its name in inverse.
            double height = Math.min(name.height, 1.6 * page.em);
            page.fill(
                    page.box(
                            name.x - 0.22 * page.em,
                            name.getCenterY() - height / 2,
                            name.width + 0.44 * page.em,
                            height),
                    page.palette.ink());
        }
        page.left(name(row), page.strong(), awaited ? page.palette.panel() : page.palette.ink(), name);
        page.right(
                prefix(row),
                page.small(),
                page.palette.softInk(),
                before.getMaxX() - 0.15 * page.em,
                before.getCenterY());
        if (index > 0 && row.kind() != Row.Kind.SOURCES && arrow.height > page.em) {
            page.arrow(
                    arrow.getCenterX(),
                    arrow.y - 0.8 * page.em,
                    arrow.getCenterX(),
                    arrow.y + 0.5 * page.em,
                    page.palette.softInk());
        }
        after.cutLeft(0.9 * page.em);
        value(row, after, blurred);
    }

    /** From the lowest to the highest share of the last period. */
    private String range(Row row) {
        long since = snapshot.round() - Periods.rounds(snapshot.protocol());
        DoubleSummaryStatistics shares = row.history(snapshot).stream()
                .filter(span -> span.last() >= since && span.first() <= snapshot.round())
                .flatMapToDouble(span -> DoubleStream.of(span.low(row.column()), span.high(row.column())))
                .summaryStatistics();
        shares.accept(row.now(snapshot));
        long lowest = Math.round(100 * shares.getMin());
        return lowest == Math.round(100 * shares.getMax())
                ? Words.percent(row.now(snapshot))
                : lowest + "–" + Words.percent(shares.getMax());
    }

    private void value(Row row, Box box, boolean blurred) {
        double now = row.now(snapshot);
        switch (row.shows()) {
            case AGREEMENT -> {
                boolean agreed = row.agreed(snapshot);
                page.left(
                        now == 1 && agreed ? "✓" : agreement(now),
                        page.strong(),
                        agreed ? page.palette.good() : page.palette.ink(),
                        box);
            }
            case SHARE -> page.left(blurred ? range(row) : Words.percent(now), page.strong(), page.palette.ink(), box);
            case VALUES -> {
                ValueBands bands = ValueBands.of(snapshot.protocol());
                Agreement commonest = snapshot.reading().output();
                chip(
                        commonest.value(),
                        page.palette.band(bands.bandOf(commonest.value()), bands.count()),
                        Words.percent(commonest.share()),
                        box);
            }
            case PHASES -> {
                double share = snapshot.tableau().face().share();
                if (now < 0) {
                    page.left(Words.percent(share), page.strong(), page.palette.ink(), box);
                } else {
                    page.left(Labels.phase((int) now, snapshot.protocol()), page.small(), page.palette.ink(), box);
                }
            }
            case OPINIONS -> {
                double zeros = row.zeros(snapshot);
                if (row.kind() == Row.Kind.OUTPUT) {
                    Box both = box.inset(0, Math.max(0, box.height / 2 - 1.6 * page.em));
                    opinion(0, zeros, true, both.cutTop(both.height / 2));
                    opinion(1, now, true, both);
                } else if (now + zeros > 0) {
                    opinion(
                            now >= zeros ? 1 : 0,
                            Math.max(now, zeros),
                            row.kind() == Row.Kind.SOURCES
                                    || row.leader(snapshot).isPresent(),
                            box);
                }
            }
        }
    }

    /** A few agents that a percentage would hide are counted. */
    private String agreement(double share) {
        long off = Math.round(
                (1 - share) * (snapshot.setup().agents() - snapshot.verdict().byzantine()));
        return share > 0.99 && off > 0 && off <= Crowd.FEW ? Labels.differ(off) : Words.percent(share);
    }

    private void opinion(long bit, double share, boolean judged, Box box) {
        chip(
                bit,
                page.palette.opinion(bit),
                Words.percent(share) + (share > 0 && judged ? Labels.mark(bit, snapshot) : ""),
                box);
    }

    private void chip(long value, Color colour, String share, Box box) {
        double width = (1.15 + 0.6 * (Long.toString(value).length() - 1)) * page.em;
        Box chip = box.cutLeft(width + 0.15 * page.em);
        page.cell(Long.toString(value), colour, chip.x, chip.getCenterY() - 0.7 * page.em, width, 1.4 * page.em);
        page.left(" " + share, page.strong(), page.palette.ink(), box);
    }
}
