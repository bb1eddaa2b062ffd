package org.clockwheel.simulation;

import org.clockwheel.simulation.internal.state.Parallel;

/** Runs a loop over the agents on all cores, in pieces that start at multiples of 64. */
public final class Chunks {
    /** The loop over the agents from {@code first} up to, but not including, {@code end}. */
    @FunctionalInterface
    public interface Loop {
        void over(int first, int end);
    }

    private Chunks() {}

    public static void run(int agents, Loop loop) {
        Parallel.run(agents, loop::over);
    }
}
