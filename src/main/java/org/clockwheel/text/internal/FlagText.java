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
        return (ofRuleFile ? "--set " + key + "=" : "--" + key + " ") + (safe.contains(" ") ? '"' + safe + '"' : safe);
    }
}
