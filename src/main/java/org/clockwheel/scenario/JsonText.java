package org.clockwheel.scenario;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import tools.jackson.core.io.JsonStringEncoder;

/** Writes flat JSON objects, one to a line. */
public final class JsonText {
    private JsonText() {}

    /** Values may be strings, numbers, booleans, lists of those, or an OptionalLong, which is null when empty. */
    public static String object(Map<String, Object> members) {
        return "{" + String.join(", ", members(members)) + "}";
    }

    /** A setting's text, as a number if it is one. */
    public static Object numberOrText(String text) {
        return text.matches("-?\\d+(\\.\\d+)?") ? new BigDecimal(text) : text;
    }

    /** A list as a value that stays on its object's line. */
    public static Object row(List<?> values) {
        return new Row(values);
    }

    private record Row(List<?> values) {}

    /** A long text, as a list of its lines. */
    static List<String> lines(String text) {
        return List.of(text.split("\n", -1));
    }

    /** Lines between brackets, one step further in. A line may itself be such a block. */
    static String block(String open, List<String> lines, String close) {
        return lines.isEmpty()
                ? open + close
                : open + "\n" + String.join(",\n", lines).indent(2) + close;
    }

    static List<String> members(Map<String, Object> members) {
        return members.entrySet().stream()
                .map(entry -> member(entry.getKey(), entry.getValue()))
                .toList();
    }

    static String member(String key, Object value) {
        return quoted(key) + ": " + value(value);
    }

    private static String value(Object value) {
        if (value instanceof OptionalLong optional) {
            return optional.isPresent() ? Long.toString(optional.getAsLong()) : "null";
        }
        if (value instanceof Row row) {
            return row.values().stream()
                    .map(each -> value(Objects.requireNonNull(each)))
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof List<?> lines) {
            return block(
                    "[",
                    lines.stream()
                            .map(line -> value(Objects.requireNonNull(line)))
                            .toList(),
                    "]");
        }
        return value instanceof String text ? quoted(text) : value.toString();
    }

    static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        JsonStringEncoder.getInstance().quoteAsString(text, quoted);
        return quoted.append('"').toString();
    }
}
