package org.clockwheel.ui;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts the system's reason for not loading a library into words that say what to do. */
final class LinkFailure {
    private static final String CONSOLATION = ". The commands in --help still work";

    static final String NO_GTK = "the window needs GTK 3; install libgtk-3-0" + CONSOLATION;

    private static final Pattern MISSING = Pattern.compile("(lib[^\\s/:]+): cannot open shared object");

    private LinkFailure() {}

    static String explain(UnsatisfiedLinkError failure) {
        String message = Objects.toString(failure.getMessage(), "");
        // The version that the linker names is only the first that it misses.
        if (message.contains("GLIBC_")) {
            return "this system's C library is too old for the window, which needs glibc 2.17 on x86-64, "
                    + "and 2.38 on ARM (Debian 13, Ubuntu 24.04 or later)" + CONSOLATION;
        }
        Matcher missing = MISSING.matcher(message);
        if (missing.find()) {
            return missing.group(1).matches("libg[td]k-3.*")
                    ? NO_GTK
                    : "the window needs " + missing.group(1) + ", which is not installed" + CONSOLATION;
        }
        return "the window's libraries do not load here (" + message + ")" + CONSOLATION;
    }
}
