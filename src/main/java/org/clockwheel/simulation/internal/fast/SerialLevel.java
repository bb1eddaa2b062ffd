package org.clockwheel.simulation.internal.fast;

import org.clockwheel.protocol.Bits;
import org.clockwheel.protocol.Relay;
import org.clockwheel.protocol.SerialLine;
import org.clockwheel.simulation.internal.network.Pulls;
import org.clockwheel.simulation.internal.state.AgentStore;
import org.clockwheel.simulation.internal.state.Plane;
import org.clockwheel.simulation.internal.state.PlaneSorter;

/** The rule of a compiler with a {@link SerialLine} on planes, for 64 agents to a word. */
final class SerialLevel extends RelayLevel {
    private final SerialLine line;
    private final Plane[] wary;

    private final Plane displayed;
    private final Plane surprised;
    private final Plane backToSilence;
    private final Plane carry;
    private final Plane scratch;
    private final Plane isWary;

    SerialLevel(Relay relay, SerialLine line, FastLevel inner, AgentStore agents) {
        super(relay, inner, agents);
        this.line = line;
        wary = agents.planes(line.wary());
        displayed = outputChanged.blank();
        surprised = displayed.blank();
        backToSilence = displayed.blank();
        carry = displayed.blank();
        scratch = displayed.blank();
        isWary = displayed.blank();
    }

    @Override
    public void play(Plane turn, Inbox inbox, Pulls round) {
        surprised.fill(false);
        backToSilence.fill(false);
        if (!turn.isNone()) {
            Plane[][] pulled = inbox.planes();
            for (int value = bySlot.first(turn); value != PlaneSorter.DONE; value = bySlot.next()) {
                listen(value, bySlot.holders(), pulled);
            }
            changes.touch(relay.counter());
            changes.touch(line.wary());
        }
        moveOn(turn);
        outputChanged.fill(false);
        if (isClock) {
            outputChanged.copy(surprised);
        }
        playInner(carry, round);
        updateWariness();
    }

    /** Files the data of the agents in one slot, or finds those that are surprised. */
    private void listen(int value, Plane agents, Plane[][] pulled) {
        int place = relay.placeAt(value);
        for (int pull = 0; pull < buffers.length && place >= 0; pull++) {
            buffers[pull][place].choose(agents, pulled[pull][0], buffers[pull][place]);
            changes.touch(relay.buffers().get(pull));
        }
        if (line.at(value) == SerialLine.Slot.START) {
            scratch.or(pulled[0][0], pulled[1][0]);
            scratch.andNot(agents, scratch);
            surprised.or(surprised, scratch);
        } else if (line.at(value) == SerialLine.Slot.SILENCE) {
            scratch.and(pulled[0][0], pulled[1][0]);
            scratch.and(agents, scratch);
            surprised.or(surprised, scratch);
            backToSilence.or(backToSilence, scratch);
        }
    }

    /** Afterwards {@link #carry} holds the agents whose lap has ended. */
    private void moveOn(Plane turn) {
        int silence = line.slots().indexOf(SerialLine.Slot.SILENCE);
        carry.andNot(turn, surprised);
        for (int bit = 0; bit < counter.length; bit++) {
            counter[bit].xor(counter[bit], carry);
            carry.andNot(carry, counter[bit]);
            if (Bits.bit(silence, bit) == 1) {
                counter[bit].or(counter[bit], backToSilence);
            } else {
                counter[bit].andNot(counter[bit], backToSilence);
            }
        }
    }

    /** A lap's end takes 1 off, and a surprise sets every bit. */
    private void updateWariness() {
        findWary();
        Plane borrow = scratch;
        borrow.and(carry, isWary);
        for (Plane bit : wary) {
            bit.xor(bit, borrow);
            borrow.and(borrow, bit);
            bit.or(bit, surprised);
        }
    }

    private void findWary() {
        isWary.fill(false);
        for (Plane bit : wary) {
            isWary.or(isWary, bit);
        }
    }

    @Override
    public Plane[] displayed() {
        if (!displayIsCurrent) {
            findWary();
            displayed.fill(false);
            carry.fill(true);
            for (int value = bySlot.first(carry); value != PlaneSorter.DONE; value = bySlot.next()) {
                int place = relay.placeAt(value);
                scratch.fill(line.at(value) == SerialLine.Slot.START);
                if (line.at(value) == SerialLine.Slot.DATA) {
                    scratch.or(isWary, place < 0 ? scratch : inner.displayed()[place]);
                }
                displayed.choose(bySlot.holders(), scratch, displayed);
            }
            displayIsCurrent = true;
        }
        return new Plane[] {displayed};
    }
}
