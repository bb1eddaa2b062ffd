package org.clockwheel.simulation.history;

import java.util.ArrayList;
import java.util.List;

/**
 * The readings of a whole run in bounded memory. Rounds soon after the start or a fault are kept one by one, and later
 * ones in ever wider spans.
 */
public final class Trace {
    static final int MOST_SPANS = 16_384;
    /** A span covers at most this fraction of the time since the last fault, which is less than a pixel. */
    private static final int SPANS_PER_AGE = 512;

    private final List<Span> spans = new ArrayList<>();
    private long lastFault;

    /** Adds a round. A fault's round may be added again, with what the fault did. */
    public void add(Reading reading, boolean struck) {
        Span span = Span.of(reading.round(), reading.row());
        lastFault = struck ? reading.round() : lastFault;
        int top = spans.size() - 1;
        if (!struck && top >= 0 && span.last() - spans.get(top).first() < (span.last() - lastFault) / SPANS_PER_AGE) {
            spans.set(top, spans.get(top).joinedWith(span));
        } else {
            spans.add(span);
        }
        if (spans.size() > MOST_SPANS) {
            coarsen();
        }
    }

    /** Joins neighbours, narrowest first, until a quarter of the room is free. */
    private void coarsen() {
        for (long width = 2; spans.size() > MOST_SPANS * 3 / 4; width *= 2) {
            List<Span> joined = new ArrayList<>();
            for (Span span : spans) {
                int top = joined.size() - 1;
                if (top >= 0 && span.last() - joined.get(top).first() < width) {
                    joined.set(top, joined.get(top).joinedWith(span));
                } else {
                    joined.add(span);
                }
            }
            spans.clear();
            spans.addAll(joined);
        }
    }

    /** Forgets every span that reaches this round or a later one. */
    void dropFrom(long round) {
        while (!spans.isEmpty() && lastRound() >= round) {
            spans.remove(spans.size() - 1);
        }
        lastFault = Math.min(lastFault, round);
    }

    /** The last round added, or −1. */
    public long lastRound() {
        return spans.isEmpty() ? -1 : spans.get(spans.size() - 1).last();
    }

    public List<Span> spans() {
        return List.copyOf(spans);
    }
}
