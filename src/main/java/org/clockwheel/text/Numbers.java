package org.clockwheel.text;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as people type them, and refuses the spellings that could mean two things. */
public final class Numbers {
    private static final int LONGEST_NUMBER = 60;
    private static final Pattern PLAIN = Pattern.compile("\\d{1,18}");
    private static final Pattern GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}([, _'’]\\d{3})+");
    private static final Pattern DOT_GROUPED = Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})+");
    private static final Pattern POWER = Pattern.compile("(\\d{1,3})\\^(\\d{1,2})");

    private Numbers() {}

    /** Accepts 1000, 1,000, 1 000, 1e3 and 10^3. */
    public static long whole(String typed, long min, long max) {
        // Settings are read again for every trial of a sweep, and are nearly always plain digits.
        if (PLAIN.matcher(typed).matches() && Long.parseLong(typed) >= min && Long.parseLong(typed) <= max) {
            return Long.parseLong(typed);
        }
        String text = trimmed(typed);
        String hint = "use a whole number from " + Words.number(min) + " to " + Words.number(max);
        if (DOT_GROUPED.matcher(text).matches()) {
            throw new BadInputException(Words.quoted(text) + " can be read in two ways; write it without a dot");
        }
        Matcher power = POWER.matcher(text);
        BigDecimal value = power.matches()
                ? new BigDecimal(power.group(1)).pow(Integer.parseInt(power.group(2)))
                : decimal(GROUPED.matcher(text).matches() ? text.replaceAll("[, _'’]", "") : text, hint);
        requireBetween(value, BigDecimal.valueOf(min), BigDecimal.valueOf(max), text, hint);
        if (value.stripTrailingZeros().scale() > 0) {
            throw new BadInputException(Words.quoted(text) + " is not whole; " + hint);
        }
        return value.longValueExact();
    }

    /** Accepts 0.25, 0,25 and 25 %. */
    public static double share(String typed, double max) {
        String text = trimmed(typed);
        String hint = "use a share from 0 to " + Words.decimal(max) + ", such as 0.05 or 5%";
        BigDecimal value = text.endsWith("%")
                ? decimal(trimmed(text.substring(0, text.length() - 1)), hint).scaleByPowerOfTen(-2)
                : decimal(text, hint);
        requireBetween(value, BigDecimal.ZERO, BigDecimal.valueOf(max), text, hint);
        return value.doubleValue();
    }

    private static String trimmed(String typed) {
        return typed.replaceAll("\\h", " ").replace('−', '-').strip();
    }

    private static BigDecimal decimal(String text, String hint) {
        if (text.isEmpty()) {
            throw new BadInputException("a value is missing; " + hint);
        }
        BadInputException notANumber = new BadInputException(Words.quoted(text) + " is not a number; " + hint);
        if (text.length() > LONGEST_NUMBER) {
            throw notANumber;
        }
        try {
            BigDecimal value = new BigDecimal(text.replace(',', '.'));
            // An exponent in the millions would take minutes to expand.
            if (Math.abs((long) value.scale()) > 1000) {
                throw notANumber;
            }
            return value;
        } catch (NumberFormatException e) {
            throw notANumber;
        }
    }

    private static void requireBetween(BigDecimal value, BigDecimal min, BigDecimal max, String text, String hint) {
        if (value.compareTo(min) < 0) {
            throw new BadInputException(Words.quoted(text) + " is too small; " + hint);
        }
        if (value.compareTo(max) > 0) {
            throw new BadInputException(Words.quoted(text) + " is too large; " + hint);
        }
    }
}
