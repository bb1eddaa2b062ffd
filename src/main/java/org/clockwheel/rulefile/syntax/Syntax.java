package org.clockwheel.rulefile.syntax;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.clockwheel.text.Words;

/** Parses a rule file, and explains a syntax error in a beginner's terms. */
public final class Syntax {
    private static final Set<String> BLOCK_OPENERS = Set.of("def", "if", "elif", "else", "for");
    private static final Pattern DIGITS =
            Pattern.compile("0[bB](_?[01])+|0[oO](_?[0-7])+|0[xX](_?\\p{XDigit})+|[1-9](_?\\d)*+|0(_?0)*+");
    private static final int LONGEST_NUMBER = 140;

    private Syntax() {}

    public static RuleParser.FileContext parse(String text) {
        List<Token> tokens = Indentation.tokensOf(text);
        RuleParser parser = new RuleParser(new CommonTokenStream(new ListTokenSource(tokens)));
        parser.removeErrorListeners();
        parser.setErrorHandler(new BailErrorStrategy());
        try {
            return parser.file();
        } catch (ParseCancellationException failure) {
            Token found = failure.getCause() instanceof RecognitionException cause
                    ? cause.getOffendingToken()
                    : parser.getCurrentToken();
            throw explain(tokens, Math.max(0, tokens.indexOf(found)));
        }
    }

    private static Mistake explain(List<Token> tokens, int index) {
        Token found = tokens.get(index);
        int start = index;
        while (start > 0 && !tokens.get(start - 1).getText().isEmpty()) {
            start--;
        }
        if (found.getType() == RuleParser.INDENT) {
            return new Mistake(
                    found.getLine(),
                    "this line is indented, but no line that ends in a colon opens a block for it; move it left");
        }
        if (start == index && index >= 2 && tokens.get(index - 2).getText().equals(":")) {
            return new Mistake(
                    tokens.get(index - 2).getLine(),
                    "an indented block must follow this line; indent the next one, or add pass");
        }
        return new Mistake(
                found.getLine(),
                problem(
                        tokens.subList(start, index).stream()
                                .map(Token::getText)
                                .toList(),
                        found.getText()));
    }

    /** Gives the likeliest cause, from the statement's words so far and the one that does not fit. */
    private static String problem(List<String> before, String found) {
        String opener = before.isEmpty() ? "" : before.get(0);
        String last = before.isEmpty() ? "" : before.get(before.size() - 1);
        if (found.isEmpty()) {
            return BLOCK_OPENERS.contains(opener) && !before.contains(":") && last.matches("[\\w)\\]]+")
                    ? "this line opens a block, so it must end in a colon; add one"
                    : "this line ends too early; finish it";
        }
        if (opener.equals("def")) {
            return "a function starts as def name(a, b): with no defaults or types; remove " + Words.quoted(found);
        }
        if (found.equals("=") && BLOCK_OPENERS.contains(opener)) {
            return "= assigns, and a condition compares; write ==";
        }
        if (found.equals("for") && !before.isEmpty()) {
            return "a rule has no comprehensions; use a for loop, or pulled.count(v)";
        }
        if (last.equals("else") && found.equals("if")) {
            return "Python has no else if; write elif";
        }
        if (before.isEmpty() && found.matches("else|elif")) {
            return "this " + found + " follows no if; line it up with one";
        }
        if (last.equals(found) && found.matches("[&|]")) {
            return "Python has no " + found + found + "; write " + (found.equals("&") ? "and" : "or");
        }
        return Words.quoted(found) + " cannot stand here" + (last.isEmpty() ? "" : ", after " + Words.quoted(last))
                + "; remove it, or add what is missing before it";
    }

    /** Python takes two spellings of one letter for the same name. */
    public static String name(Token token) {
        return Normalizer.normalize(token.getText(), Normalizer.Form.NFKC);
    }

    public static long number(Token token) {
        String text = token.getText();
        if (text.length() > LONGEST_NUMBER || !DIGITS.matcher(text).matches()) {
            throw new Mistake(
                    token.getLine(),
                    Words.quoted(text) + " is not a whole number; write one such as 12, 1_000 or 0b10");
        }
        String digits = text.replace("_", "").toLowerCase(Locale.ROOT);
        int radix = digits.startsWith("0b") ? 2 : digits.startsWith("0o") ? 8 : digits.startsWith("0x") ? 16 : 10;
        try {
            return Long.parseLong(radix == 10 ? digits : digits.substring(2), radix);
        } catch (NumberFormatException tooLarge) {
            throw new Mistake(token.getLine(), Words.quoted(text) + " does not fit 64 bits; use a smaller number");
        }
    }

    /** The expression, if it is a single operand with no comparison or logic round it. */
    public static Optional<RuleParser.ArithmeticContext> operand(RuleParser.ExpressionContext expression) {
        return expression instanceof RuleParser.ComparisonContext chain
                        && chain.comparator().isEmpty()
                ? Optional.of(chain.arithmetic(0))
                : Optional.empty();
    }

    public static Optional<RuleParser.ArithmeticContext> operand(RuleParser.ExpressionsContext list) {
        return list.commas.isEmpty() ? operand(list.expression(0)) : Optional.empty();
    }

    public static Optional<String> nameOf(RuleParser.ArithmeticContext operand) {
        return operand instanceof RuleParser.NameContext name ? Optional.of(name(name.getStart())) : Optional.empty();
    }

    /** What is between the quotes, if it is a text. */
    public static Optional<String> textOf(RuleParser.ArithmeticContext operand) {
        return operand instanceof RuleParser.TextContext text
                ? Optional.of(text.STRING().stream()
                        .map(TerminalNode::getText)
                        .map(Syntax::unquoted)
                        .collect(Collectors.joining()))
                : Optional.empty();
    }

    private static String unquoted(String literal) {
        String quoted = Character.isLetter(literal.charAt(0)) ? literal.substring(1) : literal;
        int quotes = quoted.startsWith("\"\"\"") || quoted.startsWith("\'\'\'") ? 3 : 1;
        String inside = quoted.substring(quotes, quoted.length() - quotes);
        return literal.regionMatches(true, 0, "r", 0, 1)
                ? inside
                : inside.replace("\\\n", "").replace("\\n", "\n").replaceAll("\\\\([\\\\\"'])", "$1");
    }

    /** How many names, numbers and signs a part of the file has. */
    public static int sizeOf(ParserRuleContext part) {
        return part.getStop().getTokenIndex() - part.getStart().getTokenIndex() + 1;
    }
}
