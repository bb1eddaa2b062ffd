package org.clockwheel.simulation.internal.state;

import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;

/** An agent whose registers fit one word, which then names its state. */
public class PackedAgent implements Registers {
    private long state;

    public PackedAgent(long state) {
        this.state = state;
    }

    public long state() {
        return state;
    }

    @Override
    public long get(Register register) {
        return (state >>> register.shift()) & register.mask();
    }

    @Override
    public void set(Register register, long value) {
        state = (state & ~(register.mask() << register.shift()))
                | (RuleLimits.value(register, value) << register.shift());
    }
}
