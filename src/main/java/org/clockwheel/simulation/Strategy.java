package org.clockwheel.simulation;

import org.clockwheel.simulation.internal.state.Lie;

/** What a Byzantine agent displays. Everyone who pulls it in a round sees the same message. */
public enum Strategy {
    /** Fresh random bits in every round. */
    RANDOM,
    /** Always the message of an agent at time 0 that is sure of the wrong bit. */
    STUBBORN,
    /** In each position, the bit that fewer honest agents display. */
    ADAPTIVE;

    Lie lie() {
        return Lie.valueOf(name());
    }
}
