package org.clockwheel.rulefile.values;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.clockwheel.text.Names;

/** Texts, and values as Python prints them. */
public final class Texts {
    private static final int LONGEST_GLIMPSE = 60;
    private static final int LONGEST_PRINTED = 10_000;
    private static final int DEEPEST_PRINTED = 30;

    /** Finding a float's digits takes as long as this many steps. */
    private static final int STEPS_FOR_A_FLOAT = 100;

    private final StringBuilder text = new StringBuilder();

    /** The containers round the value in hand. One may hold itself. */
    private final Deque<Object> open = new ArrayDeque<>();

    private final int longest;
    private final LongConsumer pay;

    private Texts(int longest, LongConsumer pay) {
        this.longest = longest;
        this.pay = pay;
    }

    /** Python's repr. */
    public static String repr(Evaluation call, Object value) {
        String text = new Texts(LONGEST_PRINTED, call::spend).write(value).toString();
        UndefinedOperation.require(
                text.length() <= LONGEST_PRINTED, "this value is too long to print; print a part of it");
        call.build(text.length());
        return text;
    }

    /** Python's str. */
    public static String str(Evaluation call, Object value) {
        return value instanceof String text ? text : repr(call, value);
    }

    /** The start of its repr, for a message or a trace. It costs a rule nothing. */
    public static String glimpse(Object value) {
        String text = new Texts(LONGEST_GLIMPSE, steps -> {}).write(value).toString();
        return text.length() <= LONGEST_GLIMPSE
                ? text
                : text.substring(0, text.offsetByCodePoints(LONGEST_GLIMPSE, -1)) + "…";
    }

    private StringBuilder write(Object value) {
        if (text.length() > longest || open.size() > DEEPEST_PRINTED) {
            text.append(".".repeat(text.length() > longest ? 0 : longest + 1));
        } else if (open.contains(value)) {
            text.append(value instanceof Sequence list ? list.isTuple() ? "(...)" : "[...]" : "{...}");
        } else if (value instanceof Container container) {
            open.push(container);
            writeContainer(container);
            open.pop();
        } else if (value instanceof String plain) {
            writeQuoted(plain);
        } else if (Values.isFloat(value)) {
            pay.accept(STEPS_FOR_A_FLOAT);
            text.append(Floats.spelled(Values.real(value)));
        } else if (value instanceof Boolean truth) {
            text.append(truth ? "True" : "False");
        } else {
            text.append(
                    Values.isWhole(value)
                            ? Long.toString(Values.whole(value))
                            : value == Special.NONE ? "None" : "<" + Values.kindOf(value) + ">");
        }
        return text;
    }

    private void writeQuoted(String plain) {
        char quote = plain.contains("'") && !plain.contains("\"") ? '"' : '\'';
        text.append(quote);
        plain.codePoints()
                .limit(longest)
                .forEach(letter -> text.append(
                        switch (letter) {
                            case '\n' -> "\\n";
                            case '\t' -> "\\t";
                            case '\r' -> "\\r";
                            default ->
                                Character.isISOControl(letter)
                                        ? String.format(Locale.ROOT, "\\x%02x", letter)
                                        : (letter == quote || letter == '\\' ? "\\" : "") + Character.toString(letter);
                        }));
        text.append(quote);
    }

    private void writeContainer(Container container) {
        if (container instanceof Range range) {
            text.append("range(" + range.from + ", " + range.to + (range.by == 1 ? "" : ", " + range.by) + ")");
        } else if (container.size() > LONGEST_PRINTED) {
            text.append(".".repeat(longest + 1));
        } else if (container instanceof Sequence list) {
            writeAll(
                    list.isTuple() ? "(" : "[",
                    list.parts(),
                    !list.isTuple() ? "]" : list.size() == 1 ? ",)" : ")",
                    this::write);
        } else if (container instanceof ValueSet set) {
            writeAll(set.size() == 0 ? "set(" : "{", set.inOrder(pay), set.size() == 0 ? ")" : "}", this::write);
        } else if (container instanceof Dict.View view) {
            writeAll("dict_" + Names.of(view.aspect) + "([", entriesOf(view.dict()), "])", entry -> {
                if (view.aspect == Dict.Aspect.ITEMS) {
                    writeAll("(", entry, ")", this::write);
                } else {
                    write(entry.get(view.aspect == Dict.Aspect.KEYS ? 0 : 1));
                }
            });
        } else if (container instanceof Dict dict) {
            writeDict(dict);
        }
    }

    private void writeDict(Dict dict) {
        List<List<Object>> entries = new ArrayList<>(entriesOf(dict));
        if (dict.isCounter && entries.stream().allMatch(entry -> Values.isNumber(entry.get(1)))) {
            entries.sort(Comparator.comparingDouble(entry -> 0 - Values.real(entry.get(1))));
        }
        String braces = dict.isCounter && entries.isEmpty() ? "" : "{}";
        text.append(dict.isCounter ? "Counter(" : "");
        writeAll(braces.replace("}", ""), entries, braces.replace("{", ""), entry -> {
            write(entry.get(0)).append(": ");
            write(entry.get(1));
        });
        text.append(dict.isCounter ? ")" : "");
    }

    private static List<List<Object>> entriesOf(Dict dict) {
        List<Object> parts = dict.parts();
        return IntStream.range(0, parts.size() / 2)
                .mapToObj(index -> parts.subList(2 * index, 2 * index + 2))
                .toList();
    }

    private <T> void writeAll(String opener, List<T> items, String closer, Consumer<T> writer) {
        text.append(opener);
        for (int index = 0; index < items.size() && text.length() <= longest; index++) {
            text.append(index == 0 ? "" : ", ");
            writer.accept(items.get(index));
        }
        text.append(closer);
    }

    static Sequence letters(Evaluation call, String text) {
        call.build(text.length());
        return Sequence.of(
                call, false, text.codePoints().mapToObj(Character::toString).toArray());
    }

    static String repeated(Evaluation call, String text, long times) {
        int count = (int) Math.max(0, Math.min(times, Integer.MAX_VALUE));
        call.build((long) count * text.length());
        return text.repeat(count);
    }

    public static String joined(Evaluation call, String between, Object parts) {
        StringJoiner joined = new StringJoiner(between);
        Walk walk = Values.walk(call, parts);
        for (Object part = walk.next(); part != null; part = walk.next()) {
            call.build(1L + between.length() + Values.text(part).length());
            joined.add(Values.text(part));
        }
        return joined.toString();
    }

    static long count(Evaluation call, String text, String wanted) {
        call.spend((long) text.length() * Math.max(1, wanted.length()));
        return wanted.isEmpty()
                ? text.codePointCount(0, text.length()) + 1L
                : (text.length() - text.replace(wanted, "").length()) / wanted.length();
    }
}
