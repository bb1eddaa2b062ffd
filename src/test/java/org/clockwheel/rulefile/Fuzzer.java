package org.clockwheel.rulefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockwheel.Runs;
import org.clockwheel.rulefile.syntax.Highlighting;
import org.clockwheel.rulefile.syntax.Mistake;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.text.BadInputException;

/**
 * Feeds damaged and hostile rule files to the parser and the evaluator. Each must run or be refused with its line. It is
 * a program of its own, so that its memory can be capped. Its arguments are the first seed and how many to try.
 */
final class Fuzzer {
    private static final Pattern TOKEN = Pattern.compile("\\w+|\\s+|.");
    private static final List<String> PIECES =
            List.of(("( ) [ ] { } : , ; . = += <<= ** // % - ~ not and if else elif for in def return break "
                            + "pass me pulled range setting \" ' \"\"\" # \\ \n \t \0 \ud83d \ud83d\ude00 ﬁ 0x 1_ 1e9 9223372036854775808")
                    .split(" "));
    private static final List<String> NUMBERS = List.of(
            "0", "1", "2", "-1", "63", "64", "n", "2**32", "10**6", "2**62", "(-2**62 * 2)", "0x7fffffffffffffff");
    private static final List<String> SIGNS = List.of("+ - * // % ** << >> & | ^ < == and or".split(" "));
    private static final List<String> SEEDS = Stream.concat(RuleLibrary.names().stream(), LibraryTest.writtenOut())
            .map(RuleTexts::textOf)
            .toList();

    private final Random random;

    private Fuzzer(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    /** Prints how many files ran, how many were refused at once, and how many in their run. */
    public static void main(String[] arguments) {
        long first = Long.parseLong(arguments[0]);
        int[] counts = new int[3];
        for (long seed = first; seed < first + Long.parseLong(arguments[1]); seed++) {
            String text = new Fuzzer(seed).text();
            try {
                counts[outcomeOf(text)]++;
            } catch (RuntimeException | VirtualMachineError failure) {
                throw new AssertionError(
                        "seed " + seed + " gave:\n" + text.substring(0, Math.min(3000, text.length())), failure);
            }
        }
        System.out.println(counts[0] + " " + counts[1] + " " + counts[2]);
    }

    private static int outcomeOf(String text) {
        Highlighting.of(text);
        int stage = 1;
        try {
            Setup setup = RuleTexts.setup(text, "agents=6");
            stage = 2;
            Runs.at(Run.of(setup), 3);
            return 0;
        } catch (BadInputException refusal) {
            if (Mistake.behind(refusal, RuleTexts.NAME).isEmpty()
                    || refusal.problem().lines().count() > 1) {
                throw new IllegalStateException("the refusal is not one line about a line", refusal);
            }
            return stage;
        }
    }

    private String oneOf(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String text() {
        String text =
                random.nextBoolean() ? oneOf(SEEDS) : RuleTexts.updating("a, b = pulled\n" + block(3) + "me.x = a & 1");
        for (int edits = random.nextInt(3); edits > 0; edits--) {
            text = damaged(text);
        }
        return text;
    }

    private String damaged(String text) {
        List<String> tokens = new ArrayList<>(
                TOKEN.matcher(text).results().map(MatchResult::group).toList());
        int place = random.nextInt(tokens.size());
        String old = tokens.get(place);
        tokens.set(
                place,
                switch (random.nextInt(8)) {
                    case 0 -> "";
                    case 1 -> oneOf(tokens);
                    case 2, 3 -> oneOf(PIECES) + " " + old;
                    case 4 ->
                        (oneOf(PIECES) + " " + oneOf(List.of("", "", old + " "))).repeat(1 << random.nextInt(12)) + old;
                    case 5 -> Character.toString(random.nextInt(0x3000));
                    default -> old;
                });
        tokens.replaceAll(token -> token.matches("\\d+") && random.nextInt(25) == 0 ? oneOf(NUMBERS) : token);
        return String.join("", tokens);
    }

    private String block(int depth) {
        return Stream.generate(() -> statement(depth))
                .limit(1 + random.nextInt(2))
                .collect(Collectors.joining());
    }

    private String statement(int depth) {
        return switch (random.nextInt(depth == 0 ? 2 : 4)) {
            case 0 -> oneOf(List.of("a", "b", "a", "me.x")) + " = " + number(3) + "\n";
            case 1 -> "pulled = " + list(2) + "\n";
            case 2 ->
                "if " + number(2) + ":\n" + block(depth - 1).indent(4) + "else:\n"
                        + block(depth - 1).indent(4);
            default -> "for b in " + list(2) + ":\n" + block(depth - 1).indent(4);
        };
    }

    private String number(int depth) {
        return switch (random.nextInt(depth <= 0 ? 2 : 7)) {
            case 0 -> oneOf(NUMBERS);
            case 1 -> oneOf(List.of("a", "b", "me.x"));
            case 2, 3 -> "(" + number(depth - 1) + " " + oneOf(SIGNS) + " " + number(depth - 1) + ")";
            case 4 -> oneOf(List.of("lg", "abs", "-", "me.random", "pulled.count")) + "(" + number(depth - 1) + ")";
            case 5 -> oneOf(List.of("sum", "len", "max")) + "(" + list(depth - 1) + ")";
            default -> list(depth - 1) + "[" + number(depth - 1) + "]";
        };
    }

    private String list(int depth) {
        return switch (random.nextInt(depth <= 0 ? 1 : 4)) {
            case 0 -> "pulled";
            case 1 -> "range(" + number(depth - 1) + ")";
            case 2 -> "range(" + number(depth - 1) + ", " + number(0) + ", " + number(0) + ")";
            default -> list(depth - 1) + "[" + number(0) + ":" + number(0) + ":" + number(0) + "]";
        };
    }
}
