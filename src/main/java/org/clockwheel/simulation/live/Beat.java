package org.clockwheel.simulation.live;

/** Where a round stands when it is played slowly, in three beats. */
public enum Beat {
    /** The last round is complete. Outside the slow mode this is the only beat. */
    UPDATE,
    DISPLAY,
    PULL;

    Beat next() {
        return values()[(ordinal() + 1) % values().length];
    }
}
