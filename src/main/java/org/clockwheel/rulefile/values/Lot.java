package org.clockwheel.rulefile.values;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.LongUnaryOperator;

/**
 * One random number while every case is tried. It is only known to lie in a span of equally likely places, and a coin
 * is tossed whenever the rule needs to know more. So a draw from a huge range has as few cases as the rule tells apart.
 */
final class Lot {
    /** The places of {@code random()}. */
    static final long GRAIN = 1L << 53;

    /** The places from {@code low} up to {@code end}, and the lots that lie there, least first. */
    private static final class Span {
        final long low;
        final long end;
        final List<Lot> ranked;

        Span(long low, long end, List<Lot> ranked) {
            this.low = low;
            this.end = end;
            this.ranked = List.copyOf(ranked);
        }

        void adoptItsLots() {
            ranked.forEach(lot -> lot.span = this);
        }
    }

    private final Coins coins;
    private final boolean fine;
    private Span span;

    /** The number at a place is {@code offset + stride * place}. */
    private long offset;

    private long stride = 1;

    private Lot(Coins coins, long places, boolean fine) {
        this.coins = coins;
        this.fine = fine;
        span = new Span(0, places, List.of(this));
    }

    static Lot below(long bound, Coins coins) {
        return new Lot(coins, bound, false);
    }

    static Lot ofFraction(Coins coins) {
        return new Lot(coins, GRAIN, true);
    }

    /** Whether it stands for a real number, of which a single place has no chance to speak of. */
    boolean isFine() {
        return fine;
    }

    long low() {
        return span.low;
    }

    long end() {
        return span.end;
    }

    long numberAt(long place) {
        return offset + stride * place;
    }

    /** Decides on which side of a place it lies, and with it the lots that it is ranked among. */
    void splitAt(long place) {
        Span whole = span;
        if (place <= whole.low || place >= whole.end) {
            return;
        }
        int below = 0;
        for (int lot = 0; lot < whole.ranked.size(); lot++) {
            below += tossFor(place - whole.low, whole.end - whole.low) ? 1 : 0;
        }
        new Span(whole.low, place, whole.ranked.subList(0, below)).adoptItsLots();
        new Span(place, whole.end, whole.ranked.subList(below, whole.ranked.size())).adoptItsLots();
    }

    private boolean tossFor(long some, long all) {
        return coins.toss(Math.min(Math.nextDown(1.0), (double) some / (double) all));
    }

    /** Decides its number modulo another. It must not be ranked among others. */
    void fixRemainder(long modulus) {
        long places = span.end - span.low;
        long first = 0;
        long end = Math.min(modulus, places);
        // The places whose distance from the lowest leaves less than a remainder.
        LongUnaryOperator under = remainder -> places / modulus * remainder + Math.min(remainder, places % modulus);
        while (end - first > 1) {
            long middle = (first + end) >>> 1;
            long before = under.applyAsLong(first);
            if (tossFor(under.applyAsLong(middle) - before, under.applyAsLong(end) - before)) {
                end = middle;
            } else {
                first = middle;
            }
        }
        long left = under.applyAsLong(end) - under.applyAsLong(first);
        offset = numberAt(span.low + first);
        stride = left > 1 ? stride * modulus : 1;
        span = new Span(0, left, List.of(this));
    }

    /** Orders two fine lots, which are never equal unless they are one. */
    int compareWith(Lot other) {
        while (!span.equals(other.span)) {
            if (end() <= other.low() || other.end() <= low()) {
                return Long.compare(low(), other.low());
            }
            if (low() == other.low() && end() == other.end()) {
                shuffleInto(other.span);
            } else {
                splitAt(other.low());
                splitAt(other.end());
                other.splitAt(low());
                other.splitAt(end());
            }
        }
        return Integer.compare(span.ranked.indexOf(this), span.ranked.indexOf(other));
    }

    /** Every interleaving of two rankings in one span is equally likely. */
    private void shuffleInto(Span other) {
        Deque<Lot> these = new ArrayDeque<>(span.ranked);
        Deque<Lot> those = new ArrayDeque<>(other.ranked);
        List<Lot> ranked = new ArrayList<>();
        while (!these.isEmpty() && !those.isEmpty()) {
            ranked.add((tossFor(these.size(), (long) these.size() + those.size()) ? these : those).remove());
        }
        ranked.addAll(these);
        ranked.addAll(those);
        new Span(low(), end(), ranked).adoptItsLots();
    }
}
