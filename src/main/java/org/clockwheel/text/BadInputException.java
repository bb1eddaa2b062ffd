package org.clockwheel.text;

import java.util.function.Supplier;

/** Something a user gave cannot be used. The message names the cause and the fix, in one line. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String key;
    private final String problem;

    public BadInputException(String problem) {
        this("", problem);
    }

    /** A problem with the setting or field named {@code key}. */
    public BadInputException(String key, String problem) {
        super(key.isEmpty() ? problem : key + ": " + problem);
        this.key = key;
        this.problem = problem;
    }

    /** Runs a check, and blames any problem that it finds on {@code key}. */
    public static <T> T about(String key, Supplier<T> check) {
        try {
            return check.get();
        } catch (BadInputException e) {
            BadInputException blamed = new BadInputException(key, e.problem());
            blamed.initCause(e);
            throw blamed;
        }
    }

    /** The setting at fault, or an empty string. Each front end points at it in its own way. */
    public String key() {
        return key;
    }

    public String problem() {
        return problem;
    }
}
