package org.clockwheel.protocol;

/** A dissemination rule that needs the time. {@link Beside} gives it a clock and so makes it a protocol. */
public interface TimedRule extends Description {
    long display(Registers self, long time);

    void update(Registers self, long time, long[] pulled);

    long output(Registers self);

    /** The output of a rule that {@linkplain #outputReadsTime() reads the time} for it. */
    default long outputAt(Registers self, long time) {
        return output(self);
    }

    default boolean outputReadsTime() {
        return false;
    }

    default long period() {
        return schedule().orElseThrow().period();
    }
}
