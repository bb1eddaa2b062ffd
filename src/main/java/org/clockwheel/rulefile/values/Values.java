package org.clockwheel.rulefile.values;

import java.util.stream.LongStream;

/**
 * Tells what a value is. An int is a {@link Long}, a bool a {@link Boolean}, a float a {@link Double} and a text a
 * {@link String}. The other kinds have classes here.
 */
public final class Values {
    private static final int LEAST_SMALL = -1024;
    private static final int END_OF_SMALL = 8192;
    /** Most numbers in a rule are small, and making an object for each takes longer than the arithmetic. */
    private static final Long[] SMALL =
            LongStream.range(LEAST_SMALL, END_OF_SMALL).boxed().toArray(Long[]::new);

    private Values() {}

    public static Object of(long whole) {
        return whole >= LEAST_SMALL && whole < END_OF_SMALL ? SMALL[(int) whole - LEAST_SMALL] : Long.valueOf(whole);
    }

    /** A bool is an int too. */
    public static boolean isWhole(Object value) {
        return value instanceof Long || value instanceof Boolean || (value instanceof Drawn drawn && drawn.isWhole());
    }

    static boolean isFloat(Object value) {
        return value instanceof Double || (value instanceof Drawn drawn && !drawn.isWhole());
    }

    static boolean isNumber(Object value) {
        return isWhole(value) || isFloat(value);
    }

    public static long whole(Object value) {
        if (value instanceof Long number) {
            return number;
        }
        if (value instanceof Boolean truth) {
            return truth ? 1 : 0;
        }
        if (value instanceof Drawn drawn && drawn.isWhole()) {
            return whole(drawn.value());
        }
        throw notWhole("a whole number is needed here", value);
    }

    /** Says what is needed, what the value is instead, and how to get a whole number from it. */
    public static UndefinedOperation notWhole(String need, Object value) {
        String fix;
        if (isFloat(value)) {
            fix = "divide with //, or use int(…) or round(…)";
        } else if (value instanceof String) {
            fix = "give each state a number, as in RED, BLUE = 0, 1";
        } else if (value instanceof Container || value instanceof Walk) {
            fix = "take one of its values, as in pulled[0], or their sum";
        } else if (value instanceof Callable) {
            fix = "call it, with brackets";
        } else {
            fix = value == Special.AGENT ? "read one of its registers, as in me.x" : "let the function return a number";
        }
        return wrong(need, value, fix);
    }

    public static UndefinedOperation wrong(String need, Object value, String fix) {
        return new UndefinedOperation(need + ", and this is " + kindOf(value) + "; " + fix);
    }

    static double real(Object value) {
        if (value instanceof Double number) {
            return number;
        }
        if (value instanceof Drawn drawn) {
            return real(drawn.value());
        }
        if (!isWhole(value)) {
            throw notWhole("a number is needed here", value);
        }
        return (double) whole(value);
    }

    static String text(Object value) {
        if (value instanceof String text) {
            return text;
        }
        throw wrong("a text is needed here", value, "use str(…)");
    }

    public static boolean isTrue(Object value) {
        if (value instanceof Boolean truth) {
            return truth;
        }
        return value instanceof Long number ? number != 0 : isFilled(value);
    }

    private static boolean isFilled(Object value) {
        if (isNumber(value)) {
            return Order.compareNumbers(value, 0L) != 0;
        }
        if (value instanceof Container container) {
            return container.size() > 0;
        }
        return value != Special.NONE && !"".equals(value);
    }

    /** Goes through its values one by one. */
    public static Walk walk(Evaluation call, Object value) {
        if (value instanceof Container container) {
            return container.walk(call);
        }
        if (value instanceof Walk walk) {
            return walk;
        }
        if (value instanceof String text) {
            return Texts.letters(call, text).walk(call);
        }
        throw wrong(
                "several values are needed here",
                value,
                isWhole(value) ? "use pulled, a list, or range(…)" : "use a list");
    }

    /** As {@link #walk}, for a caller to whom their order makes no difference. */
    static Walk walkInAnyOrder(Evaluation call, Object value) {
        return value instanceof ValueSet set ? set.walkInAnyOrder() : walk(call, value);
    }

    /** As a message names it. */
    public static String kindOf(Object value) {
        if (value instanceof Container container) {
            return container.kind();
        }
        if (isNumber(value)) {
            return isWhole(value) ? "a number" : "a float";
        }
        if (value instanceof Special special) {
            return special == Special.NONE ? "None" : "the agent itself";
        }
        if (value instanceof Callable) {
            return "a function";
        }
        if (value instanceof Library.Importable) {
            return "a module";
        }
        return value instanceof String ? "a text" : "an iterator";
    }
}
