package org.clockwheel.protocol;

import java.util.List;
import java.util.Optional;

/** A clock, and next to it a rule that reads its time. The clock's message fills the low bits, the rule's the rest. */
public abstract class Clocked implements Protocol {
    private final Protocol clock;
    private final int clockBits;

    protected Clocked(Protocol clock) {
        this.clock = clock;
        clockBits = clock.messageBits();
    }

    public final Protocol clock() {
        return clock;
    }

    @Override
    public final Optional<Clocked> clocked() {
        return Optional.of(this);
    }

    /** The registers that are the rule's, and the only ones that the four methods below may touch. */
    public abstract List<Register> ownRegisters();

    /** How many of the pulled messages the rule reads. */
    public int ownPulls() {
        return pulls();
    }

    public abstract long displayAt(Registers self, long time);

    /** The rule's round, at the time that the clock shows before it advances. */
    public abstract void updateAt(Registers self, long time, long[] pulled);

    /** What the rule does once the clock has advanced. */
    public void afterTick(Registers self, long newTime) {}

    public abstract long outputAt(Registers self, long time);

    @Override
    public final long display(Registers self) {
        return displayAt(self, clock.output(self)) << clockBits | clock.display(self);
    }

    @Override
    public final void update(Registers self, long[] pulled) {
        long[] forClock = new long[clock.pulls()];
        for (int pull = 0; pull < forClock.length; pull++) {
            forClock[pull] = Bits.low(pulled[pull], clockBits);
        }
        long[] forRule = new long[ownPulls()];
        for (int pull = 0; pull < forRule.length; pull++) {
            forRule[pull] = pulled[pull] >>> clockBits;
        }
        updateAt(self, clock.output(self), forRule);
        clock.update(self, forClock);
        afterTick(self, clock.output(self));
    }

    @Override
    public long output(Registers self) {
        return outputAt(self, clock.output(self));
    }
}
