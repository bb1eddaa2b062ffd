package org.clockwheel.rulefile.values;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import org.clockwheel.text.Words;

/** All that a rule can import. */
public final class Library {
    /** A module, with only those of its functions that a rule may use. */
    public record Importable(String name, Map<String, Builtin> members) {
        public Builtin member(String wanted) {
            Builtin member = members.get(wanted);
            if (member == null) {
                throw new UndefinedOperation(lack(wanted).orElseThrow());
            }
            return member;
        }

        /** What to write instead, if it has no such function. */
        public Optional<String> lack(String wanted) {
            return members.containsKey(wanted)
                    ? Optional.empty()
                    : Optional.of("of " + name + ", a rule has only "
                            + String.join(", ", new TreeSet<>(members.keySet())) + "; "
                            + INSTEAD.getOrDefault(
                                    wanted, "write " + Words.quoted(wanted) + " with those, or as a helper"));
        }
    }

    private static final Map<String, String> INSTEAD = Map.ofEntries(
            Map.entry("seed", "remove seed, since the setup has one"),
            Map.entry("getrandbits", "write randrange(2 ** k)"),
            Map.entry("uniform", "write a + (b - a) * random()"),
            Map.entry("shuffle", "the pulls come in a random order already"),
            Map.entry("sample", "the pulls are random already, so take the first few"),
            Map.entry("choices", "call choice once for each value"),
            Map.entry("exp", "write 2.718281828459045 ** x"),
            Map.entry("e", "write 2.718281828459045"),
            Map.entry("pi", "write 3.141592653589793"),
            Map.entry("inf", "write float(\"inf\")"),
            Map.entry("pow", "write x ** y"),
            Map.entry("isqrt", "write floor(sqrt(x))"),
            Map.entry("mean", "write sum(values) / len(values)"),
            Map.entry("mode", "write max(values, key=values.count)"),
            Map.entry("median_low", "write sorted(values)[(len(values) - 1) // 2]"),
            Map.entry("defaultdict", "use a Counter, or get(key, 0)"),
            Map.entry("deque", "use a list"));

    /** What me.random is. */
    public static final Builtin AGENTS_DRAW =
            new Builtin("me.random(k)", 1, 1, (call, given) -> agentsDraw(call, given.at(0)));

    private static final Importable CHANCE = module(
            "random",
            new Builtin("random()", 0, 0, (call, given) -> Drawn.fraction(call)),
            new Builtin(
                    "randrange(end)",
                    1,
                    3,
                    (call, given) -> choice(
                            call,
                            Objects.requireNonNull(Builtins.BY_NAME.get("range"))
                                    .call(call, given.all, Map.of()))),
            new Builtin(
                    "randint(least, most)",
                    2,
                    2,
                    (call, given) -> choice(call, new Range(given.whole(0), Math.addExact(given.whole(1), 1), 1))),
            new Builtin("choice(values)", 1, 1, (call, given) -> choice(call, given.at(0))));

    public static final List<Importable> MODULES = List.of(
            module(
                    "math",
                    new Builtin("log(x) or log(x, base)", 1, 2, Library::log),
                    new Builtin("log2(x)", 1, 1, (call, given) -> Floats.log2(call, Values.real(given.at(0)))),
                    new Builtin("sqrt(x)", 1, 1, (call, given) -> root(Values.real(given.at(0)))),
                    new Builtin("ceil(x)", 1, 1, (call, given) -> Builtins.rounded(given.at(0), Math::ceil)),
                    new Builtin("floor(x)", 1, 1, (call, given) -> Builtins.rounded(given.at(0), Math::floor))),
            CHANCE,
            module(
                    "statistics",
                    new Builtin("median(values)", 1, 1, (call, given) -> Reductions.median(call, given.at(0)))),
            module(
                    "collections",
                    new Builtin("Counter(values)", 0, 1, (call, given) -> counter(call, Builtins.valuesIn(given)))));

    private Library() {}

    public static Object agentsDraw(Evaluation call, Object bound) {
        UndefinedOperation.require(
                Values.whole(bound) >= 1, "me.random(k) has nothing to choose from; give it a k of at least 1");
        return Drawn.among(call, Values.whole(bound), Values::of);
    }

    private static Importable module(String name, Builtin... members) {
        return new Importable(name, Builtin.byName(members));
    }

    public static Optional<Importable> named(String name) {
        return MODULES.stream().filter(module -> module.name().equals(name)).findFirst();
    }

    /** The line that would make a name known. */
    public static Optional<String> importFor(String name) {
        return named(name)
                .map(module -> "import " + name)
                .or(() -> MODULES.stream()
                        .filter(module -> module.members().containsKey(name))
                        .findFirst()
                        .map(module -> "from " + module.name() + " import " + name));
    }

    public static boolean drawsChance(Object value) {
        return CHANCE.equals(value) || CHANCE.members().containsValue(value);
    }

    private static Object choice(Evaluation call, Object values) {
        Object list = values instanceof String text ? Texts.letters(call, text) : values;
        if (!(list instanceof Sequence || list instanceof Range)) {
            throw Values.wrong("choice needs a list", values, "put sorted(…) round it");
        }
        long size = ((Container) list).size();
        UndefinedOperation.require(size > 0, "there is nothing to choose from here; test for that first");
        return list instanceof Range range
                ? Drawn.among(call, size, range::get)
                : Subscripts.get(call, list, call.draw(size));
    }

    private static Object log(Evaluation call, Builtin.Arguments given) {
        double natural = Floats.log(call, Values.real(given.at(0)));
        return given.count() == 1
                ? natural
                : Floats.apply(call, Operator.DIVIDE, natural, Floats.log(call, Values.real(given.at(1))));
    }

    private static double root(double value) {
        UndefinedOperation.require(value >= 0, "a negative number has no square root; use abs(…)");
        return Math.sqrt(value);
    }

    private static Dict counter(Evaluation call, Object values) {
        if (values instanceof Dict counts) {
            return counts.copy(call, true);
        }
        Dict counts = new Dict(call, true);
        Walk walk = Values.walk(call, values);
        for (Object value = walk.next(); value != null; value = walk.next()) {
            counts.put(call, value, Values.whole(counts.get(call, value)) + 1);
        }
        return counts;
    }
}
