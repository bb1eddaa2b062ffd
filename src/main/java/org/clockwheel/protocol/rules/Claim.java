package org.clockwheel.protocol.rules;

import static org.clockwheel.protocol.Bits.bit;

import java.util.List;
import org.clockwheel.protocol.Gauge;
import org.clockwheel.protocol.Layout;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;
import org.clockwheel.protocol.Source;

/** An opinion with a flag that vouches for it: the 2-bit message of both Rumor and Certainty. */
record Claim(Source source, Register x, Register confident) {
    static final int BITS = 2;

    static Claim declare(Layout layout, String flagName, String flagMeaning) {
        return new Claim(
                Source.declare(layout),
                layout.flag("x", "the opinion", Register.Role.OPINION),
                layout.flag(flagName, flagMeaning, Register.Role.CONFIDENCE));
    }

    long opinion(Registers self) {
        return source.inputOr(self, x);
    }

    long message(Registers self) {
        long vouches = source.is(self) ? 1 : self.get(confident);
        return vouches << 1 | opinion(self);
    }

    /** Tells whether there was one. */
    boolean copyFirstConfident(Registers self, long[] pulled) {
        for (long message : pulled) {
            if (bit(message, 1) == 1) {
                self.set(x, bit(message, 0));
                self.set(confident, true);
                return true;
            }
        }
        return false;
    }

    List<Gauge> gauges() {
        return List.of(new Gauge(confident.name(), confident, 1));
    }
}
