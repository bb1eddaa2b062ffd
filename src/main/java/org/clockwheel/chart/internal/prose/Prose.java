package org.clockwheel.chart.internal.prose;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.internal.Lettering;
import org.clockwheel.protocol.Lists;
import org.clockwheel.text.Words;

/** Breaks a paragraph into lines. What stands between two dollar signs is TeX, and stays on one line. */
public final class Prose {
    /** As in Markdown, "$5 and $6" is no formula. */
    private static final Pattern FORMULA = Pattern.compile("\\$([^\\s$](?:[^$]*[^\\s$])?)\\$(?!\\d)");

    /** JSON reads \f, \t, \b, \n and \r as control characters, which no formula has. */
    private static final Pattern SWALLOWED = Pattern.compile("([\\f\\t\\x08\\n\\r])([A-Za-z]+)");

    /** Half the height of a capital, as a share of the font's size. */
    private static final double HALF_CAP = 0.36;

    /** Words, or a formula. One that cannot be set stands as it was typed. */
    public record Piece(String words, Optional<Formula> formula) {
        double width(Font font) {
            return formula.map(set -> set.width() * font.getSize2D()).orElseGet(() -> Pen.width(words, font));
        }
    }

    /** One line, ready to be drawn. */
    public static final class Line {
        private final List<Piece> pieces;
        private final Font font;

        private Line(List<Piece> pieces, Font font) {
            this.pieces = pieces;
            this.font = font;
        }

        public double width() {
            return pieces.stream().mapToDouble(piece -> piece.width(font)).sum();
        }

        /** The room that it needs, which a tall formula makes more than the usual. */
        public double height(double leading) {
            return font.getSize2D()
                    * pieces.stream()
                            .flatMap(piece -> piece.formula().stream())
                            .mapToDouble(formula ->
                                    2 * Math.max(formula.ascent() - HALF_CAP, formula.descent() + HALF_CAP) - 0.15)
                            .reduce(leading, Math::max);
        }

        /** From {@code x}, centred on {@code y}. */
        public void paint(Pen pen, Color colour, double x, double y) {
            double size = font.getSize2D();
            double left = x;
            for (Piece piece : pieces) {
                if (piece.formula().isPresent()) {
                    pen.fill(
                            new AffineTransform(size, 0, 0, size, left, y + HALF_CAP * size)
                                    .createTransformedShape(
                                            piece.formula().get().outline()),
                            colour);
                } else {
                    pen.text(piece.words(), font, colour, left, y);
                }
                left += piece.width(font);
            }
        }
    }

    private Prose() {}

    public static boolean isFormula(String paragraph) {
        return FORMULA.matcher(paragraph.strip()).matches();
    }

    /** For where nothing can be set, as in a list or for a screen reader. */
    public static String plain(String text) {
        return FORMULA.matcher(text).replaceAll(formula -> Matcher.quoteReplacement(FormulaWords.of(formula.group(1))));
    }

    public static String printable(String line) {
        return line.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}]", " ");
    }

    /** What is wrong with the formulas in some text, a sentence for each. */
    public static List<String> problemsIn(String text) {
        Optional<String> swallowed = Pattern.compile("\\$[^$]*\\$")
                .matcher(text)
                .results()
                .flatMap(formula -> SWALLOWED.matcher(formula.group()).results())
                .map(found -> "ftbnr".charAt("\f\t\b\n\r".indexOf(found.group(1))) + found.group(2))
                .filter(Typesetter::isKnown)
                .findFirst();
        return swallowed
                .map(command -> List.of("JSON has swallowed the backslash of \\" + command
                        + "; double each backslash, as in \\\\" + command))
                .orElseGet(() -> text.lines()
                        .flatMap(line -> FORMULA.matcher(printable(line)).results())
                        .filter(found ->
                                Typesetter.set(found.group(1)).formula().isEmpty())
                        .map(found -> "the formula " + Words.quoted(found.group(1)) + " is shown as typed, since "
                                + Typesetter.set(found.group(1)).problem())
                        .toList());
    }

    public static List<Piece> pieces(String line) {
        String text = printable(line).strip();
        List<Piece> pieces = new ArrayList<>();
        int at = 0;
        for (MatchResult found : FORMULA.matcher(text).results().toList()) {
            pieces.add(new Piece(text.substring(at, found.start()), Optional.empty()));
            pieces.add(new Piece(found.group(), Typesetter.set(found.group(1)).formula()));
            at = found.end();
        }
        pieces.add(new Piece(text.substring(at), Optional.empty()));
        return pieces;
    }

    /** With dollar signs as they are. */
    public static List<Line> literalLines(String paragraph, Font font, double room) {
        return Lettering.wrapped(printable(paragraph), font, room).stream()
                .map(line -> new Line(List.of(new Piece(line, Optional.empty())), font))
                .toList();
    }

    public static List<Line> lines(String paragraph, Font font, double room) {
        if (!FORMULA.matcher(paragraph).find()) {
            return literalLines(paragraph, font, room);
        }
        List<Line> lines = new ArrayList<>();
        List<Piece> line = new ArrayList<>();
        for (List<Piece> word : wordsOf(paragraph, font, room)) {
            if (!line.isEmpty() && new Line(Lists.join(line, word), font).width() > room) {
                lines.add(new Line(line, font));
                line = new ArrayList<>();
            }
            line.addAll(word);
        }
        lines.add(new Line(line, font));
        return lines;
    }

    /** Each with the space after it. A formula keeps the punctuation round it. */
    private static List<List<Piece>> wordsOf(String text, Font font, double room) {
        List<List<Piece>> words = new ArrayList<>(List.of(new ArrayList<>()));
        for (Piece piece : pieces(text)) {
            if (piece.formula().isPresent()) {
                words.get(words.size() - 1).add(piece);
                continue;
            }
            for (String word : piece.words().split("(?<= )", -1)) {
                List<String> parts = Pen.width(word, font) > room ? Lettering.wrapped(word, font, room) : List.of(word);
                for (String part : parts) {
                    words.get(words.size() - 1).add(new Piece(part, Optional.empty()));
                    if (word.endsWith(" ") || parts.size() > 1) {
                        words.add(new ArrayList<>());
                    }
                }
            }
        }
        return words;
    }
}
