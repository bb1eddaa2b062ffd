package org.clockwheel.check;

import java.util.Arrays;
import java.util.function.Consumer;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;
import org.clockwheel.rulefile.values.Coins;
import org.clockwheel.simulation.internal.random.EveryDraw;
import org.clockwheel.simulation.internal.state.RuleLimits;
import org.jspecify.annotations.Nullable;

/** All the registers of one agent, as a value. */
final class AgentState {
    /** Listing a small draw costs less than narrowing it down. */
    private static final int MOST_DRAWN_AT_ONCE = 8;

    /** Finding the place at which a draw is split takes a bisection. */
    private static final int STEPS_OF_A_TOSS = 50;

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
        return changed(self -> self.set(register, value));
    }

    /** The state that some work on a copy leaves. */
    AgentState changed(Consumer<Registers> work) {
        return changed(work, new EveryDraw(), Meter.NONE);
    }

    AgentState changed(Consumer<Registers> work, EveryDraw draws, Meter meter) {
        AgentState copy = new AgentState(values.clone());
        work.accept(copy.new Access(draws, meter));
        return copy;
    }

    /** For a display or an output, which change nothing. */
    Registers reading(Meter meter) {
        return new Access(new EveryDraw(), meter);
    }

    /** Hears what a rule does with a state. */
    @FunctionalInterface
    interface Meter {
        Meter NONE = steps -> {};

        void charge(long steps);

        default void read(Register register) {}
    }

    private final class Access implements Registers, Coins {
        private final EveryDraw draws;
        private final Meter meter;

        Access(EveryDraw draws, Meter meter) {
            this.draws = draws;
            this.meter = meter;
        }

        @Override
        public long get(Register register) {
            meter.read(register);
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

        @Override
        public boolean toss(double chanceOfTrue) {
            meter.charge(STEPS_OF_A_TOSS);
            return draws.toss(chanceOfTrue);
        }

        @Override
        public long mostDrawnAtOnce() {
            return MOST_DRAWN_AT_ONCE;
        }

        @Override
        public void charge(long steps) {
            meter.charge(steps);
        }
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
