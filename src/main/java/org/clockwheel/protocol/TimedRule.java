package org.clockwheel.protocol;

/** A dissemination rule that needs the time. {@link Beside} gives it a clock and so makes it a protocol. */
public interface TimedRule extends Description {
    long display(Registers self, long time);

    void update(Registers self, long time, long[] pulled);

    long output(Registers self);

    default long period() {
        return schedule().orElseThrow().period();
    }
}
