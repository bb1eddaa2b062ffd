package org.clockwheel.rulefile;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockwheel.protocol.Card;
import org.clockwheel.text.Words;

/** Makes a rule's card from its docstring: "Title: summary", then any paragraphs, and lines "Bound:" and "Credit:". */
final class Docstring {
    private static final int LONGEST_TITLE = 40;
    private static final int LONGEST_SUMMARY = 200;
    private static final int LONGEST_PARAGRAPH = 700;

    private Docstring() {}

    static Card cardOf(String docstring, String file) {
        List<String> parts = Stream.of(docstring.strip().split("\n\\h*\n|\n(?=\\h*(?:Bound|Credit):)", -1))
                .map(Docstring::oneLine)
                .filter(part -> !part.isEmpty())
                .toList();
        String first = parts.isEmpty() ? "" : parts.get(0);
        int colon = first.indexOf(':');
        boolean titled = colon > 0 && colon <= LONGEST_TITLE;
        String title = titled
                ? first.substring(0, colon)
                : !first.isEmpty() && first.length() <= LONGEST_TITLE ? first.replaceFirst("(?<=.)\\.$", "") : file;
        String lead = titled ? Words.capitalized(first.substring(colon + 1).strip()) : first;
        String summary = cut(lead.isEmpty() ? "Each agent follows the rule in " + file + "." : lead, LONGEST_SUMMARY);
        String rule = parts.stream()
                .skip(1)
                .filter(part -> !part.matches("(Bound|Credit):.*"))
                .collect(Collectors.joining(" "));
        return new Card(
                cut(title, LONGEST_TITLE),
                summary,
                rule.isEmpty() ? "As " + file + " has it." : cut(rule, LONGEST_PARAGRAPH),
                labelled(parts, "Bound:", "None is given"),
                labelled(parts, "Credit:", "The rule file " + file));
    }

    private static String labelled(List<String> parts, String label, String otherwise) {
        return parts.stream()
                .skip(1)
                .filter(part -> part.startsWith(label))
                .map(part -> cut(part.substring(label.length()).strip(), LONGEST_SUMMARY))
                .findFirst()
                .orElse(otherwise);
    }

    static String oneLine(String text) {
        return text.replaceAll("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
    }

    static String cut(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
    }
}
