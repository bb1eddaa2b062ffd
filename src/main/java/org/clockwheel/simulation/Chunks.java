package org.clockwheel.simulation;

import java.util.stream.IntStream;

/** Runs a loop over the agents on all cores. Pieces start at multiples of 64, so that no two share a word of a plane. */
public final class Chunks {
    /** Below this, waking another thread costs more than it saves. */
    private static final int SMALLEST_SPLIT = 16_384;

    private static final int CORES = Runtime.getRuntime().availableProcessors();

    /** The loop over the agents from {@code first} up to, but not including, {@code end}. */
    @FunctionalInterface
    public interface Loop {
        void over(int first, int end);
    }

    private Chunks() {}

    public static void run(int agents, Loop loop) {
        if (CORES == 1 || agents < SMALLEST_SPLIT) {
            loop.over(0, agents);
            return;
        }
        int pieces = Math.min(4 * CORES, agents / (SMALLEST_SPLIT / 2));
        int length = (agents / pieces / Long.SIZE + 1) * Long.SIZE;
        IntStream.range(0, pieces)
                .parallel()
                .forEach(piece -> loop.over(Math.min(agents, piece * length), Math.min(agents, (piece + 1) * length)));
    }
}
