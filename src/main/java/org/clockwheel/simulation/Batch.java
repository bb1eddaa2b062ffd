package org.clockwheel.simulation;

import static org.clockwheel.simulation.Pulls.LOW_HALF;

import java.util.stream.LongStream;

/**
 * Whom some consecutive agents pull, worked out together. It gives just what {@link Pulls#of} gives, from loops that are
 * simple enough to run on vector units, and lets the memory reads that follow overlap.
 */
final class Batch {
    static final int SIZE = 512;

    private static final long[] STEPS =
            LongStream.range(0, SIZE).map(step -> step * Dice.GOLDEN_GAMMA).toArray();

    private final Pulls pulls;
    private final long[] scaled;

    Batch(Pulls pulls) {
        this.pulls = pulls;
        scaled = new long[(int) Math.min(SIZE, pulls.agents())];
    }

    /** Draws the pull with this index for {@code count} agents. */
    void draw(int firstAgent, int count, int index) {
        long[] values = scaled;
        long start = pulls.unmixed(firstAgent, index);
        long agents = pulls.agents();
        long biased = pulls.biased();
        int half = (index & 1) * Integer.SIZE;
        for (int at = 0; at < count; at++) {
            values[at] = Dice.mix(start + STEPS[at]);
        }
        for (int at = 0; at < count; at++) {
            values[at] = ((values[at] >>> half) & LOW_HALF) * agents;
        }
        long rejected = 0;
        for (int at = 0; at < count; at++) {
            rejected |= (values[at] & LOW_HALF) - biased;
        }
        for (int at = 0; rejected < 0 && at < count; at++) {
            if ((values[at] & LOW_HALF) < biased) {
                values[at] = (long) pulls.of(firstAgent + at, index) << Integer.SIZE;
            }
        }
    }

    /** Whom the batch's agent number {@code at} pulls. */
    int sender(int at) {
        return (int) (scaled[at] >>> Integer.SIZE);
    }
}
