package org.clockwheel.homework;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Solutions of the shipped assignments, with the small slips that students make and rewritings that mean the same. */
final class Mutants {
    /** A rule's text, and what was done to it. */
    record Mutant(String assignment, String change, String text) {
        @Override
        public String toString() {
            return assignment + ": " + change;
        }
    }

    private record Solution(String assignment, String head, String update) {
        String text(String body) {
            return "import random\n" + head + "\ndef update(me, pulled):\n" + body.indent(4)
                    + "\ndef output(me):\n    return me.x\n";
        }
    }

    private static final String SHOWS_X = "\ndef display(me):\n    return me.x\n";
    private static final String BIT = "registers = {\"x\": opinion()}\n" + SHOWS_X;
    private static final String FIVE =
            "goal = \"consensus\"\nvalues = 5\nbits = 3\nregisters = {\"x\": opinion(5)}\n" + SHOWS_X;

    private static final List<Solution> SOLUTIONS = List.of(
            new Solution(
                    "agree",
                    "goal = \"consensus\"\n" + BIT,
                    "total = me.x + pulled[0] + pulled[1]\nif total >= 2:\n    me.x = 1\nif total <= 1:\n    me.x = 0"),
            new Solution(
                    "five-values",
                    FIVE,
                    "votes = [me.x, pulled[0], pulled[1]]\nfor v in range(0, 5):\n    if votes.count(v) >= 2:\n        me.x = v"),
            new Solution(
                    "five-values",
                    FIVE,
                    "low = min(pulled[0], pulled[1])\nhigh = max(pulled[0], pulled[1])\nif me.x < low:\n    me.x = low\nif me.x > high:\n    me.x = high"),
            new Solution(
                    "one-source",
                    "goal = \"dissemination\"\n" + BIT,
                    "if me.is_source:\n    me.x = me.input\nif not me.is_source:\n    me.x = pulled[0]"),
            new Solution(
                    "one-bit-clock",
                    "goal = \"clock\"\nmodulus = 4\nregisters = {\"x\": counter(4)}\n\ndef display(me):\n    return me.x == 3\n",
                    "shown = me.x == 3\nme.x = (me.x + 1) % 4\nif pulled[0] != shown:\n    me.x = 0"));

    private static final List<List<String>> SLIPS = List.of(
            List.of(">=", ">"),
            List.of(">=", "=="),
            List.of("<=", "<"),
            List.of("<=", "=="),
            List.of(" < ", " > "),
            List.of(" > ", " < "),
            List.of(" < ", " <= "),
            List.of("==", ">="),
            List.of("==", "!="),
            List.of("!=", "=="),
            List.of("!=", ">"),
            List.of("!=", "<"),
            List.of("+", "-"),
            List.of("+", "*"),
            List.of("min(", "max("),
            List.of("max(", "min("),
            List.of("not ", ""),
            List.of("0", "1"),
            List.of("1", "0"),
            List.of("1", "2"),
            List.of("2", "1"),
            List.of("2", "3"),
            List.of("3", "2"),
            List.of("4", "3"),
            List.of("5", "4"),
            List.of("pulled[0]", "me.x"),
            List.of("pulled[1]", "me.x"),
            List.of("if ", "if False and "),
            List.of("if ", "if me.x != 0 and "),
            List.of("if ", "if me.x != 4 and "),
            List.of("if ", "if pulled[0] and "));

    private static final Map<String, UnaryOperator<String>> REWRITINGS = new TreeMap<>(Map.of(
            "the pulls swapped", body -> "pulled = pulled[::-1]\n" + body,
            "the pulls shuffled by an index",
                    body -> "first = int(random.random() * 2)\npulled = [pulled[first], pulled[1 - first]]\n" + body,
            "the pulls shuffled by a key", body -> "pulled = sorted(pulled, key=lambda any: random.random())\n" + body,
            "a draw that decides nothing", body -> "if me.random(10 ** 9) >= 0:\n" + body.indent(4),
            "conditions negated twice", body -> body.replaceAll("if (.*):", "if not not ($1):"),
            "conditions tested with is", body -> body.replaceAll("if (.*):", "if bool($1) is True:"),
            "unpacked pulls",
                    body -> "a, b = pulled\n" + body.replace("pulled[0]", "a").replace("pulled[1]", "b")));

    private Mutants() {}

    static Stream<Mutant> rewritings() {
        return SOLUTIONS.stream()
                .flatMap(solution -> Stream.concat(
                        Stream.of(new Mutant(solution.assignment(), "as it is", solution.text(solution.update()))),
                        REWRITINGS.entrySet().stream()
                                .map(way -> new Mutant(
                                        solution.assignment(),
                                        way.getKey(),
                                        solution.text(way.getValue().apply(solution.update()))))));
    }

    static Stream<Mutant> slips() {
        List<Mutant> all = new ArrayList<>();
        for (Solution solution : SOLUTIONS) {
            String body = solution.update();
            for (List<String> slip : SLIPS) {
                for (int at = body.indexOf(slip.get(0)); at >= 0; at = body.indexOf(slip.get(0), at + 1)) {
                    String changed = body.substring(0, at)
                            + slip.get(1)
                            + body.substring(at + slip.get(0).length());
                    String line = changed.lines()
                            .skip(body.substring(0, at)
                                    .chars()
                                    .filter(letter -> letter == '\n')
                                    .count())
                            .findFirst()
                            .orElseThrow();
                    all.add(new Mutant(solution.assignment(), line.strip(), solution.text(changed)));
                }
            }
        }
        return all.stream();
    }
}
