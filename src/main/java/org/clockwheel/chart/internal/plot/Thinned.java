package org.clockwheel.chart.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.clockwheel.simulation.history.Span;
import org.clockwheel.text.Words;

/** A run's spans gathered into a chart's columns. Each column keeps its lowest and highest value, so spikes survive. */
public final class Thinned {
    private final List<List<Span>> columns = new ArrayList<>();
    private final List<Span> all;

    public Thinned(List<Span> spans, CountAxis axis, int columnCount) {
        all = spans;
        long current = Long.MIN_VALUE;
        int first = 0;
        for (int index = 0; index <= spans.size(); index++) {
            long column = index == spans.size()
                    ? Long.MAX_VALUE
                    : (long) Math.floor(Math.max(
                            -1,
                            Math.min(
                                    columnCount + 1,
                                    axis.fraction((double) spans.get(index).first()) * columnCount)));
            if (column != current) {
                if (index > first) {
                    // Of what lies outside the axis, one span on each side is enough to carry the line to the edge.
                    columns.add(
                            spans.subList(current < 0 ? index - 1 : first, current > columnCount ? first + 1 : index));
                }
                first = index;
                current = column;
            }
        }
    }

    /** The x and y of a column of readings, without the inner points of level stretches. */
    public double[][] points(int reading, DoubleUnaryOperator scale) {
        double[] xs = new double[3 * columns.size()];
        double[] ys = new double[xs.length];
        int used = 0;
        for (List<Span> column : columns) {
            Span lowest = column.get(0);
            Span highest = lowest;
            for (Span span : column) {
                lowest = span.low(reading) < lowest.low(reading) ? span : lowest;
                highest = span.high(reading) > highest.high(reading) ? span : highest;
            }
            boolean lowFirst = lowest.first() != highest.first()
                    ? lowest.first() < highest.first()
                    : used > 0
                            && Math.abs(ys[used - 1] - lowest.low(reading))
                                    < Math.abs(ys[used - 1] - highest.high(reading));
            Span last = column.get(column.size() - 1);
            used = add(
                    xs,
                    ys,
                    used,
                    (lowFirst ? lowest : highest).first(),
                    lowFirst ? lowest.low(reading) : highest.high(reading));
            used = add(
                    xs,
                    ys,
                    used,
                    (lowFirst ? highest : lowest).last(),
                    lowFirst ? highest.high(reading) : lowest.low(reading));
            if (last.low(reading) == last.high(reading)) {
                used = add(xs, ys, used, last.last(), last.low(reading));
            }
        }
        return new double[][] {
            Arrays.copyOf(xs, used), Arrays.stream(ys, 0, used).map(scale).toArray()
        };
    }

    /** A share at a round. Where rounds were merged it is their range, and where they were skipped, the last one measured. */
    public String percentAt(long round, int column, DoubleUnaryOperator scale) {
        if (all.isEmpty() || round > Span.lastRound(all)) {
            return "";
        }
        Span span = Span.at(all, round).orElse(all.get(0));
        double one = scale.applyAsDouble(span.low(column));
        double other = scale.applyAsDouble(span.high(column));
        String low = Words.percent(Math.min(one, other));
        String high = Words.percent(Math.max(one, other));
        return (span.last() < round ? "about " : "") + (low.equals(high) ? low : low + " to " + high);
    }

    private static int add(double[] xs, double[] ys, int used, long x, double y) {
        boolean repeats = used > 0 && ys[used - 1] == y && (xs[used - 1] == x || (used > 1 && ys[used - 2] == y));
        int at = repeats ? used - 1 : used;
        xs[at] = (double) x;
        ys[at] = y;
        return at + 1;
    }

    /** Rounds throughout which a reading had one whole value. */
    public record Stretch(int value, long first, long last) {}

    public List<Stretch> stretches(int reading) {
        List<Stretch> stretches = new ArrayList<>();
        boolean adjoining = false;
        for (List<Span> column : columns) {
            Span first = column.get(0);
            long end = column.get(column.size() - 1).last() + 1;
            int value = (int) first.low(reading);
            int top = stretches.size() - 1;
            if (adjoining && stretches.get(top).value() == value) {
                stretches.set(top, new Stretch(value, stretches.get(top).first(), end));
            } else if (value >= 0) {
                stretches.add(new Stretch(value, first.first(), end));
            }
            adjoining = value >= 0;
        }
        return stretches;
    }
}
