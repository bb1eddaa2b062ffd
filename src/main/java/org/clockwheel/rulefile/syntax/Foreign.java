package org.clockwheel.rulefile.syntax;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.clockwheel.text.Words;

/** What Python or another language has and a rule file has not, with what to write in its place. */
final class Foreign {
    private static final String NO_IMPORTS =
            "a rule cannot import anything; remove it, and use maj, lg, bit or me.random(k)";
    private static final String NO_GLOBALS = "a rule has no global variables; keep what must last in a register";
    private static final String FLOATS = "a rule has only whole numbers; ";

    private static final Map<String, String> BY_TEXT = Map.ofEntries(
            Map.entry("while", "a rule has no while, so that it always ends; use for i in range(…)"),
            Map.entry("import", NO_IMPORTS),
            Map.entry("from", NO_IMPORTS),
            Map.entry("global", NO_GLOBALS),
            Map.entry("nonlocal", NO_GLOBALS),
            Map.entry("lambda", "a rule has no lambda; define a helper with def"),
            Map.entry("None", "a rule has no None; let a number stand for it"),
            Map.entry("is", "a rule has no is; compare with == or !="),
            Map.entry("/", FLOATS + "divide with //"),
            Map.entry("\"", "this text is never closed; end it with the quotes that it began with"),
            Map.entry("'", "this text is never closed; end it with the quotes that it began with"),
            Map.entry("!", "Python has no ! on its own; write not"),
            Map.entry("\\", "a backslash only joins two lines; remove it, or what follows it"),
            Map.entry("\u00a0", "this line has a non-breaking space; retype it as a plain one"));

    private static final Set<String> OTHER_KEYWORDS = Set.of(
            "as", "assert", "async", "await", "class", "del", "except", "finally", "raise", "try", "with", "yield");

    private Foreign() {}

    static void refuse(Token token) {
        problemWith(token).ifPresent(problem -> {
            throw new Mistake(token.getLine(), problem);
        });
    }

    private static Optional<String> problemWith(Token token) {
        String text = token.getText();
        if (token.getType() == RuleLexer.FLOAT) {
            return Optional.of(
                    FLOATS + "replace " + Words.quoted(text) + " by one, and compare 2 * a with b for a half");
        }
        if (BY_TEXT.containsKey(text)) {
            return Optional.of(BY_TEXT.get(text));
        }
        if (OTHER_KEYWORDS.contains(text)) {
            return Optional.of("a rule has no " + text + "; it can assign, branch with if, loop with for, and return");
        }
        if (token.getType() != RuleLexer.OTHER) {
            return Optional.empty();
        }
        return Optional.of(
                "“”„‘’".contains(text)
                        ? "this line has a curly quote; retype it as a straight one"
                        : String.format(
                                Locale.ROOT,
                                "the character %s (U+%04X) has no meaning in a rule; remove or retype it",
                                Words.quoted(text),
                                text.codePointAt(0)));
    }
}
