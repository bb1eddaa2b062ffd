package org.clockwheel.simulation;

import org.clockwheel.protocol.Clocked;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Registers;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link RuleTier} runs for each agent: a whole protocol, or the rule of a clocked one.
 *
 * @param timed the clocked protocol whose rule it is, or null if it is the whole protocol
 */
record TierRule(Protocol protocol, @Nullable Clocked timed, int messageBits, boolean hasOpinions) {
    TierRule(Protocol protocol, @Nullable Clocked timed) {
        this(
                protocol,
                timed,
                protocol.messageBits() - (timed == null ? 0 : timed.clock().messageBits()),
                protocol.goal() != Goal.CLOCK);
    }

    boolean readsSecondPull() {
        return (timed == null ? protocol.pulls() : timed.ownPulls()) > 1;
    }

    void update(Registers self, long time, long[] pulled) {
        if (timed == null) {
            protocol.update(self, pulled);
        } else {
            timed.updateAt(self, time, pulled);
        }
    }

    /** Ends the round, and gives what the agent then {@link #shows}. */
    long tick(Registers self, long newTime) {
        if (timed != null) {
            timed.afterTick(self, newTime);
        }
        return shows(self, newTime);
    }

    /** An agent's message, with its opinion as one more bit. */
    long shows(Registers self, long time) {
        long message = timed == null ? protocol.display(self) : timed.displayAt(self, time);
        return hasOpinions ? output(self, time) << messageBits | message : message;
    }

    long output(Registers self, long time) {
        return timed == null ? protocol.output(self) : timed.outputAt(self, time);
    }
}
