package org.clockwheel.scenario;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;

/**
 * A JSON value that remembers where it stood, so that a refusal can point at it.
 *
 * @param key the key that it stood under, or an empty string
 * @param text a scalar's text, whether or not it was in quotes
 */
record Json(Kind kind, String key, String text, List<Json> children, int line, int column) {
    enum Kind {
        OBJECT,
        LIST,
        SCALAR,
        NULL
    }

    BadInputException refusal(String problem) {
        return refusal(line, column, problem);
    }

    static BadInputException refusal(int line, int column, String problem) {
        return new BadInputException("line " + line + ", column " + column + ": " + problem);
    }

    /** Reads a scalar, and blames this place for any problem. */
    <T> T as(Function<String, T> reader) {
        if (kind != Kind.SCALAR) {
            throw refusal(name() + " must be a single value, without brackets");
        }
        try {
            return reader.apply(text);
        } catch (BadInputException e) {
            throw refusal((key.isEmpty() ? "" : key + ": ") + e.problem());
        }
    }

    /** A value or a list of values, as one text with commas. */
    String joined() {
        return kind == Kind.LIST
                ? children.stream().map(item -> item.as(Function.identity())).collect(Collectors.joining(","))
                : as(Function.identity());
    }

    /** A text, or a list of its lines. */
    String lines() {
        return kind == Kind.LIST
                ? children.stream().map(line -> line.as(Function.identity())).collect(Collectors.joining("\n"))
                : as(Function.identity());
    }

    List<Json> asList() {
        if (kind != Kind.LIST) {
            throw refusal(name() + " must be a list in [ ]");
        }
        return children;
    }

    String name() {
        return key.isEmpty() ? "this" : Words.quoted(key);
    }
}
