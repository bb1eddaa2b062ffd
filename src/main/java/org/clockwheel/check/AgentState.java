package org.clockwheel.check;

import java.util.Arrays;
import java.util.function.Consumer;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;
import org.clockwheel.simulation.internal.random.EveryDraw;
import org.clockwheel.simulation.internal.state.RuleLimits;
import org.jspecify.annotations.Nullable;

/** All the registers of one agent, as a value. */
final class AgentState {
    private final long[] values;

    /** Takes over the array. */
    private AgentState(long[] values) {
        this.values = values;
    }

    static AgentState zeros(Description protocol) {
        return new AgentState(new long[protocol.registers().size()]);
    }

    long get(Register register) {
        return values[register.index()];
    }

    AgentState with(Register register, long value) {
        return changed(self -> self.set(register, value), new EveryDraw());
    }

    /** The state that some work on a copy leaves. */
    AgentState changed(Consumer<Registers> work, EveryDraw draws) {
        AgentState copy = new AgentState(values.clone());
        work.accept(copy.registers(draws));
        return copy;
    }

    /** For a display or an output, which change nothing. */
    Registers reading() {
        return registers(new EveryDraw());
    }

    private Registers registers(EveryDraw draws) {
        return new Registers() {
            @Override
            public long get(Register register) {
                return values[register.index()];
            }

            @Override
            public void set(Register register, long value) {
                values[register.index()] = RuleLimits.value(register, value);
            }

            @Override
            public long random(long bound) {
                return draws.draw(bound);
            }
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AgentState state && Arrays.equals(values, state.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
