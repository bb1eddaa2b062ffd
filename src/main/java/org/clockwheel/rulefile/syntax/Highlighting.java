package org.clockwheel.rulefile.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;

/** Which stretches of a rule file are keywords, numbers, texts and comments. It works on any text, however wrong. */
public final class Highlighting {
    /** How a stretch is shown. */
    public enum Kind {
        KEYWORD,
        NUMBER,
        TEXT,
        COMMENT
    }

    /** The characters from {@code start} up to, but not including, {@code end}. */
    public record Stretch(int start, int end, Kind kind) {}

    private Highlighting() {}

    public static List<Stretch> of(String text) {
        List<Stretch> stretches = new ArrayList<>();
        // The lexer counts code points, and a string counts a letter outside the basic plane twice.
        int codePoints = 0;
        int chars = 0;
        for (Token token : new RuleLexer(CharStreams.fromString(text)).getAllTokens()) {
            int start = text.offsetByCodePoints(chars, token.getStartIndex() - codePoints);
            codePoints = token.getStartIndex();
            chars = start;
            kindOf(token)
                    .ifPresent(kind -> stretches.add(
                            new Stretch(start, start + token.getText().length(), kind)));
        }
        return stretches;
    }

    private static Optional<Kind> kindOf(Token token) {
        return switch (token.getType()) {
            case RuleLexer.NUMBER, RuleLexer.FLOAT -> Optional.of(Kind.NUMBER);
            case RuleLexer.STRING -> Optional.of(Kind.TEXT);
            case RuleLexer.COMMENT -> Optional.of(Kind.COMMENT);
            case RuleLexer.NAME, RuleLexer.OTHER -> Optional.empty();
            default ->
                Optional.of(Kind.KEYWORD)
                        .filter(any -> Character.isLetter(token.getText().charAt(0)));
        };
    }
}
