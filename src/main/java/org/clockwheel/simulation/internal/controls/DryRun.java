package org.clockwheel.simulation.internal.controls;

import java.util.concurrent.TimeUnit;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Simulation;

/** Plays the first rounds of a run on a simulation of its own, to see whether its rule makes a mistake. */
public final class DryRun {
    private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(150);

    private DryRun() {}

    /** Throws the mistake. A slow rule gets fewer rounds, but at least one if any are asked for. */
    public static void play(Run run, int rounds) {
        Simulation simulation = new Simulation(run);
        long start = System.nanoTime();
        while (simulation.round() < rounds && (simulation.round() == 0 || System.nanoTime() - start < PATIENCE_NANOS)) {
            simulation.step();
        }
    }
}
