package org.clockwheel.simulation;

import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;

/** An agent whose registers fit one word, which then names its state. */
final class PackedAgent implements Registers {
    private long state;

    PackedAgent(long state) {
        this.state = state;
    }

    long state() {
        return state;
    }

    @Override
    public long get(Register register) {
        return (state >>> register.shift()) & register.mask();
    }

    @Override
    public void set(Register register, long value) {
        state = (state & ~(register.mask() << register.shift())) | value << register.shift();
    }
}
