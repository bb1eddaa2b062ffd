package org.clockwheel.simulation.internal.state;

/** What a Byzantine agent displays. The order is part of every digest, and is that of the public strategies. */
public enum Lie {
    RANDOM,
    STUBBORN,
    ADAPTIVE
}
