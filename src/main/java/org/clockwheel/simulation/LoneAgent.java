package org.clockwheel.simulation;

import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;

/** One agent's registers outside any population, for asking a rule "what if". */
public class LoneAgent implements Registers {
    private final long[] values;

    /** An agent whose registers are all 0. */
    public LoneAgent(Description protocol) {
        values = new long[protocol.registers().size()];
    }

    LoneAgent(Description protocol, Population population, int agent) {
        this(protocol);
        protocol.registers().forEach(register -> values[register.index()] = population.value(agent, register));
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
