package org.clockwheel.rulefile;

import java.util.List;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;

/** An agent outside any run, for finding out what a rule does. */
final class SampleAgent implements Registers {
    final long[] values;

    /** The agent whose state has this number, counting through the registers' values like an odometer. */
    SampleAgent(List<Register> registers, long state) {
        values = new long[registers.size()];
        long left = state;
        for (Register register : registers) {
            values[register.index()] = left % register.range();
            left /= register.range();
        }
    }

    @Override
    public long get(Register register) {
        return values[register.index()];
    }

    @Override
    public void set(Register register, long value) {
        values[register.index()] = value;
    }
}
