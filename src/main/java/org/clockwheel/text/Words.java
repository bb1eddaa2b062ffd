package org.clockwheel.text;

import java.math.BigDecimal;
import java.util.Locale;

/** Numbers as the product prints them, the same in every locale. */
public final class Words {
    private static final int LONGEST_QUOTE = 40;
    private static final int LONGEST_FILE_NAME = 256;

    private Words() {}

    /** 12480 as "12,480". */
    public static String number(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** "1 round", "2 rounds". */
    public static String count(long value, String noun) {
        return number(value) + " " + noun + (value == 1 ? "" : "s");
    }

    /** 0.714 as "71 %". Only everyone reads as 100 %, and only no one as 0 %. */
    public static String percent(double share) {
        // A half goes to the even side, so that a share and the rest add up to 100.
        long rounded = (long) Math.rint(Math.round(share * 1e9) / 1e7);
        String digits = Long.toString(rounded);
        if (rounded == 100 && share < 1) {
            digits = ">99";
        } else if (rounded == 0 && share > 0) {
            digits = "<1";
        }
        return digits + "\u00a0%";
    }

    /** 0.0025 as "0.25 %", for a share that the user chose. */
    public static String exactPercent(double share) {
        return BigDecimal.valueOf(share).movePointRight(2).stripTrailingZeros().toPlainString() + "\u00a0%";
    }

    public static String decimal(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** The low {@code width} bits, highest first. */
    public static String binary(long value, int width) {
        StringBuilder digits = new StringBuilder();
        for (int index = width - 1; index >= 0; index--) {
            digits.append((value >>> index) & 1);
        }
        return digits.toString();
    }

    public static String subscript(long value) {
        StringBuilder digits = new StringBuilder();
        Long.toString(value).chars().forEach(digit -> digits.append((char) ('₀' + digit - '0')));
        return digits.toString();
    }

    public static String superscript(long value) {
        StringBuilder digits = new StringBuilder();
        Long.toString(value).chars().forEach(digit -> digits.append("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')));
        return digits.toString();
    }

    public static String capitalized(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** A user's text, made safe to repeat inside a one-line message. */
    public static String quoted(String text) {
        String line = oneLine(text);
        return '"' + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line) + '"';
    }

    /** As {@link #quoted}, but a long path loses its start, and never the file's name. */
    public static String quotedPath(String path) {
        String line = oneLine(path);
        int name = Math.max(line.lastIndexOf('/'), line.lastIndexOf('\\'));
        int start = Math.max(line.length() - LONGEST_FILE_NAME, Math.min(name, line.length() - LONGEST_QUOTE));
        return '"' + (start > 0 ? "..." + line.substring(start) : line) + '"';
    }

    private static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ");
    }
}
