package org.clockwheel.chart.internal;

/** How fast something on screen may change and still be followed. Whatever is faster is left out, or it would strobe. */
public final class Calm {
    /** A number that changes more often than this in a second cannot be read. */
    public static final double READABLE_CHANGES_PER_SECOND = 8;

    /** A whole dial of numerals tires the eye sooner than one number does. */
    private static final double DIAL_STEPS_PER_SECOND = 3;

    private static final double FASTEST_TURNS_PER_SECOND = 0.7;

    private Calm() {}

    public static boolean canRead(double roundsPerSecond, long roundsPerChange) {
        return roundsPerSecond / roundsPerChange <= READABLE_CHANGES_PER_SECOND;
    }

    /** Whether a dial's numerals can be followed as it turns. */
    public static boolean canTurn(double roundsPerSecond, long roundsPerStep) {
        return roundsPerSecond / roundsPerStep <= DIAL_STEPS_PER_SECOND;
    }

    /** Whether something that goes round a dial of so many values can be followed. */
    public static boolean canCircle(double roundsPerSecond, long roundsPerStep, long range) {
        return roundsPerSecond / roundsPerStep / range <= FASTEST_TURNS_PER_SECOND;
    }
}
