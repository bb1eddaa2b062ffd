package org.clockwheel.rulefile.values;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/**
 * A number that depends on a {@link Lot} through steps that keep or reverse its order, such as {@code int(5 * random())}.
 * Each step is the real operation, so the places at which its value changes are found exactly, by bisection.
 */
final class Drawn {
    private static final int MOST_STEPS = 16;

    /** Of a fraction, so few places arise from rounding floats alone: {@code int(1 + random())} is 2 in the very last. */
    private static final long SLIVER = 1 << 10;

    private static final Set<Operator> STRAIGHT = EnumSet.of(Operator.PLUS, Operator.MINUS, Operator.TIMES);

    private final Lot lot;
    private final LongFunction<Object> ofNumber;
    private final int steps;
    private final boolean whole;

    /** Whether it is a multiple of the lot's number, plus a constant. */
    private final boolean straight;

    private Drawn(Lot lot, LongFunction<Object> ofNumber, int steps, boolean straight) {
        this.lot = lot;
        this.ofNumber = ofNumber;
        this.steps = steps;
        this.straight = straight;
        whole = ofNumber.apply(lot.numberAt(lot.low())) instanceof Long;
    }

    /** What {@code random()} gives. */
    static Object fraction(Evaluation call) {
        LongFunction<Object> fraction = number -> (double) number / (double) Lot.GRAIN;
        Optional<Coins> coins = call.coins();
        return coins.isPresent()
                ? new Drawn(Lot.ofFraction(coins.get()), fraction, 0, true)
                : fraction.apply(call.draw(Lot.GRAIN));
    }

    /** What a draw below a bound gives, in a rising or falling row of whole numbers with equal steps. */
    static Object among(Evaluation call, long bound, LongFunction<Object> row) {
        Optional<Coins> coins = call.coins();
        return coins.isPresent() && bound > coins.get().mostDrawnAtOnce()
                ? new Drawn(Lot.below(bound, coins.get()), row, 0, true)
                : row.apply(call.draw(bound));
    }

    boolean isWhole() {
        return whole;
    }

    private Object at(long place) {
        return ofNumber.apply(lot.numberAt(place));
    }

    /** One of the two is drawn. Whatever cannot wait gets its value first. */
    static Object apply(Evaluation call, Operator operator, Object left, Object right) {
        Object second = left instanceof Drawn && right instanceof Drawn later ? later.value() : right;
        if (left instanceof Drawn drawn) {
            return drawn.before(call, operator, second);
        }
        Drawn drawn = (Drawn) second;
        return STRAIGHT.contains(operator) && Values.isNumber(left)
                ? drawn.then(value -> operator.apply(call, left, value), true)
                : operator.apply(call, left, drawn.value());
    }

    private Object before(Evaluation call, Operator operator, Object right) {
        UnaryOperator<Object> step = value -> operator.apply(call, value, right);
        if (!Values.isNumber(right)) {
            return step.apply(value());
        }
        if (STRAIGHT.contains(operator) || operator == Operator.DIVIDE) {
            return then(step, true);
        }
        if (operator == Operator.FLOOR_DIVIDE || operator == Operator.RIGHT) {
            return then(step, false);
        }
        if (whole
                && straight
                && right instanceof Long number
                && number > 0
                && number < Integer.MAX_VALUE
                && (operator == Operator.MODULO || operator == Operator.AND)) {
            lot.fixRemainder(operator == Operator.MODULO ? number : 2 * Long.highestOneBit(number));
            return step.apply(at(lot.low()));
        }
        return step.apply(value());
    }

    /** Adds a step that keeps or reverses the order. One that fails at either end is taken case by case. */
    @SuppressWarnings("ReturnValueIgnored") // The ends are only tried, to see whether they fail.
    Object then(UnaryOperator<Object> step, boolean staysStraight) {
        try {
            step.apply(at(lot.low()));
            step.apply(at(lot.end() - 1));
        } catch (ArithmeticException inSomeCase) {
            return step.apply(value());
        }
        return steps < MOST_STEPS
                ? new Drawn(lot, number -> step.apply(ofNumber.apply(number)), steps + 1, straight && staysStraight)
                : step.apply(value());
    }

    int compareWith(Object other) {
        if (other instanceof Drawn rival) {
            return isAlike(rival) ? direction() * lot.compareWith(rival.lot) : compareWithDrawn(rival);
        }
        int direction = direction();
        if (direction == 0) {
            return Order.compareNumbers(at(lot.low()), other);
        }
        long reaches = firstPlace(value -> direction * Order.compareNumbers(value, other) >= 0);
        long passes = firstPlace(value -> direction * Order.compareNumbers(value, other) > 0);
        lot.splitAt(reaches);
        if (lot.end() <= reaches) {
            return -direction;
        }
        if (lot.isFine() && passes - reaches < SLIVER) {
            return direction;
        }
        lot.splitAt(passes);
        return lot.end() <= passes ? 0 : direction;
    }

    /** Whether both are the same straight function of a fraction, so that only the order of their lots matters. */
    private boolean isAlike(Drawn other) {
        return lot.isFine()
                && other.lot.isFine()
                && straight
                && other.straight
                && ofNumber.apply(0).equals(other.ofNumber.apply(0))
                && ofNumber.apply(Lot.GRAIN / 2).equals(other.ofNumber.apply(Lot.GRAIN / 2));
    }

    private int compareWithDrawn(Drawn other) {
        double[] mine = ends();
        double[] theirs = other.ends();
        // Fractions that only touch, as 1 + random() and 2 + random() do once rounded, are never equal.
        double gap = Math.max(theirs[0] - mine[1], mine[0] - theirs[1]);
        if (gap > 0 || (gap == 0 && straight && lot.isFine() && mine[0] < mine[1])) {
            return mine[0] < theirs[0] || mine[1] < theirs[1] ? -1 : 1;
        }
        return whole ? -other.compareWith(value()) : compareWith(other.value());
    }

    private double[] ends() {
        return DoubleStream.of(Values.real(at(lot.low())), Values.real(at(lot.end() - 1)))
                .sorted()
                .toArray();
    }

    private int direction() {
        return Order.compareNumbers(at(lot.end() - 1), at(lot.low()));
    }

    /** The first place whose value passes a test that all later ones pass too, or else the end. */
    private long firstPlace(Predicate<Object> test) {
        long low = lot.low();
        long end = lot.end();
        while (low < end) {
            long middle = (low + end) >>> 1;
            if (test.test(at(middle))) {
                end = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Narrows the lot down until only one value is left. Each toss halves the values, or nearly. */
    Object value() {
        while (direction() != 0) {
            long place = (lot.low() + lot.end()) >>> 1;
            Object middle = at(place);
            if (!middle.equals(at(place - 1))) {
                lot.splitAt(place);
                continue;
            }
            int direction = direction();
            long from = firstPlace(value -> direction * Order.compareNumbers(value, middle) >= 0);
            long end = firstPlace(value -> direction * Order.compareNumbers(value, middle) > 0);
            long sliver = lot.isFine() && !straight ? SLIVER : 1;
            if (from - lot.low() < sliver && lot.end() - end < sliver) {
                return middle;
            }
            lot.splitAt(from - lot.low() < sliver ? end : from);
        }
        return at(lot.low());
    }
}
