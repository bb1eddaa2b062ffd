package org.clockwheel.simulation.internal.fast;

import java.util.List;
import org.clockwheel.protocol.Clocked;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.internal.state.Cursor;
import org.clockwheel.simulation.internal.state.RuleLimits;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link RuleLevel} runs for each agent: a whole protocol, or the rule of a clocked one. It checks what comes out.
 *
 * @param timed the protocol again, if only its rule is meant
 * @param period the modulus of the clock that the rule reads, or 1
 */
record AgentRule(
        Protocol protocol,
        @Nullable Clocked timed,
        List<Register> registers,
        int pulls,
        int bits,
        int period,
        long outputs,
        boolean isClock) {
    static AgentRule whole(Protocol protocol, List<Register> registers) {
        return new AgentRule(
                protocol,
                null,
                registers,
                protocol.pulls(),
                protocol.messageBits(),
                1,
                protocol.outputs(),
                protocol.goal() == Goal.CLOCK);
    }

    static AgentRule timed(Clocked protocol) {
        Protocol clock = protocol.clock();
        return new AgentRule(
                protocol,
                protocol,
                protocol.ownRegisters(),
                protocol.ownPulls(),
                protocol.messageBits() - clock.messageBits(),
                Math.toIntExact(clock.outputs()),
                protocol.outputs(),
                protocol.goal() == Goal.CLOCK);
    }

    void update(Cursor self, long time, long newTime, long[] pulled) {
        self.writable(true);
        if (timed == null) {
            protocol.update(self, pulled);
        } else {
            timed.updateAt(self, time, pulled);
            timed.afterTick(self, newTime);
        }
        self.writable(false);
    }

    long display(Cursor self, long time) {
        return RuleLimits.message(timed == null ? protocol.display(self) : timed.displayAt(self, time), bits);
    }

    long output(Cursor self, long time) {
        return RuleLimits.output(timed == null ? protocol.output(self) : timed.outputAt(self, time), outputs);
    }

    /** The output that counts as no change after a turn. */
    long steadyOutput(long before) {
        return !isClock ? before : before + 1 == outputs ? 0 : before + 1;
    }
}
