package org.clockwheel;

import java.util.List;
import java.util.stream.IntStream;

/** How much a test does. The usual run is short and seeded, and {@code -Dlong} plays all of it, to the same bounds. */
public final class TestLength {
    public static final boolean IS_LONG = Boolean.getBoolean("long");

    private TestLength() {}

    public static int of(int usual, int whole) {
        return IS_LONG ? whole : usual;
    }

    /** The usual run takes every third of the cases, from the first on. */
    public static <T> List<T> someOf(List<T> cases) {
        return IntStream.range(0, cases.size())
                .filter(at -> IS_LONG || at % 3 == 0)
                .mapToObj(cases::get)
                .toList();
    }

    /** Whether the case of a seed is played. The usual run takes a third of them. */
    public static boolean takes(long seed) {
        return IS_LONG || Math.floorMod(seed, 3) == 0;
    }
}
