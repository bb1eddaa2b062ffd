package org.clockwheel.rulefile;

import java.util.Map;
import org.clockwheel.Runs;
import org.clockwheel.simulation.Setup;

/** Shorthand for rule files in tests. */
public final class RuleTexts {
    public static final String NAME = "mine.py";
    /** The line of the template that {@link #updating} replaces. */
    public static final int UPDATE_LINE = 13;

    private RuleTexts() {}

    /** The words are settings, as in "agents=200 seed=4". */
    public static Setup setup(String text, String words) {
        Map<String, String> settings = Runs.settings((NAME + " " + words).strip());
        settings.put(Setup.RULE, text);
        return Setup.parse(settings);
    }

    /** The template, with another body for update. */
    public static String updating(String body) {
        return RuleLibrary.template().replace("    me.x = pulled[0]\n", body.indent(4));
    }

    /** The text of a rule in the library, or of a built-in rule. */
    public static String textOf(String protocol) {
        return RuleLibrary.textOf(Runs.setup(protocol).entry()).orElseThrow();
    }
}
