package org.clockwheel.ui;

import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Keeps two warnings off the console. Both are about JavaFX's insides, and neither is anything that a user can act on. */
public final class Console {
    /** Held so that its level is not collected with it. */
    private static final Logger TOOLKIT_LOG = Logger.getLogger("javafx");

    private Console() {}

    /** Call before JavaFX starts. */
    public static void quiet() {
        // JavaFX warns whenever it is loaded from the class path, which is how the jar runs.
        TOOLKIT_LOG.setLevel(Level.SEVERE);
        try {
            // Java 24 and later warn once that the renderer uses Unsafe. The flag that allows it cannot go in a jar.
            Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            warned.setAccessible(true);
            warned.setBoolean(null, true);
        } catch (ReflectiveOperationException | InaccessibleObjectException noSuchWarning) {
            TOOLKIT_LOG.log(Level.FINE, "this Java has no warning to skip", noSuchWarning);
        }
    }
}
