package org.clockwheel.protocol.rules;

import java.util.List;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Settings;
import org.clockwheel.protocol.TimedRule;

/** Syn-Clock, for a timed rule that is not in the catalogue. */
public final class Clocks {
    private Clocks() {}

    /** The settings that the clock reads. */
    public static List<Parameter<?>> settings() {
        return SynClock.CONSTANTS;
    }

    /** The rule beside a 3-bit Syn-Clock that counts its period. */
    public static Protocol besideSynClock(TimedRule rule, Settings settings) {
        return SynClock.beside(rule, settings);
    }
}
