package org.clockwheel.simulation;

import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Register;

/** Stamps what has changed in a population, so that a measurement is only repeated when it could come out differently. */
final class Changes {
    private final long[] byRegister;
    private long outputs;
    private long everything;
    private long latest;

    Changes(Description protocol) {
        byRegister = new long[protocol.registers().size()];
    }

    void touch(Register register) {
        byRegister[register.index()] = ++latest;
    }

    /** Clocks that all advance by the same amount do not count as changed. */
    void touchOutputs() {
        outputs = ++latest;
    }

    void touchAll() {
        everything = ++latest;
    }

    long of(Register register) {
        return Math.max(everything, byRegister[register.index()]);
    }

    long ofOutputs() {
        return Math.max(everything, outputs);
    }
}
