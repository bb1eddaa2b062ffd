package org.clockwheel.chart.internal.cascade;

import java.util.List;
import java.util.stream.IntStream;
import org.clockwheel.chart.internal.Finish;
import org.clockwheel.simulation.history.Span;
import org.clockwheel.simulation.insight.ValueBands;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Row;
import org.clockwheel.words.Labels;

/** Takes down what a row of the cascade shows. Where rounds are merged, the lowest share counts, as in the picture. */
final class RowNumbers {
    private RowNumbers() {}

    static void note(Row row, Snapshot snapshot, RoundScale scale, Finish finish) {
        if (!finish.plotted().isWanted()) {
            return;
        }
        String name = finish.nameOf(Labels.of(row, snapshot.protocol()));
        ValueBands bands = ValueBands.of(snapshot.protocol());
        List<String> series = switch (row.shows()) {
            case VALUES ->
                IntStream.range(0, bands.count())
                        .mapToObj(band -> name + " " + bands.name(band))
                        .toList();
            case OPINIONS -> row.kind() == Row.Kind.OUTPUT ? List.of(name + " 1") : List.of(name + " 1", name + " 0");
            case AGREEMENT, SHARE, PHASES -> List.of(name);
        };
        for (int offset = 0; offset < series.size(); offset++) {
            int column = row.column() + offset;
            for (Span span : row.history(snapshot)) {
                if (span.last() >= scale.first() && span.first() <= scale.last()) {
                    finish.plotted()
                            .add(
                                    series.get(offset),
                                    (double) span.first(),
                                    span.low(column),
                                    span.low(column),
                                    span.high(column));
                }
            }
        }
        if (snapshot.round() <= scale.last()) {
            finish.plotted().add(series.get(0), (double) snapshot.round(), row.now(snapshot));
        }
    }
}
