package org.clockwheel.ui.core;

import java.util.function.Consumer;
import org.clockwheel.simulation.internal.controls.RunControls;

/** Sends commands to one run, and drops them once another has been loaded. */
@FunctionalInterface
public interface RunLink {
    /** Sends a command, unless another run has taken this one's place. Tells whether it did. */
    boolean send(Consumer<RunControls> command);
}
