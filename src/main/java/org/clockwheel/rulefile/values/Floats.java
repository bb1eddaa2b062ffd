package org.clockwheel.rulefile.values;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.core.DD;

/**
 * Python's float operations, with the same bits on every processor. Logarithms and powers are worked out to twice a
 * float's precision and then rounded, since {@code ceil(log(8, 2))} hangs on the last bit.
 */
final class Floats {
    static final String BY_ZERO = "this divides by zero; test the divisor first";

    /** What an operation costs that is not a single instruction. */
    private static final int SLOW_STEPS = 50;

    private static final int SERIES_TERMS = 22;
    private static final long LARGEST_EXACT = 1L << 53;
    private static final int MOST_PLACES = 400;
    private static final DD LOG_OF_2 = logNearOne(Math.sqrt(2))
            .add(logNearOne(2 / Math.sqrt(2)))
            .subtract(DD.ofProduct(Math.sqrt(2), 2 / Math.sqrt(2)).divide(2).subtract(1));

    private Floats() {}

    static double apply(Evaluation call, Operator operator, double a, double b) {
        double result = switch (operator) {
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case DIVIDE -> a / divisor(b);
            case MODULO -> remainder(a, divisor(b));
            case FLOOR_DIVIDE -> floorQuotient(a, divisor(b));
            case POWER -> power(call, a, b);
            default -> throw new IllegalArgumentException(operator + " is for whole numbers");
        };
        UndefinedOperation.require(!Double.isNaN(result), "this has no value as a number; keep infinity out of it");
        return result;
    }

    private static double divisor(double value) {
        UndefinedOperation.require(value != 0, BY_ZERO);
        return value;
    }

    private static double remainder(double a, double b) {
        double rest = a % b;
        return rest == 0 ? Math.copySign(0, b) : (rest < 0) == (b < 0) ? rest : rest + b;
    }

    private static double floorQuotient(double a, double b) {
        double rest = a % b;
        double near = (a - rest) / b - (rest != 0 && (rest < 0) != (b < 0) ? 1 : 0);
        return near == 0 ? Math.copySign(0, a / b) : Math.floor(near) + (near - Math.floor(near) > 0.5 ? 1 : 0);
    }

    /** Rounded once, even where the numbers themselves do not fit a float. */
    static double quotient(Evaluation call, long a, long b) {
        if (a == 0 || (a > -LARGEST_EXACT && a < LARGEST_EXACT && b > -LARGEST_EXACT && b < LARGEST_EXACT)) {
            return (double) a / (double) b;
        }
        call.spend(SLOW_STEPS);
        return Double.parseDouble(BigDecimal.valueOf(a)
                .divide(BigDecimal.valueOf(b), new MathContext(130))
                .toString());
    }

    static double power(Evaluation call, double base, double exponent) {
        call.spend(SLOW_STEPS);
        UndefinedOperation.require(base != 0 || exponent >= 0, BY_ZERO);
        boolean finite = Double.isFinite(base) && Double.isFinite(exponent);
        double near = base == 1 || (base == -1 && !finite) ? 1 : StrictMath.pow(base, exponent);
        UndefinedOperation.require(!Double.isNaN(near), "a negative number has no such power; use abs(…)");
        UndefinedOperation.require(
                Double.isFinite(near) || !finite, "this power is too large for a float; keep it smaller");
        if (!finite || Math.abs(near) < Double.MIN_NORMAL || Math.abs(base) == 1 || base == 0) {
            return near;
        }
        if (exponent == 2) {
            return base * base;
        }
        double shortfall = logOf(Math.abs(base))
                .multiply(exponent)
                .subtract(logOf(Math.abs(near)))
                .doubleValue();
        return near + near * shortfall;
    }

    static double log(Evaluation call, double value) {
        return checkedLog(call, value, DD.ONE);
    }

    static double log2(Evaluation call, double value) {
        return checkedLog(call, value, LOG_OF_2);
    }

    private static double checkedLog(Evaluation call, double value, DD unit) {
        call.spend(SLOW_STEPS);
        UndefinedOperation.require(value > 0, "only a number above 0 has a logarithm; test it first");
        return Double.isInfinite(value) ? value : logOf(value).divide(unit).doubleValue();
    }

    private static DD logOf(double value) {
        int exponent = value < Double.MIN_NORMAL ? Math.getExponent(value * 0x1p60) - 60 : Math.getExponent(value);
        exponent += Math.scalb(value, -exponent) > Math.sqrt(2) ? 1 : 0;
        return logNearOne(Math.scalb(value, -exponent)).add(LOG_OF_2.multiply(exponent));
    }

    /** It is 2·atanh((x − 1) / (x + 1)), whose series is quick between 1/√2 and √2. */
    private static DD logNearOne(double value) {
        DD ratio = DD.ofSum(value, -1).divide(DD.ofSum(value, 1));
        DD square = ratio.square();
        DD sum = DD.ZERO;
        for (int term = SERIES_TERMS - 1; term >= 0; term--) {
            sum = sum.multiply(square).add(DD.fromQuotient(1, 2.0 * term + 1));
        }
        return sum.multiply(ratio).multiply(2);
    }

    /** The float must have no fraction. */
    static long toWhole(double value) {
        if (value < -0x1p63 || value >= 0x1p63) {
            throw new ArithmeticException("overflow");
        }
        return (long) value;
    }

    /** Halves go to the even neighbour. */
    static Object round(Evaluation call, Object value, long places) {
        call.spend(SLOW_STEPS);
        return value instanceof Drawn drawn ? drawn.then(each -> roundTo(each, places), false) : roundTo(value, places);
    }

    private static Object roundTo(Object value, long places) {
        int scale = (int) Math.max(-MOST_PLACES, Math.min(MOST_PLACES, places));
        if (Values.isWhole(value)) {
            return BigDecimal.valueOf(Values.whole(value))
                    .setScale(Math.min(0, scale), RoundingMode.HALF_EVEN)
                    .longValueExact();
        }
        double number = Values.real(value);
        return Double.isInfinite(number)
                ? number
                : Math.copySign(
                        Double.parseDouble(new BigDecimal(number)
                                .setScale(scale, RoundingMode.HALF_EVEN)
                                .toString()),
                        number);
    }

    /** The fewest digits that give this very float back, laid out as Python does. */
    static String spelled(double value) {
        String sign = Math.copySign(1, value) < 0 ? "-" : "";
        if (value == 0 || Double.isInfinite(value)) {
            return sign + (value == 0 ? "0.0" : "inf");
        }
        BigDecimal exact = new BigDecimal(Math.abs(value));
        BigDecimal digits = IntStream.rangeClosed(1, 17)
                .boxed()
                .flatMap(count -> Stream.of(RoundingMode.HALF_EVEN, RoundingMode.UP)
                        .map(mode -> exact.round(new MathContext(count, mode))))
                .filter(rounded -> Double.parseDouble(rounded.toString()) == Math.abs(value))
                .findFirst()
                .orElseThrow()
                .stripTrailingZeros();
        int exponent = digits.precision() - digits.scale() - 1;
        if (exponent >= -4 && exponent < 16) {
            return sign + digits.setScale(Math.max(1, digits.scale())).toPlainString();
        }
        return sign
                + digits.movePointLeft(exponent).stripTrailingZeros().toPlainString()
                + String.format(Locale.ROOT, "e%+03d", exponent);
    }
}
