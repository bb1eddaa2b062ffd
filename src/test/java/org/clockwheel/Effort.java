package org.clockwheel;

/** How much a test does. The usual run is short and seeded, and {@code -Dlong} plays all of it, to the same bounds. */
public final class Effort {
    public static final boolean IS_LONG = Boolean.getBoolean("long");

    private Effort() {}

    public static int of(int usual, int whole) {
        return IS_LONG ? whole : usual;
    }
}
