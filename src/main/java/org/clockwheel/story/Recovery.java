package org.clockwheel.story;

import java.util.List;
import org.clockwheel.simulation.history.Reading;
import org.clockwheel.simulation.history.Span;
import org.clockwheel.simulation.live.Snapshot;

/** How long a run took to mend, as its history shows. */
public final class Recovery {
    private Recovery() {}

    /** The last round on record, up to a limit, in which the agents differed on a counter or on one of its bits; or −1. */
    static long lastSplit(Snapshot snapshot, long limit) {
        return Row.allOf(snapshot, false).stream()
                .filter(row -> row.kind() == Row.Kind.COUNTER || row.kind() == Row.Kind.BIT)
                .mapToLong(row -> lastBelowAll(row.history(snapshot), row.column(), limit))
                .max()
                .orElse(-1);
    }

    /** The last round that has been played in which a counter or an output was off; or −1. */
    public static long lastTrouble(Snapshot snapshot) {
        int output = new Reading.Columns(snapshot.protocol().layers().size()).output();
        long played = snapshot.furthestRound();
        return Math.max(lastSplit(snapshot, played), lastBelowAll(snapshot.spans(), output, played));
    }

    private static long lastBelowAll(List<Span> spans, int column, long limit) {
        for (int index = spans.size() - 1; index >= 0; index--) {
            Span span = spans.get(index);
            if (span.first() <= limit && span.low(column) < 1) {
                return Math.min(limit, span.last());
            }
        }
        return -1;
    }
}
