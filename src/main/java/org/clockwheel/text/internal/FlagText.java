package org.clockwheel.text.internal;

/** A setting as it is typed on the command line. */
public final class FlagText {
    private FlagText() {}

    /**
     * It is safe to paste into a shell, even if a stranger chose a rule file's name.
     *
     * @param ofRuleFile whether a rule file declares the setting, so that it has no flag of its own
     */
    public static String of(String key, String value, boolean ofRuleFile) {
        String safe = value.replaceAll("[^\\p{L}\\p{N} .,/:+_-]", "_");
        // A common setting under its full key has no flag either.
        return (ofRuleFile || key.startsWith("builtin-") ? "--set " + key + "=" : "--" + key + " ")
                + (safe.contains(" ") ? '"' + safe + '"' : safe);
    }

    /** Free text as one argument. Signs that a shell reads even inside quotes are replaced. */
    public static String quoted(String text) {
        return text.matches("[\\p{L}\\p{N}.,/:+_][\\p{L}\\p{N}.,/:+_-]*")
                ? text
                : '"' + text.replaceAll("[\"$`\\\\!\\p{Cc}]", "_") + '"';
    }
}
