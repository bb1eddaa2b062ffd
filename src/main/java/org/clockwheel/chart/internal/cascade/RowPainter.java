package org.clockwheel.chart.internal.cascade;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.simulation.history.Span;
import org.clockwheel.simulation.insight.Evidence;
import org.clockwheel.simulation.insight.ValueBands;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Faults;
import org.clockwheel.story.Periods;
import org.clockwheel.story.Row;
import org.clockwheel.words.Labels;

/** Draws the rows' bands. A band's height is all the agents, and its colours say how they were divided in each round. */
final class RowPainter {
    private static final double COLUMN_PIXELS = 2;

    /** The phases of a narrower period would only be stripes. */
    private static final int COLUMNS_A_PERIOD = 16;

    /** Stands for a kind of phase where whole periods pass. It is above every real kind. */
    private static final int REPEATING = Integer.MAX_VALUE;

    private final Page page;
    private final Snapshot snapshot;
    private final RoundScale scale;
    private final int columns;

    /** By whether the rows are sampled, the column at which each of their spans begins, and where the last ends. */
    private final Map<Boolean, int[]> starts = new HashMap<>();

    RowPainter(Page page, Snapshot snapshot, RoundScale scale, double width) {
        this.page = page;
        this.snapshot = snapshot;
        this.scale = scale;
        columns = (int) Math.max(1, width / COLUMN_PIXELS);
    }

    private int columnOf(long round) {
        return (int) Math.round(scale.fraction((double) round) * columns);
    }

    /** A value for each column that has been played. Where a column has several, {@code keep} chooses. */
    private double[] gather(Row row, ToDoubleFunction<Span> value, DoubleBinaryOperator keep) {
        List<Span> spans = row.history(snapshot);
        int[] at = starts.computeIfAbsent(
                row.sampled(),
                any -> IntStream.rangeClosed(0, spans.size())
                        .map(index -> columnOf(
                                index < spans.size() ? spans.get(index).first() : snapshot.furthestRound() + 1))
                        .toArray());
        double[] values = new double[Math.max(1, at[spans.size()])];
        int filled = 0;
        for (int index = 0; index < spans.size(); index++) {
            Span span = spans.get(index);
            // A fault's round is on record twice, and the second is what the agents went on from.
            boolean replaced = index + 1 < spans.size() && spans.get(index + 1).first() == span.first();
            boolean inSight = at[index + 1] > 0 || (span.last() >= scale.first() && span.first() <= scale.last());
            int end = replaced || !inSight ? 0 : Math.min(values.length, Math.max(at[index] + 1, at[index + 1]));
            for (int column = at[index]; column < end; column++) {
                values[column] = column < filled
                        ? keep.applyAsDouble(values[column], value.applyAsDouble(span))
                        : value.applyAsDouble(span);
                filled = Math.max(filled, column + 1);
            }
        }
        return values;
    }

    void paint(Row row, Box band) {
        Palette palette = page.palette;
        int column = row.column();
        DoubleBinaryOperator latest = (earlier, later) -> later;
        ToDoubleFunction<Span> middle = span -> (span.low(column) + span.high(column)) / 2;
        page.fill(band, palette.faded(palette.get("track"), 0.45));
        switch (row.shows()) {
            case AGREEMENT -> {
                // The worst of a column counts, and even one agent that differs leaves a wound that can be seen.
                double[] shares = DoubleStream.of(gather(row, span -> span.low(column), Math::min))
                        .map(share -> share == 1 ? 1 : Math.min(share, 1 - 2 / band.height))
                        .toArray();
                fill(band, shares, palette.differing(), palette.agreeing());
            }
            case SHARE -> share(row, band);
            case VALUES ->
                layers().paint(
                                band,
                                band.width / columns,
                                IntStream.range(0, layers().bands().count())
                                        .mapToObj(value -> gather(row, span -> span.low(column + value), latest))
                                        .toList(),
                                tops -> outline(band, tops));
            case OPINIONS -> {
                if (row.kind() == Row.Kind.OUTPUT) {
                    outputs(row, band);
                } else {
                    fill(
                            band,
                            gather(row, span -> span.low(column) + span.low(column + 1), latest),
                            palette.get("track"),
                            palette.opinion(0));
                    page.fill(outline(band, gather(row, middle, latest)), palette.opinion(1));
                }
            }
            case PHASES -> phases(band, phaseKinds(row));
        }
    }

    private ValueLayers layers() {
        return new ValueLayers(page, ValueBands.of(snapshot.protocol()));
    }

    /** Where a share swings, its range is drawn paler. One column that misses a dip would look like a stripe. */
    private void share(Row row, Box band) {
        Palette palette = page.palette;
        double[] most = gather(row, span -> span.high(row.column()), Math::max);
        double[] fewest = gather(row, span -> span.low(row.column()), Math::min);
        double[] steady = IntStream.range(0, fewest.length)
                .mapToDouble(at -> Math.min(
                        fewest[at], Math.max(fewest[Math.max(0, at - 1)], fewest[Math.min(fewest.length - 1, at + 1)])))
                .toArray();
        fill(band, most, palette.get("track"), palette.faded(palette.softInk(), 0.45));
        page.fill(outline(band, steady), palette.softInk());
    }

    /** The worst of a column counts here too, by the bit that most sources held at its time. */
    private void outputs(Row row, Box band) {
        int sources = Evidence.RuleColumns.of(snapshot.protocol().layers()).sources();
        double[] lead = gather(
                new Row(Row.Kind.SOURCES, 0, Row.Shows.OPINIONS, true, sources),
                span -> span.low(sources) - span.low(sources + 1),
                (earlier, later) -> later);
        double[] fewest = gather(row, span -> span.low(row.column()), Math::min);
        double[] most = gather(row, span -> span.high(row.column()), Math::max);
        double[] ones = IntStream.range(0, lead.length)
                .mapToDouble(at -> lead[at] > 0 || (lead[at] == 0 && fewest[at] > 0.5) ? fewest[at] : most[at])
                .toArray();
        fill(band, ones, page.palette.opinion(0), page.palette.opinion(1));
        crossOutWrong(band, ones, lead);
    }

    /** As in the field, crosses lie on the outputs that are wrong. */
    private void crossOutWrong(Box band, double[] ones, double[] lead) {
        double arm = 0.28 * page.em;
        int across = (int) Math.ceil(2 * page.em / COLUMN_PIXELS);
        int reach = (int) Math.ceil(arm / COLUMN_PIXELS) + 1;
        double rows = Math.max(1, Math.floor(band.height / (2 * page.em)));
        for (int column = across / 2; column < ones.length - reach; column += across) {
            for (double height = 0.5 / rows; height < 1; height += 1 / rows) {
                double share = height;
                double margin = (arm + 1) / band.height;
                if (IntStream.rangeClosed(column - reach, column + reach)
                        .allMatch(at ->
                                lead[at] > 0 ? ones[at] < share - margin : lead[at] < 0 && ones[at] > share + margin)) {
                    double x = band.x + band.width * column / columns;
                    double y = band.getMaxY() - height * band.height;
                    page.draw(new Line2D.Double(x - arm, y - arm, x + arm, y + arm), page.palette.panel(), 1.8);
                    page.draw(new Line2D.Double(x - arm, y + arm, x + arm, y - arm), page.palette.panel(), 1.8);
                }
            }
        }
    }

    /** In a long run the latest round is thinner than a pixel, so it gets a bar of its own at the end of the band. */
    void paintLatest(Row row, Box bar) {
        Palette palette = page.palette;
        double share = row.now(snapshot);
        switch (row.shows()) {
            case AGREEMENT -> {
                page.fill(bar, palette.differing());
                page.fill(bar.cutBottom(share * bar.height), palette.agreeing());
            }
            case SHARE -> page.fill(bar.cutBottom(share * bar.height), palette.softInk());
            case OPINIONS -> {
                double height = bar.height;
                page.fill(bar.cutBottom(share * height), palette.opinion(1));
                page.fill(bar.cutBottom(row.zeros(snapshot) * height), palette.opinion(0));
            }
            case VALUES -> snapshot.evidence().now().ifPresent(now -> layers().paintLatest(bar, now, row.column()));
            case PHASES -> {}
        }
    }

    private void fill(Box band, double[] shares, Color ground, Color colour) {
        page.fill(new Box(band.x, band.y, band.width * shares.length / columns, band.height), ground);
        page.fill(outline(band, shares), colour);
    }

    private Shape outline(Box band, double[] shares) {
        Path2D path = new Path2D.Double();
        path.moveTo(band.x, band.getMaxY());
        for (int column = 0; column <= shares.length; column++) {
            double share = column < shares.length ? shares[column] : 0;
            if (column == 0 || share != shares[column - 1]) {
                double x = band.x + band.width * column / columns;
                path.lineTo(x, path.getCurrentPoint().getY());
                path.lineTo(x, band.getMaxY() - share * band.height);
            }
        }
        path.closePath();
        return path;
    }

    /** Whether there are periods, and too narrow to be told apart at that place along the scale. */
    boolean blursPeriodsAt(double fraction) {
        return snapshot.protocol().schedule().isPresent()
                && scale.roundWidthAt(fraction) * (double) Periods.rounds(snapshot.protocol()) * columns
                        < COLUMNS_A_PERIOD;
    }

    /** While most agents differ on the time, there is no phase. */
    private double[] phaseKinds(Row row) {
        long period = Periods.rounds(snapshot.protocol());
        int column = row.column();
        double[] kinds = gather(
                row,
                span -> span.low(column) < 0
                        ? -1
                        : 2 * (span.last() - span.first()) > period ? REPEATING : span.high(column),
                (earlier, later) -> later < 0 ? later : Math.max(earlier, later));
        for (int at = 0; at < kinds.length; at++) {
            if (kinds[at] >= 0 && blursPeriodsAt((double) at / columns)) {
                kinds[at] = REPEATING;
            }
        }
        return kinds;
    }

    /** The latest fault is an edge too, so that its line crosses no name. */
    private int[] edgesOf(double[] kinds) {
        int fault = columnOf(Faults.origin(snapshot));
        return IntStream.rangeClosed(0, kinds.length)
                .filter(column -> column % kinds.length == 0 || column == fault || kinds[column] != kinds[column - 1])
                .toArray();
    }

    /** The last phase of a period stands out. */
    private void phases(Box band, double[] kinds) {
        int[] edges = edgesOf(kinds);
        int kindCount = snapshot.protocol().schedule().orElseThrow().kinds().size();
        Set<Integer> named = new HashSet<>();
        for (int index = edges.length - 2; index >= 0; index--) {
            int kind = (int) kinds[edges[index]];
            Box phase = new Box(
                    band.x + band.width * edges[index] / columns,
                    band.y,
                    band.width * (edges[index + 1] - edges[index]) / columns + 0.5,
                    band.height);
            Color ground = kind < 0 ? page.palette.differing() : page.palette.phaseGround(kind, kindCount);
            page.fill(phase, ground);
            if (kind == REPEATING) {
                hatch(phase);
            }
            String name = kind < 0
                    ? Labels.NO_PHASE
                    : kind == REPEATING ? "phases repeat" : Labels.phase(kind, snapshot.protocol());
            if (Pen.width(name, page.small()) + 4 < phase.width
                    && page.small().getSize2D() < band.height
                    && named.add(kind)) {
                page.fill(phase.inset((phase.width - Pen.width(name, page.small()) - 4) / 2, 0), ground);
                page.centred(name, page.small(), page.palette.readableOn(ground), phase);
            }
        }
    }

    /** Slanted stripes stand for phases that come round too often to draw. Upright ones would be counted. */
    private void hatch(Box box) {
        double slant = 0.4 * page.em;
        for (double x = box.x + 2; x + slant + 2 < box.getMaxX(); x += 0.55 * page.em) {
            page.draw(new Line2D.Double(x, box.getMaxY() - 2, x + slant, box.y + 2), page.palette.softInk(), 1.4);
        }
    }
}
