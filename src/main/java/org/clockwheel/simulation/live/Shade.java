package org.clockwheel.simulation.live;

/** How one agent looks through a {@link Lens}. Counters are shaded by offset, so that agreement stands still. */
public enum Shade {
    IN_STEP,
    AHEAD,
    FAR_AHEAD,
    FAR_BEHIND,
    BEHIND,
    ZERO,
    ONE,
    OFF,
    ON;

    /** The shade of a counter that is {@code offset} past the commonest value. */
    static Shade ofOffset(long offset, long range) {
        long ahead = Math.floorMod(offset, range);
        if (ahead == 0) {
            return IN_STEP;
        }
        if (2 * ahead <= range) {
            return 4 * ahead <= range ? AHEAD : FAR_AHEAD;
        }
        return 4 * (range - ahead) <= range ? BEHIND : FAR_BEHIND;
    }
}
