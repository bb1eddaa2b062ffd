package org.clockwheel.simulation.internal.futures;

import java.util.OptionalLong;

/**
 * One way in which a run can go on.
 *
 * @param number counted from 1; 0 is the run's own
 * @param winner the value that a consensus stabilized on
 */
public record Future(int number, OptionalLong stabilizedAt, OptionalLong winner, Curve curve) {
    public boolean stabilized() {
        return stabilizedAt.isPresent();
    }

    /** For comparing: one that did not stabilize is slower than any that did. */
    long lateness() {
        return stabilizedAt.orElse(Long.MAX_VALUE);
    }
}
