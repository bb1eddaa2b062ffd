package org.clockwheel.simulation.insight;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clockwheel.protocol.Clocked;
import org.clockwheel.protocol.Guide;
import org.clockwheel.protocol.MessagePart;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;
import org.clockwheel.protocol.Relay;

/**
 * One rule of a composed protocol: a compiler, a rule that reads a clock, or the rule at the bottom.
 *
 * @param roundsPerTurn how many rounds pass between two of its own, once the counters above it agree
 * @param direct whether its messages cross in one round, with no compiler above it
 */
public record Level(Protocol protocol, long roundsPerTurn, boolean direct) {
    /** For {@link #votedBit}: every bit is voted on in every turn. */
    public static final int ALL_BITS = -2;

    /** From the messages that really cross, down to the innermost rule. A handed clock has no rule, and is no level. */
    public static List<Level> allOf(Protocol protocol) {
        List<Level> levels = new ArrayList<>();
        Optional<Level> next = Optional.of(new Level(protocol, 1, true));
        while (next.isPresent() && next.get().protocol.messageBits() > 0) {
            levels.add(next.get());
            next = next.get().below();
        }
        return levels;
    }

    private Optional<Level> below() {
        return protocol.relay()
                .map(relay ->
                        new Level(relay.inner(), roundsPerTurn * relay.counter().range(), false))
                .or(() -> protocol.clocked().map(pair -> new Level(pair.clock(), roundsPerTurn, direct)));
    }

    /** The level whose rule changes a counter. */
    public static Optional<Level> owning(Protocol protocol, Register counter) {
        return allOf(protocol).stream()
                .filter(level -> level.registers().contains(counter))
                .findFirst();
    }

    /** The rule that the protocol is for: the first that is no compiler. */
    public static Level main(Protocol protocol) {
        return allOf(protocol).stream()
                .filter(level -> !level.relays())
                .findFirst()
                .orElseThrow();
    }

    /** Whether it only carries a longer message, bit by bit. */
    public boolean relays() {
        return protocol.relay().isPresent();
    }

    /** Whether it reads a clock, which says which bit of its own counter is voted on. */
    public boolean votesByTurns() {
        return protocol.clocked().isPresent();
    }

    public Guide guide() {
        return protocol.guide();
    }

    /** The registers that its own rule works on. */
    public List<Register> registers() {
        return protocol.relay()
                .map(Relay::ownRegisters)
                .or(() -> protocol.clocked().map(Clocked::ownRegisters))
                .orElseGet(protocol::registers);
    }

    /** The low bits of its messages that belong to the clock beside it. */
    public int clockBits() {
        return protocol.clocked().map(pair -> pair.clock().messageBits()).orElse(0);
    }

    public int messageBits() {
        return protocol.messageBits() - clockBits();
    }

    public int pulls() {
        return protocol.clocked().map(Clocked::ownPulls).orElseGet(protocol::pulls);
    }

    /** Which bit of its counter an agent votes on now: −1 for none, or {@link #ALL_BITS}. */
    int votedBit(Registers self) {
        if (!votesByTurns()) {
            return ALL_BITS;
        }
        List<MessagePart> parts = protocol.parts(self);
        MessagePart own = parts.get(parts.size() - 1);
        return own.kind() == MessagePart.Kind.CARRIED ? own.carriedIndex() : ALL_BITS;
    }
}
