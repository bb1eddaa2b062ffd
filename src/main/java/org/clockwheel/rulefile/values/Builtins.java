package org.clockwheel.rulefile.values;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.clockwheel.protocol.Bits;

/** The functions that every rule has. */
public final class Builtins {
    private static final int ANY = Builtin.ANY_NUMBER;

    public static final Builtin MAJORITY = new Builtin(
            "maj(a, b, c)", 3, 3, (call, given) -> Bits.majority(given.whole(0), given.whole(1), given.whole(2)));

    public static final Map<String, Builtin> BY_NAME = Builtin.byName(
            MAJORITY,
            new Builtin("lg(x)", 1, 1, (call, given) -> lg(given.whole(0))),
            new Builtin("bit(v, i)", 2, 2, (call, given) -> Operator.shiftRight(given.whole(0), given.whole(1)) & 1),
            new Builtin("abs(x)", 1, 1, (call, given) -> abs(given.at(0))),
            new Builtin("pow(x, y)", 2, 2, (call, given) -> Operator.POWER.apply(call, given.at(0), given.at(1))),
            new Builtin("divmod(a, b)", 2, 2, Builtins::divmod),
            new Builtin("round(x) or round(x, places)", 1, 2, Builtins::round),
            new Builtin("int(x)", 1, 2, Builtins::toInt),
            new Builtin("float(x)", 1, 1, (call, given) -> toFloat(call, given.at(0))),
            new Builtin("bool(x)", 1, 1, (call, given) -> Values.isTrue(given.at(0))),
            new Builtin("str(x)", 1, 1, (call, given) -> Texts.str(call, given.at(0))),
            new Builtin(
                    "bin(x)",
                    1,
                    1,
                    (call, given) -> Formats.apply(call, given.whole(0), "b").replaceFirst("(?=[01])", "0b")),
            new Builtin(
                    "format(x, \"03b\")",
                    2,
                    2,
                    (call, given) -> Formats.apply(call, given.at(0), Values.text(given.at(1)))),
            new Builtin("print(a, b)", 0, ANY, Builtins::print, "sep", "end", "flush"),
            new Builtin("len(pulled)", 1, 1, (call, given) -> length(call, given.at(0))),
            new Builtin("range(end), range(start, end) or range(start, end, step)", 1, 3, Builtins::range),
            new Builtin(
                    "list(values)",
                    0,
                    1,
                    (call, given) -> Sequence.from(call, false, Values.walk(call, valuesIn(given)))),
            new Builtin(
                    "tuple(values)",
                    0,
                    1,
                    (call, given) -> Sequence.from(call, true, Values.walk(call, valuesIn(given)))),
            new Builtin("set(values)", 0, 1, (call, given) -> ValueSet.of(call, valuesIn(given))),
            new Builtin("dict(pairs)", 0, 1, (call, given) -> dictOf(call, valuesIn(given))),
            new Builtin(
                    "min(a, b) or min(pulled)",
                    1,
                    ANY,
                    (call, given) -> Reductions.extreme(call, given, -1),
                    "key",
                    "default"),
            new Builtin(
                    "max(a, b) or max(pulled)",
                    1,
                    ANY,
                    (call, given) -> Reductions.extreme(call, given, 1),
                    "key",
                    "default"),
            new Builtin(
                    "sum(pulled)",
                    1,
                    2,
                    (call, given) -> Reductions.sum(call, given.at(0), given.either(1, "start", 0L)),
                    "start"),
            new Builtin("any(pulled)", 1, 1, (call, given) -> Reductions.hasOne(call, given.at(0), true)),
            new Builtin("all(pulled)", 1, 1, (call, given) -> !Reductions.hasOne(call, given.at(0), false)),
            new Builtin("sorted(pulled)", 1, 1, Reductions::sorted, "key", "reverse"),
            new Builtin("reversed(pulled)", 1, 1, (call, given) -> Iterators.reversed(call, given.at(0))),
            new Builtin("enumerate(pulled)", 1, 2, Iterators::enumerate, "start"),
            new Builtin("zip(first, second)", 0, ANY, (call, given) -> Iterators.zip(call, given.all)),
            new Builtin("map(function, values)", 2, ANY, Iterators::map),
            new Builtin("filter(function, values)", 2, 2, Iterators::filter));

    private Builtins() {}

    static long lg(long value) {
        UndefinedOperation.require(value >= 1, "lg has no value below 1; give it at least 1");
        return Bits.lg(value);
    }

    private static Object abs(Object value) {
        return Values.isWhole(value)
                ? (Object) Math.absExact(Values.whole(value))
                : (Object) Math.abs(Values.real(value));
    }

    private static Object divmod(Evaluation call, Builtin.Arguments given) {
        return Sequence.pair(
                call,
                Operator.FLOOR_DIVIDE.apply(call, given.at(0), given.at(1)),
                Operator.MODULO.apply(call, given.at(0), given.at(1)));
    }

    private static Object round(Evaluation call, Builtin.Arguments given) {
        return given.at(1) == Special.NONE
                ? rounded(given.at(0), Math::rint)
                : Floats.round(call, given.at(0), given.whole(1));
    }

    static Object rounded(Object value, DoubleUnaryOperator rounding) {
        if (value instanceof Drawn drawn) {
            return drawn.isWhole() ? drawn : drawn.then(each -> rounded(each, rounding), false);
        }
        return Values.isWhole(value) ? Values.whole(value) : Floats.toWhole(rounding.applyAsDouble(Values.real(value)));
    }

    private static Object toInt(Evaluation call, Builtin.Arguments given) {
        if (given.count() == 1 && !(given.at(0) instanceof String)) {
            return rounded(given.at(0), value -> value < 0 ? Math.ceil(value) : Math.floor(value));
        }
        String digits = Values.text(given.at(0));
        call.spend(digits.length());
        long radix = given.count() == 1 ? 10 : given.whole(1);
        try {
            return Long.parseLong(
                    radix == 2 ? digits.strip().replaceFirst("^(-?)0b(?=[01])", "$1") : digits.strip(),
                    Math.toIntExact(radix));
        } catch (NumberFormatException notDigits) {
            throw new UndefinedOperation(
                    Texts.glimpse(digits) + " is not a whole number of 64 bits; give int its digits alone");
        }
    }

    private static Object toFloat(Evaluation call, Object value) {
        if (value instanceof String text) {
            call.spend(text.length());
            UndefinedOperation.require(
                    text.matches("[+-]?inf"),
                    "a rule turns no text but \"inf\" into a float; write the number without quotes");
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return value instanceof Drawn drawn ? drawn.then(Values::real, true) : Values.real(value);
    }

    /** It costs the same whether or not anyone reads it, so that a trace never changes a run. */
    private static Object print(Evaluation call, Builtin.Arguments given) {
        Object[] texts =
                Stream.of(given.all).map(value -> Texts.str(call, value)).toArray();
        Object between = given.named("sep");
        call.print(Texts.joined(
                call, between == Special.NONE ? " " : Values.text(between), Sequence.of(call, false, texts)));
        return Special.NONE;
    }

    private static long length(Evaluation call, Object value) {
        if (value instanceof Container container) {
            return container.size();
        }
        if (value instanceof String text) {
            return Texts.letters(call, text).size();
        }
        throw Values.wrong(
                "len needs a list",
                value,
                Values.isWhole(value) ? "for its bits, write v.bit_length()" : "put list(…) round it");
    }

    private static Object range(Evaluation call, Builtin.Arguments given) {
        call.allot(Evaluation.CONTAINER_BYTES);
        return given.count() == 1
                ? new Range(0, given.whole(0), 1)
                : new Range(given.whole(0), given.whole(1), given.count() == 3 ? given.whole(2) : 1);
    }

    static Object valuesIn(Builtin.Arguments given) {
        return given.count() == 0 ? new Range(0, 0, 1) : given.at(0);
    }

    private static Dict dictOf(Evaluation call, Object pairs) {
        if (pairs instanceof Dict other) {
            return other.copy(call, false);
        }
        Dict dict = new Dict(call, false);
        Walk walk = Values.walk(call, pairs);
        for (Object next = walk.next(); next != null; next = walk.next()) {
            Sequence pair = Sequence.from(call, false, Values.walk(call, next));
            UndefinedOperation.require(
                    pair.size() == 2, "dict needs pairs of a key and a value; use zip(keys, values)");
            dict.put(call, pair.get(0), pair.get(1));
        }
        return dict;
    }
}
