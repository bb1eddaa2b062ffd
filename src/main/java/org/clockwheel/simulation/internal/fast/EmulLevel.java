package org.clockwheel.simulation.internal.fast;

import java.util.Arrays;
import java.util.List;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Relay;
import org.clockwheel.simulation.internal.network.Pulls;
import org.clockwheel.simulation.internal.state.AgentStore;
import org.clockwheel.simulation.internal.state.Plane;
import org.clockwheel.simulation.internal.state.PlaneSorter;

/** The rule of Emul on planes, for 64 agents to a word. Where all agents agree, a plane costs no work at all. */
final class EmulLevel extends RelayLevel {
    private final int innerBits;
    private final int busySlots;

    private final List<Register> bufferRegisters;
    private final Plane[] displayed;
    private final Plane carry;
    private final Plane voted;
    private final Plane scratch;

    EmulLevel(Relay relay, FastLevel inner, AgentStore agents) {
        super(relay, inner, agents);
        innerBits = relay.inner().messageBits();
        bufferRegisters = relay.buffers();
        busySlots = buffers.length / 2 * innerBits;
        carry = outputChanged.blank();
        voted = outputChanged.blank();
        scratch = outputChanged.blank();
        displayed = Arrays.copyOf(counter, counter.length + 1);
        displayed[counter.length] = outputChanged.blank();
    }

    @Override
    public void play(Plane turn, Inbox inbox, Pulls round) {
        outputChanged.fill(false);
        carry.copy(turn);
        if (!turn.isNone()) {
            Plane[][] pulled = inbox.planes();
            file(turn, pulled);
            for (int bit = 0; bit < counter.length; bit++) {
                voteAndCount(turn, counter[bit], pulled[0][bit], pulled[1][bit]);
            }
            changes.touch(relay.counter());
        }
        // The carry out of the top bit is 1 where the counter has wrapped to 0.
        playInner(carry, round);
    }

    /** Stores each pulled bit at the place that the agent's own counter points at. */
    private void file(Plane turn, Plane[][] pulled) {
        for (int slot = bySlot.first(turn); slot != PlaneSorter.DONE; slot = bySlot.next()) {
            for (int pull = 0; pull < 2 && slot < busySlots; pull++) {
                int message = 2 * (slot / innerBits) + pull;
                Plane place = buffers[message][slot % innerBits];
                place.choose(bySlot.holders(), pulled[pull][counter.length], place);
                changes.touch(bufferRegisters.get(message));
            }
        }
    }

    /** One bit of {@code c ← maj(c, c₁, c₂) + 1}. */
    private void voteAndCount(Plane turn, Plane own, Plane first, Plane second) {
        scratch.xor(first, second);
        voted.choose(scratch, own, first);
        voted.choose(turn, voted, own);
        if (isClock) {
            scratch.xor(voted, own);
            outputChanged.or(outputChanged, scratch);
        }
        own.xor(voted, carry);
        carry.and(carry, voted);
    }

    @Override
    public Plane[] displayed() {
        if (!displayIsCurrent) {
            Plane[] message = inner.displayed();
            Plane carried = displayed[counter.length];
            carried.fill(false);
            scratch.fill(true);
            for (int slot = bySlot.first(scratch); slot != PlaneSorter.DONE; slot = bySlot.next()) {
                if (slot < busySlots) {
                    carried.choose(bySlot.holders(), message[slot % innerBits], carried);
                }
            }
            displayIsCurrent = true;
        }
        return displayed;
    }
}
