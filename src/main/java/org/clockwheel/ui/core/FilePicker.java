package org.clockwheel.ui.core;

import java.nio.file.Path;
import java.util.Optional;

/** Asks the user for a file. Tests stand in for it, since the system's dialog needs a display. */
public interface FilePicker {
    /** Several extensions have spaces between them. */
    Optional<Path> toOpen(String kind, String extension);

    /** The answer always has the extension. */
    Optional<Path> toSave(String kind, String suggestedStem, String extension);

    /** Any text as a name that every system accepts: letters and digits stay, and the rest become hyphens. */
    static String fileStem(String text) {
        String stem = text.replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-").replaceAll("^-|-$", "");
        String cut = stem.codePoints()
                .limit(50)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        return cut.isEmpty() || cut.matches("(?i)con|prn|aux|nul|com\\d|lpt\\d") ? "clockwheel" : cut;
    }
}
