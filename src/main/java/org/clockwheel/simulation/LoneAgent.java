package org.clockwheel.simulation;

import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;
import org.clockwheel.simulation.internal.random.SplitMix;
import org.clockwheel.simulation.internal.state.Cursor;

/** One agent's registers outside any population, for asking a rule "what if". */
public class LoneAgent implements Registers {
    private final long[] values;
    private SplitMix chance = new SplitMix(0);
    private int number;
    private int draws;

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

    @Override
    public long random(long bound) {
        return Cursor.draw(chance, number, draws++, bound);
    }

    /** From now on it draws the random numbers of one agent in one round. */
    void drawAs(SplitMix round, int agent) {
        chance = round;
        number = agent;
        draws = 0;
    }
}
