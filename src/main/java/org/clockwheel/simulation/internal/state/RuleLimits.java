package org.clockwheel.simulation.internal.state;

import java.util.Collections;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Schedule;
import org.clockwheel.text.BadInputException;

/** What a rule must keep to. Breaking a limit stops the run with a message, since going on would give wrong results. */
public final class RuleLimits {
    /** So that a message, and an Emul buffer's range, stay positive numbers. */
    public static final int MOST_MESSAGE_BITS = 62;

    /** The most values that a counter or an output may take. */
    public static final long LARGEST_COUNTED = 1L << 32;

    private RuleLimits() {}

    /** Refuses a protocol that the engines could not play exactly. */
    public static void check(Protocol protocol) {
        require(
                protocol,
                Collections.max(protocol.tower()) <= MOST_MESSAGE_BITS,
                "its messages have more than " + MOST_MESSAGE_BITS + " bits");
        require(
                protocol,
                protocol.messageBits() > 0
                        && protocol.pulls() > 0
                        && !protocol.registers().isEmpty(),
                "it needs a message, a pull and a register");
        require(
                protocol,
                protocol.outputs() <= LARGEST_COUNTED
                        && protocol.layers().stream()
                                .allMatch(layer -> layer.register().range() <= LARGEST_COUNTED),
                "a counter or its output has more than 2^32 values");
        require(
                protocol,
                protocol.schedule().map(Schedule::period).orElse(0L) <= Integer.MAX_VALUE,
                "its period is longer than 2^31 − 1");
    }

    private static void require(Protocol protocol, boolean kept, String broken) {
        if (!kept) {
            throw new BadInputException(protocol.formula() + " cannot be played: " + broken);
        }
    }

    public static long value(Register register, long value) {
        if (value < 0 || value >= register.range()) {
            throw outside("the rule stores", value, "its register " + register.name(), register.range());
        }
        return value;
    }

    public static long message(long message, int bits) {
        if (message >>> bits != 0) {
            throw outside("the rule displays", message, "its message", 1L << bits);
        }
        return message;
    }

    public static long output(long output, long outputs) {
        if (output < 0 || output >= outputs) {
            throw outside("the rule outputs", output, "its output", outputs);
        }
        return output;
    }

    private static BadInputException outside(String deed, long value, String place, long range) {
        return new BadInputException(deed + " " + value + ", and " + place + " holds 0 to " + (range - 1));
    }
}
