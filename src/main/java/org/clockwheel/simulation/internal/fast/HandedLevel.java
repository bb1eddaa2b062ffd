package org.clockwheel.simulation.internal.fast;

import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.internal.network.Pulls;
import org.clockwheel.simulation.internal.state.AgentStore;
import org.clockwheel.simulation.internal.state.Changes;
import org.clockwheel.simulation.internal.state.Cursor;
import org.clockwheel.simulation.internal.state.Plane;

/** A clock that is handed to the agents. It advances on the rounds, whether or not it is an agent's turn. */
final class HandedLevel implements FastLevel {
    private static final Plane[] NO_MESSAGE = {};

    private final Register time;
    private final Changes changes;
    private final long roundsPerStep;
    private final Plane[] bits;
    private final Plane outputChanged;
    private final Plane wrapping;
    private final Plane carry;

    HandedLevel(Register time, AgentStore agents, long roundsPerStep) {
        this.time = time;
        this.roundsPerStep = roundsPerStep;
        changes = agents.changes();
        bits = agents.planes(time);
        outputChanged = agents.blankPlane();
        wrapping = outputChanged.blank();
        carry = outputChanged.blank();
    }

    @Override
    public void play(Plane turn, Inbox inbox, Pulls round) {
        boolean advances = (round.round() + 1) % roundsPerStep == 0;
        carry.fill(advances);
        outputChanged.xor(carry, turn);
        if (advances) {
            // No time is past the last, so only the last has all of its 1 bits.
            wrapping.fill(true);
            for (long ones = time.range() - 1; ones != 0; ones &= ones - 1) {
                wrapping.and(wrapping, bits[Long.numberOfTrailingZeros(ones)]);
            }
            for (Plane bit : bits) {
                bit.xor(bit, carry);
                carry.andNot(carry, bit);
                bit.andNot(bit, wrapping);
            }
            changes.touch(time);
        }
    }

    @Override
    public Plane outputChanged() {
        return outputChanged;
    }

    @Override
    public Plane[] displayed() {
        return NO_MESSAGE;
    }

    @Override
    public long output(Cursor agent) {
        return agent.get(time);
    }

    @Override
    public void refresh(Plane changed) {}
}
