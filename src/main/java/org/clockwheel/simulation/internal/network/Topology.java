package org.clockwheel.simulation.internal.network;

/** Whom the agents of a setup pull from at its start. */
public enum Topology {
    COMPLETE,
    HALVES,
    GRID
}
