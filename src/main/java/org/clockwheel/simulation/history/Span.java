package org.clockwheel.simulation.history;

import java.util.List;
import java.util.Optional;

/** Consecutive rounds, summed up by the lowest and highest value of each column, so that no spike is lost. */
public final class Span {
    private final long first;
    private final long last;
    private final float[] low;
    private final float[] high;

    private Span(long first, long last, float[] low, float[] high) {
        this.first = first;
        this.last = last;
        this.low = low;
        this.high = high;
    }

    /** One round's values. */
    public static Span of(long round, double[] row) {
        float[] values = new float[row.length];
        for (int column = 0; column < row.length; column++) {
            values[column] = (float) row[column];
        }
        return new Span(round, round, values, values);
    }

    /** The last round that some spans cover, or 0 if there are none. */
    public static long lastRound(List<Span> spans) {
        return spans.isEmpty() ? 0 : spans.get(spans.size() - 1).last();
    }

    /** The latest of some spans that has begun by a round. */
    public static Optional<Span> at(List<Span> spans, long round) {
        return spans.stream().takeWhile(span -> span.first() <= round).reduce((earlier, later) -> later);
    }

    Span joinedWith(Span later) {
        float[] lowest = low.clone();
        float[] highest = high.clone();
        for (int column = 0; column < low.length; column++) {
            lowest[column] = Math.min(low[column], later.low[column]);
            highest[column] = Math.max(high[column], later.high[column]);
        }
        return new Span(first, later.last, lowest, highest);
    }

    public long first() {
        return first;
    }

    public long last() {
        return last;
    }

    public double low(int column) {
        return low[column];
    }

    public double high(int column) {
        return high[column];
    }
}
