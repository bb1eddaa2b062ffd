package org.clockwheel.simulation.insight;

import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;
import org.clockwheel.simulation.Population;

/** Reads one agent of a population at a time. */
public final class AgentView implements Registers {
    private final Population population;
    private int agent;

    public AgentView(Population population) {
        this.population = population;
    }

    public AgentView at(int chosen) {
        agent = chosen;
        return this;
    }

    @Override
    public long get(Register register) {
        return population.value(agent, register);
    }

    @Override
    public void set(Register register, long value) {
        throw new IllegalStateException("looking must not change " + register.name());
    }
}
