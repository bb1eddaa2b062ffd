package org.clockwheel.simulation.live;

/** How fast to play: at a fixed number of rounds a second, or as the run itself suggests. */
public record Pace(boolean auto, double roundsPerSecond) {
    public static final double SLOWEST = 0.5;
    public static final Pace AUTO = new Pace(true, SLOWEST);
    public static final Pace FLAT_OUT = of(Double.POSITIVE_INFINITY);

    public static Pace of(double roundsPerSecond) {
        return new Pace(false, Math.max(SLOWEST, roundsPerSecond));
    }
}
