package org.clockwheel.rulefile.values;

import java.util.stream.Stream;

/** The signs that combine two values. Whole numbers stay within 64 bits, and fail by overflow. */
public enum Operator {
    PLUS("+"),
    MINUS("-"),
    TIMES("*"),
    DIVIDE("/"),
    FLOOR_DIVIDE("//"),
    MODULO("%"),
    POWER("**"),
    LEFT("<<"),
    RIGHT(">>"),
    AND("&"),
    OR("|"),
    XOR("^");

    private final String sign;

    Operator(String sign) {
        this.sign = sign;
    }

    public static Operator of(String sign) {
        return Stream.of(values())
                .filter(operator -> operator.sign.equals(sign))
                .findFirst()
                .orElseThrow();
    }

    public Object apply(Evaluation call, Object left, Object right) {
        return left instanceof Long a && right instanceof Long b ? onWholes(call, a, b) : onOthers(call, left, right);
    }

    /** As {@code +=} and its like do: a list or a set is changed where it is. */
    public Object applyInPlace(Evaluation call, Object left, Object right) {
        if (left instanceof Sequence list && !list.isTuple() && (this == PLUS || this == TIMES)) {
            if (this == PLUS) {
                list.extend(call, right);
            } else {
                list.become(call, list.repeated(call, Values.whole(right)));
            }
            return list;
        }
        return left instanceof ValueSet set && right instanceof ValueSet other && combinesSets()
                ? set.combine(call, this, other)
                : apply(call, left, right);
    }

    private Object onWholes(Evaluation call, long a, long b) {
        if (this == DIVIDE) {
            return Floats.quotient(call, a, divisor(b));
        }
        return this == POWER && b < 0 ? (Object) Floats.power(call, (double) a, (double) b) : Values.of(whole(a, b));
    }

    private long whole(long a, long b) {
        return switch (this) {
            case PLUS -> Math.addExact(a, b);
            case MINUS -> Math.subtractExact(a, b);
            case TIMES -> Math.multiplyExact(a, b);
            case DIVIDE, FLOOR_DIVIDE -> b == -1 ? Math.negateExact(a) : Math.floorDiv(a, divisor(b));
            case MODULO -> a >= 0 && a < b ? a : Math.floorMod(a, divisor(b));
            case POWER -> power(a, b);
            case LEFT -> shiftLeft(a, b);
            case RIGHT -> shiftRight(a, b);
            case AND -> a & b;
            case OR -> a | b;
            case XOR -> a ^ b;
        };
    }

    private boolean isBitwise() {
        return this == AND || this == OR || this == XOR;
    }

    private boolean combinesSets() {
        return isBitwise() || this == MINUS;
    }

    private Object onOthers(Evaluation call, Object left, Object right) {
        if (left instanceof Drawn || right instanceof Drawn) {
            return Drawn.apply(call, this, left, right);
        }
        if (Values.isWhole(left) && Values.isWhole(right)) {
            Object result = onWholes(call, Values.whole(left), Values.whole(right));
            return isBitwise() && left instanceof Boolean && right instanceof Boolean
                    ? (Object) Values.isTrue(result)
                    : result;
        }
        if (Values.isNumber(left) && Values.isNumber(right) && !isBitwise() && this != LEFT && this != RIGHT) {
            return Floats.apply(call, this, Values.real(left), Values.real(right));
        }
        if (left instanceof ValueSet set && right instanceof ValueSet other && combinesSets()) {
            return ValueSet.of(call, set).combine(call, this, other);
        }
        if (this == PLUS && left instanceof Sequence first && right instanceof Sequence second) {
            UndefinedOperation.require(
                    first.isTuple() == second.isTuple(),
                    "a list and a tuple cannot be added; put list(…) round the tuple");
            return first.joined(call, second);
        }
        if (this == PLUS && left instanceof String first) {
            call.build((long) first.length() + Values.text(right).length());
            return first + right;
        }
        Object other = Values.isWhole(left) || (this != TIMES && Values.isNumber(left)) ? right : left;
        if (this == TIMES && (other instanceof Sequence || other instanceof String)) {
            long times = Values.whole(Values.isWhole(left) ? left : right);
            return other instanceof Sequence list
                    ? list.repeated(call, times)
                    : Texts.repeated(call, (String) other, times);
        }
        if (this == MODULO && left instanceof String) {
            throw new UndefinedOperation("a rule does not fill a text with %; write f\"…{value}…\"");
        }
        if (this == PLUS && left instanceof Sequence) {
            throw Values.wrong(
                    "only a list can be added to a list", right, "put it in square brackets, or use list(…)");
        }
        throw Values.isNumber(left) && Values.isNumber(right)
                ? Values.notWhole(sign + " needs whole numbers", Values.isWhole(left) ? right : left)
                : Values.notWhole(sign + " needs numbers", Values.isNumber(left) ? right : left);
    }

    private static long divisor(long value) {
        UndefinedOperation.require(value != 0, Floats.BY_ZERO);
        return value;
    }

    private static long power(long base, long exponent) {
        long result = 1;
        long square = base;
        for (long left = exponent; left > 0; left >>= 1) {
            result = (left & 1) == 1 ? Math.multiplyExact(result, square) : result;
            square = left > 1 ? Math.multiplyExact(square, square) : square;
        }
        return result;
    }

    private static long shiftLeft(long value, long places) {
        long shifted = value << Math.min(places(places), Long.SIZE - 1);
        if (value != 0 && (places >= Long.SIZE || shifted >> places != value)) {
            throw new ArithmeticException("overflow");
        }
        return shifted;
    }

    static long shiftRight(long value, long places) {
        return value >> Math.min(places(places), Long.SIZE - 1);
    }

    private static long places(long places) {
        UndefinedOperation.require(places >= 0, "a shift or a bit's place is negative; keep it at 0 or more");
        return places;
    }

    public static Object negated(Object value) {
        if (value instanceof Drawn drawn) {
            return drawn.then(Operator::negated, true);
        }
        return Values.isWhole(value) ? (Object) Math.negateExact(Values.whole(value)) : (Object) (-Values.real(value));
    }
}
