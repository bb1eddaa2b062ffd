package org.clockwheel.simulation.internal.measure;

import java.util.OptionalLong;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Goal;

/** Notices when an agreed clock does not go up by one from a round to the next. Agreement alone does not make a clock. */
public final class ClockWatch {
    private final long modulus;
    private OptionalLong last = OptionalLong.empty();
    private boolean stumbled;

    /** For a protocol that is no clock, it notices nothing. */
    public ClockWatch(Description protocol) {
        modulus = protocol.goal() == Goal.CLOCK ? protocol.outputs() : 0;
    }

    /** Sees the next round's agreed output, if it has one. */
    public void see(OptionalLong agreed) {
        stumbled = modulus > 0
                && agreed.isPresent()
                && last.isPresent()
                && agreed.getAsLong() != (last.getAsLong() + 1) % modulus;
        last = agreed;
    }

    public boolean stumbled() {
        return stumbled;
    }

    public void forget() {
        see(OptionalLong.empty());
    }
}
