package org.clockwheel.rulefile.code;

import java.util.function.LongBinaryOperator;
import org.clockwheel.protocol.Bits;

/** Python's integer operations, within 64 bits. They fail by overflow, or as an {@link UndefinedOperation}. */
final class Arithmetic {
    private Arithmetic() {}

    static LongBinaryOperator operator(String sign) {
        return switch (sign) {
            case "+" -> Math::addExact;
            case "-" -> Math::subtractExact;
            case "*" -> Math::multiplyExact;
            case "//" -> (a, b) -> b == -1 ? Math.negateExact(a) : Math.floorDiv(a, divisor(b));
            case "%" -> (a, b) -> Math.floorMod(a, divisor(b));
            case "**" -> Arithmetic::power;
            case "<<" -> Arithmetic::shiftLeft;
            case ">>" -> Arithmetic::shiftRight;
            case "&" -> (a, b) -> a & b;
            case "|" -> (a, b) -> a | b;
            case "^" -> (a, b) -> a ^ b;
            case "<" -> (a, b) -> truth(a < b);
            case ">" -> (a, b) -> truth(a > b);
            case "<=" -> (a, b) -> truth(a <= b);
            case ">=" -> (a, b) -> truth(a >= b);
            case "==" -> (a, b) -> truth(a == b);
            case "!=" -> (a, b) -> truth(a != b);
            default -> throw new IllegalArgumentException("the grammar has no operator " + sign);
        };
    }

    static long truth(boolean holds) {
        return holds ? 1 : 0;
    }

    private static long divisor(long value) {
        require(value != 0, "this divides by zero; test the divisor first");
        return value;
    }

    private static long power(long base, long exponent) {
        require(exponent >= 0, "a negative power is no whole number; use // instead");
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
        require(places >= 0, "a shift or a bit's place is negative; keep it at 0 or more");
        return places;
    }

    static long lg(long value) {
        require(value >= 1, "lg has no value below 1; give it at least 1");
        return Bits.lg(value);
    }

    /** How many numbers a range or a slice has. */
    static long length(long from, long to, long by) {
        require(by != 0, "a step of 0 never arrives; use another step");
        if (by > 0 ? from >= to : from <= to) {
            return 0;
        }
        // The distance may need all 64 bits. Anything that long is far past the limit on steps.
        long count = Long.divideUnsigned((by > 0 ? to - from : from - to) - 1, Math.abs(by)) + 1;
        return count > 0 ? count : Long.MAX_VALUE;
    }

    static long element(long[] list, long index) {
        if (index < -list.length || index >= list.length) {
            throw new UndefinedOperation("there is no place " + index + " in a list of " + list.length
                    + (list.length == 0 ? "; test its length first" : "; use 0 to " + (list.length - 1)));
        }
        return list[(int) (index < 0 ? index + list.length : index)];
    }

    /** Where a slice's bound lands in a list of this length. */
    static long bound(long index, int length, long by) {
        long place = index < 0 ? index + length : index;
        return by > 0 ? Math.max(0, Math.min(place, length)) : Math.max(-1, Math.min(place, length - 1L));
    }

    static long count(long[] list, long wanted) {
        long count = 0;
        for (long value : list) {
            count += truth(value == wanted);
        }
        return count;
    }

    static void require(boolean holds, String problem) {
        if (!holds) {
            throw new UndefinedOperation(problem);
        }
    }
}
