package org.clockwheel.text;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Matches typed names to known ones, whatever their letter case and word separators. */
public final class Names {
    private static final int LONGEST_COMPARED = 60;
    private static final int MOST_LISTED = 8;

    private Names() {}

    /** An enum constant as users spell it: SCRAMBLE_LAYER is "scramble-layer". */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static boolean same(String one, String other) {
        return folded(one).equals(folded(other));
    }

    /** The choice with this name; otherwise a message that offers the nearest one. */
    public static <T> T choose(String what, String typed, List<T> choices, Function<T, String> nameOf) {
        // A rule file may have two registers that differ only in case.
        for (T choice : choices) {
            if (nameOf.apply(choice).equals(typed)) {
                return choice;
            }
        }
        for (T choice : choices) {
            if (same(nameOf.apply(choice), typed)) {
                return choice;
            }
        }
        List<String> names = choices.stream().map(nameOf).toList();
        throw new BadInputException("unknown " + what + " " + Words.quoted(typed) + "; " + suggestion(typed, names));
    }

    /** A clause that offers the name nearest to what was typed. */
    public static String suggestion(String typed, List<String> names) {
        String folded = folded(typed);
        String start = folded.substring(0, Math.min(folded.length(), LONGEST_COMPARED));
        return names.stream()
                .min(Comparator.comparing(
                        name -> LevenshteinDistance.getDefaultInstance().apply(start, folded(name))))
                .map(nearest -> "the nearest is " + Words.quoted(nearest)
                        + (names.size() <= MOST_LISTED ? " (choose from " + String.join(", ", names) + ")" : ""))
                .orElse("there is none to choose here");
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\h\\v_-]", "");
    }
}
