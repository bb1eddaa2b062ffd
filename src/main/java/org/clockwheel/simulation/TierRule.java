package org.clockwheel.simulation;

import org.clockwheel.protocol.Clocked;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Registers;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link RuleTier} runs for each agent: a whole protocol, or the rule of a clocked one.
 *
 * @param timed the clocked protocol whose rule it is, or null if it is the whole protocol
 */
record TierRule(Protocol protocol, @Nullable Clocked timed) {
    int messageBits() {
        return protocol.messageBits() - (timed == null ? 0 : timed.clock().messageBits());
    }

    void update(Registers self, long time, long newTime, long[] pulled) {
        if (timed == null) {
            protocol.update(self, pulled);
        } else {
            timed.updateAt(self, time, pulled);
            timed.afterTick(self, newTime);
        }
    }

    long display(Registers self, long time) {
        return timed == null ? protocol.display(self) : timed.displayAt(self, time);
    }

    long output(Registers self, long time) {
        return timed == null ? protocol.output(self) : timed.outputAt(self, time);
    }
}
