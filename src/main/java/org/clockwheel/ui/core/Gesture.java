package org.clockwheel.ui.core;

import java.util.function.Consumer;
import org.clockwheel.simulation.internal.controls.RunControls;

/** One drag, from its press on. It belongs to the run that it began on, and can do nothing once it is over. */
public final class Gesture {
    private final RunLink run;
    private final Runnable tidyUp;
    private Consumer<RunControls> takeBack = controls -> {};
    private boolean over;

    Gesture(RunLink run, Runnable tidyUp) {
        this.run = run;
        this.tidyUp = tidyUp;
    }

    /** Says how to take back what it has done, should it be cancelled. */
    public void onCancel(Consumer<RunControls> action) {
        takeBack = action;
    }

    public boolean isOver() {
        return over;
    }

    /** Tells whether the command was sent. */
    public boolean send(Consumer<RunControls> command) {
        return !over && run.send(command);
    }

    /** Keeps what it has done, and does no more. */
    public void end() {
        if (!over) {
            over = true;
            tidyUp.run();
        }
    }

    public void cancel() {
        send(takeBack);
        end();
    }
}
