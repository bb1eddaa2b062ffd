package org.clockwheel.experiment;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.clockwheel.protocol.Settings;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Numbers;
import org.clockwheel.text.Words;

/** Reads "a, b, c", in which an item may be a logarithmic range: 100..1e6 by decades, or 2..2^32/9 in nine steps. */
final class ValueList {
    private static final Pattern RANGE = Pattern.compile("(.+?)\\.\\.([^/]+)(?:/(.+))?");
    private static final Pattern POWER = Pattern.compile("(\\d{1,3})\\^(\\d{1,2})");
    private static final Pattern PERCENTAGE = Pattern.compile("(?:\\d+\\.|(?<![.\\d])\\.)?\\d+(?:[eE][+-]?\\d+)?%");
    private static final int MOST_STEPS = 100;

    private ValueList() {}

    static List<String> parse(String text) {
        List<String> values = new ArrayList<>();
        for (String part : text.split("[,;]", -1)) {
            String item = part.strip();
            if (item.matches("0\\d+")) {
                throw new BadInputException("commas separate the values of a list, so write 1000 or 1e3, not 1,000");
            }
            Matcher range = RANGE.matcher(item);
            if (item.contains("..") && !range.matches()) {
                throw new BadInputException(Words.quoted(item) + " is not a whole range; write one such as 100..1e6");
            }
            values.addAll(range.matches() ? spread(range) : List.of(item));
        }
        return values;
    }

    /** The same list with none of the characters that a shell takes for itself, such as ^, % and the apostrophe. */
    static String portable(String text) {
        String plain = text.replaceAll("[\\h\\v'’]|(?<=\\d)_(?=\\d)", "")
                .replace(';', ',')
                .replace('−', '-');
        plain = POWER.matcher(plain)
                .replaceAll(power -> new BigInteger(power.group(1))
                        .pow(Integer.parseInt(power.group(2)))
                        .toString());
        return PERCENTAGE.matcher(plain).replaceAll(percent -> Words.decimal(Numbers.share(percent.group(), 1)));
    }

    private static List<String> spread(Matcher range) {
        boolean shares = (range.group(1) + range.group(2)).matches(".*(%|0\\.|[eE]-).*");
        double from = shares
                ? Numbers.share(range.group(1), 1)
                : (double) Numbers.whole(range.group(1), 1, Settings.MOST_COUNTED);
        double to = shares
                ? Numbers.share(range.group(2), 1)
                : (double) Numbers.whole(range.group(2), 1, Settings.MOST_COUNTED);
        if (from == 0 || to <= from) {
            throw new BadInputException("a logarithmic range goes up from above 0, such as 100..1e6");
        }
        long steps = range.group(3) == null
                ? Math.max(2, Math.min(MOST_STEPS, Math.round(Math.log10(to / from)) + 1))
                : Numbers.whole(range.group(3), 2, MOST_STEPS);
        return LongStream.range(0, steps)
                .mapToDouble(step -> from * Math.pow(to / from, (double) step / (steps - 1)))
                .mapToObj(value -> shares
                        ? new BigDecimal(value, new MathContext(3)).toPlainString()
                        : Long.toString(Math.round(value)))
                .distinct()
                .toList();
    }
}
