package org.clockwheel.chart.internal.cascade;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.plot.RoundAxis;
import org.clockwheel.simulation.history.Span;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Row;
import org.clockwheel.text.Words;
import org.clockwheel.words.Explanations;
import org.clockwheel.words.Labels;

/** The cascade as it was drawn: its rounds across, and its rows down. */
record CascadeAxis(Snapshot snapshot, RoundScale scale, Box area, List<Row> rows, List<Box> bands)
        implements RoundAxis {
    @Override
    public long roundAt(double x) {
        return scale.roundAt((x - area.x) / area.width);
    }

    @Override
    public double xOf(double round) {
        return area.x + area.width * scale.fraction(round);
    }

    private Optional<Row> rowAt(double y) {
        return IntStream.range(0, rows.size())
                .filter(index -> y >= area.y && y <= bands.get(index).getMaxY())
                .mapToObj(rows::get)
                .findFirst();
    }

    @Override
    public int layerAt(double y) {
        return rowAt(y).map(row -> layerOf(row, rows)).orElse(-1);
    }

    /** The counter whose ring goes with a row, or −1. A lone counter has no row of its own, and goes with what it makes. */
    static int layerOf(Row row, List<Row> rows) {
        boolean lone = rows.stream().noneMatch(each -> each.kind() == Row.Kind.COUNTER);
        return switch (row.kind()) {
            case COUNTER -> row.index();
            case PHASE -> lone ? 0 : -1;
            case OUTPUT -> lone && rows.get(0).kind() == Row.Kind.BIT ? 0 : -1;
            default -> -1;
        };
    }

    @Override
    public List<String> readAt(long round, double y) {
        List<String> lines = new ArrayList<>();
        rowAt(y).ifPresent(row -> {
            Span.at(row.history(snapshot), round)
                    .filter(any -> round <= snapshot.furthestRound())
                    .ifPresent(span -> lines.add(Labels.reading(row, span, round, snapshot.protocol())));
            lines.add(Explanations.of(row, snapshot));
        });
        double x = xOf((double) round);
        snapshot.run().faults().stream()
                .filter(fault -> Math.abs(xOf((double) fault.round()) - x) < 6)
                .limit(3)
                .forEach(fault -> lines.add(
                        "At round " + Words.number(fault.round()) + ": " + fault.describe(snapshot.protocol())));
        return lines;
    }
}
