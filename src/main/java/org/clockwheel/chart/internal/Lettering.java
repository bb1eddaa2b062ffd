package org.clockwheel.chart.internal;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.text.AttributedCharacterIterator;
import java.text.AttributedString;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sets users' text in any script: letters that the program's typeface lacks come from the system's fonts. */
public final class Lettering {
    private static final FontRenderContext MEASURE = new FontRenderContext(null, true, true);
    private static final Map<Integer, Optional<Font>> FALLBACKS = new ConcurrentHashMap<>();

    private Lettering() {}

    /** Names the letters that no font on this machine has, if there are any. */
    public static Optional<String> warning(String text, Font own) {
        String missing = text.codePoints()
                .filter(letter -> !own.canDisplay(letter)
                        && isVisible(letter)
                        && fallback(letter).isEmpty())
                .distinct()
                .limit(8)
                .mapToObj(letter -> String.format(Locale.ROOT, "%s (U+%04X)", Character.toString(letter), letter))
                .collect(Collectors.joining(", "));
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of("No font here can draw " + missing + "; install one, or the figure shows a box.");
    }

    private static boolean isVisible(int letter) {
        int type = Character.getType(letter);
        return type != Character.CONTROL
                && type != Character.FORMAT
                && !Character.isSpaceChar(letter)
                && !Character.UnicodeBlock.VARIATION_SELECTORS.equals(Character.UnicodeBlock.of(letter));
    }

    private static Optional<Font> fallback(int letter) {
        return FALLBACKS.computeIfAbsent(
                letter,
                key -> Stream.concat(
                                Stream.of(new Font(Font.SANS_SERIF, Font.PLAIN, 1)),
                                Stream.of(GraphicsEnvironment.getLocalGraphicsEnvironment()
                                                .getAllFonts())
                                        .sorted(Comparator.comparing((Font font) ->
                                                        !font.getName().contains("Sans"))
                                                .thenComparing(
                                                        font -> font.getName().length())))
                        .filter(font -> hasOutline(font, letter))
                        .findFirst());
    }

    /** A font of coloured pictures claims its letters, and Java draws nothing for them. */
    private static boolean hasOutline(Font font, int letter) {
        return font.canDisplay(letter)
                && !font.deriveFont(20f)
                        .createGlyphVector(MEASURE, Character.toString(letter))
                        .getOutline()
                        .getBounds2D()
                        .isEmpty();
    }

    private static AttributedCharacterIterator styled(String text, Font font) {
        AttributedString styled = new AttributedString(text, Map.of(TextAttribute.FONT, font));
        Font borrowed = font;
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int letter = text.codePointAt(at);
            // A word stays in one font, or its letters would not join.
            if (font.canDisplay(letter) && Character.getType(letter) != Character.FORMAT) {
                borrowed = font;
            } else if (!borrowed.canDisplay(letter) && isVisible(letter)) {
                borrowed = fallback(letter)
                        .map(found -> found.deriveFont(font.getStyle(), font.getSize2D()))
                        .orElse(font);
            }
            styled.addAttribute(TextAttribute.FONT, borrowed, at, at + Character.charCount(letter));
        }
        return styled.getIterator();
    }

    public static double width(String text, Font font) {
        return font.canDisplayUpTo(text) < 0
                ? font.getStringBounds(text, MEASURE).getWidth()
                : new TextLayout(styled(text, font), MEASURE).getAdvance();
    }

    /** Writes from a point of the baseline. */
    public static void draw(Graphics2D graphics, String text, Font font, double x, double y) {
        graphics.setFont(font);
        if (font.canDisplayUpTo(text) < 0) {
            graphics.drawString(text, (float) x, (float) y);
        } else {
            graphics.drawString(styled(text, font), (float) x, (float) y);
        }
    }

    /** Breaks text into lines where its script allows, and inside a word only if that is wider than a line. */
    public static List<String> wrapped(String text, Font font, double room) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : words(text.strip())) {
            for (String piece : width(word.stripTrailing(), font) > room
                    ? pieces(word, BreakIterator.getCharacterInstance(Locale.ROOT))
                    : List.of(word)) {
                if (!line.isEmpty() && width((line + piece).stripTrailing(), font) > room) {
                    lines.add(line.stripTrailing());
                    line = "";
                }
                line += piece;
            }
        }
        lines.add(line);
        return lines;
    }

    /** The text if it fits, and otherwise as much of its start as fits with an ellipsis. */
    public static String cut(String text, Font font, double room) {
        if (width(text, font) <= room) {
            return text;
        }
        String kept = "";
        for (String letter : pieces(text, BreakIterator.getCharacterInstance(Locale.ROOT))) {
            if (width(kept + letter + "…", font) > room) {
                break;
            }
            kept += letter;
        }
        return kept + "…";
    }

    /** Latin text only breaks at spaces, so that a command's flags stay whole. Thai needs its dictionary. */
    private static List<String> words(String text) {
        return Stream.of(text.split("(?<= )(?! )", -1))
                .flatMap(word -> word.chars()
                                .allMatch(letter -> letter < '\u0e00' || (letter >= '\u2000' && letter < '\u2e80'))
                        ? Stream.of(word)
                        : pieces(
                                word,
                                BreakIterator.getLineInstance(
                                        word.matches(".*\\p{IsThai}.*") ? Locale.forLanguageTag("th") : Locale.ROOT))
                                .stream())
                .toList();
    }

    private static List<String> pieces(String text, BreakIterator breaks) {
        List<String> pieces = new ArrayList<>();
        breaks.setText(text);
        int start = breaks.first();
        for (int end = breaks.next(); end != BreakIterator.DONE; end = breaks.next()) {
            pieces.add(text.substring(start, end));
            start = end;
        }
        return pieces;
    }

    /** The largest size of the font, up to its own, at which the paragraphs fit a box. */
    public static Font fitted(List<String> paragraphs, Font font, double width, double height, double leading) {
        Font tried = font;
        while (tried.getSize2D() > 3 && lines(paragraphs, tried, width).size() * leading * tried.getSize2D() > height) {
            tried = tried.deriveFont(tried.getSize2D() - 1);
        }
        return tried;
    }

    public static List<String> lines(List<String> paragraphs, Font font, double width) {
        return paragraphs.stream()
                .flatMap(paragraph -> wrapped(paragraph, font, width).stream())
                .toList();
    }
}
