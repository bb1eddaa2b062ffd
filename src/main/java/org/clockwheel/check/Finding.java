package org.clockwheel.check;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.clockwheel.protocol.Description;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.text.Words;

/**
 * What a check found.
 *
 * @param worstRounds the expected rounds from the worst start: computed if the method is exact, and else measured
 * @param unstabilizedShare in a search, the share of the worst start's trials that did not stabilize
 * @param explanation paragraphs by their label, which say what is proved and what was only tried
 * @param worstStart a run that begins with the worst start, under any seed
 */
public record Finding(
        Setup setup,
        Method method,
        Verdict verdict,
        OptionalDouble worstRounds,
        OptionalDouble unstabilizedShare,
        Map<String, String> explanation,
        Run worstStart) {
    static final String PROVED = "Proved";
    static final String TRIED = "Only tried";
    static final String NOT_PROVED = "Not proved";
    static final String START = "Worst start";
    static final String FEWER = "With fewer agents";

    /** How it was found. */
    public enum Method {
        EXACT,
        SEARCH
    }

    /** The first two are proofs. */
    public enum Verdict {
        STABILIZES,
        FAILS,
        NO_FAILURE_FOUND
    }

    /** The texts alternate labels and paragraphs. */
    static Map<String, String> paragraphs(String... texts) {
        Map<String, String> paragraphs = new LinkedHashMap<>();
        for (int index = 0; index < texts.length; index += 2) {
            paragraphs.put(texts[index], texts[index + 1]);
        }
        return Collections.unmodifiableMap(paragraphs);
    }

    static Finding failure(Behaviour rule, Method method, String proof, Camps start) {
        return new Finding(
                rule.setup,
                method,
                Verdict.FAILS,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                paragraphs(PROVED, proof, START, start.describe(rule) + "."),
                start.toShow(rule));
    }

    /** What it means for a configuration to be safe, in this rule's terms. */
    static String goalOf(Description protocol) {
        return switch (protocol.goal()) {
            case CONSENSUS -> "agree for good";
            case CLOCK -> "tick together for good";
            case DISSEMINATION -> "output the sources' bit for good";
        };
    }

    static String rounds(double rounds) {
        return String.format(Locale.ROOT, rounds < 1000 ? "%.1f rounds" : "%,.0f rounds", rounds);
    }

    Finding adding(String label, String text) {
        Map<String, String> longer = new LinkedHashMap<>(explanation);
        longer.put(label, text);
        return new Finding(
                setup,
                method,
                verdict,
                worstRounds,
                unstabilizedShare,
                Collections.unmodifiableMap(longer),
                worstStart);
    }

    public String headline() {
        String among = " among " + Words.count(setup.agents(), "agent");
        return switch (verdict) {
            case STABILIZES -> "It stabilizes from every start" + among;
            case FAILS -> "It fails from some start" + among;
            case NO_FAILURE_FOUND -> "No failure was found" + among;
        };
    }

    /** A name for the worst start's scenario. */
    public String title() {
        return setup.entry().card().title()
                + (verdict == Verdict.FAILS ? ", from a start that it fails on" : ", from its slowest start");
    }

    /** The one thing that a row of a table should add. */
    public String remark() {
        if (verdict == Verdict.FAILS) {
            return explanation.getOrDefault(PROVED, "") + " Start: " + explanation.getOrDefault(START, "");
        }
        double unstabilized = unstabilizedShare.orElse(0);
        return ((unstabilized > 0
                                ? Words.percent(unstabilized)
                                        + " of the trials from its slowest start did not stabilize. "
                                : "")
                        + explanation.getOrDefault(FEWER, ""))
                .strip();
    }
}
