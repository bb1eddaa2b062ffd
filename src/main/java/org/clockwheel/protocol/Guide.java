package org.clockwheel.protocol;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A rule in a student's words. The window's explanations are made from it, and name no protocol.
 *
 * @param bitNames one name for the whole message, or two: a flag in its high bit, and then the rest
 * @param lines the rule. It reports those that it follows through {@link Registers#follow}
 * @param converging why, in theory, the agents get closer to the goal, or fail to
 * @param settled why they stay there
 * @param terms a plain name and a meaning for each of its gauges and kinds of phase, by label
 * @param codeLines for a rule file, whose lines are all in {@code lines}, the numbers of those in its functions
 */
public record Guide(
        String name,
        List<String> bitNames,
        List<String> lines,
        String converging,
        String settled,
        Map<String, Term> terms,
        List<Integer> codeLines) {
    private static final String GIST = "the rule in short";

    public Guide(
            String name,
            List<String> bitNames,
            List<String> lines,
            String converging,
            String settled,
            Map<String, Term> terms) {
        this(name, bitNames, lines, converging, settled, terms, List.of());
    }

    /** For a rule file, which explains itself by its own lines and its summary. */
    public static Guide ofCode(String name, List<String> lines, List<Integer> codeLines, String summary) {
        return new Guide(
                name,
                List.of("message"),
                lines,
                summary,
                "The goal is met for now. “Try to break it” finds out whether it is met from every start.",
                Map.of("period", new Term("one period", "The rule reads its place in the period as me.time.")),
                codeLines);
    }

    /** What an agent does, in one clause that holds in every run. */
    public Optional<String> gist() {
        return Optional.ofNullable(terms.get(GIST)).map(Term::meaning);
    }

    /** This guide with a {@link #gist()}. */
    public Guide withGist(String clause) {
        Map<String, Term> more = new HashMap<>(terms);
        more.put(GIST, new Term(name, clause));
        return new Guide(name, bitNames, lines, converging, settled, Map.copyOf(more), codeLines);
    }

    public boolean isCode() {
        return !codeLines.isEmpty();
    }

    /** A word of the rule's own. */
    public record Term(String name, String meaning) {}

    /** For a rule that has not explained itself. */
    static Guide bare(String name) {
        return new Guide(
                name,
                List.of("message"),
                List.of(),
                "Each agent follows the rule on what it pulls.",
                "The rule no longer changes any output.",
                Map.of());
    }

    public Term term(String label) {
        return terms.getOrDefault(label, new Term(label, ""));
    }

    /** What a message holds, in a few words. */
    public String message() {
        return bitNames.size() == 1
                ? "its " + bitNames.get(0)
                : "its " + bitNames.get(1) + ", and a flag for “" + bitNames.get(0) + "”";
    }
}
