package org.clockwheel.chart.internal.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clockwheel.text.Words;

/** Round values along an axis, and how they are written so that no two read alike. */
final class Ticks {
    private Ticks() {}

    /** @param least the smallest step that has a meaning */
    static DoubleStream multiples(double from, double to, int most, double least) {
        double rough = Math.max(least, (to - from) / Math.min(most, 8));
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        BigDecimal step = new BigDecimal(
                DoubleStream.of(1, 2, 5, 10)
                        .map(lead -> lead * decade)
                        .filter(size -> size >= rough * (1 - 1e-9))
                        .findFirst()
                        .orElse(10 * decade),
                new MathContext(2));
        return LongStream.rangeClosed((long) Math.ceil(from / step.doubleValue() - 1e-9), (long)
                        Math.floor(to / step.doubleValue() + 1e-9))
                .mapToDouble(count -> step.multiply(BigDecimal.valueOf(count)).doubleValue());
    }

    /** Powers of ten, with values between them if there are few. */
    static DoubleStream decades(double from, double to, int most, boolean onlyPowers) {
        double span = Math.log10(to / from);
        int stride = (int) Math.max(1, Math.ceil(span / most));
        long[] leads = onlyPowers || 3 * span > most
                ? new long[] {1}
                : span < 0.8 ? new long[] {1, 2, 3, 4, 5, 6, 8} : new long[] {1, 2, 5};
        return IntStream.rangeClosed((int) Math.floor(Math.log10(from)), (int) Math.floor(Math.log10(to) + 1e-9))
                .filter(exponent -> exponent % stride == 0)
                .boxed()
                .flatMapToDouble(exponent -> LongStream.of(leads)
                        .mapToDouble(lead -> BigDecimal.valueOf(lead, -exponent).doubleValue()));
    }

    static String written(double value, boolean percent) {
        BigDecimal exact = BigDecimal.valueOf(value)
                .movePointRight(percent ? 2 : 0)
                .round(new MathContext(14))
                .stripTrailingZeros();
        return (exact.scale() <= 0 ? Words.number(exact.longValue()) : exact.toPlainString())
                + (percent ? "\u00a0%" : "");
    }
}
