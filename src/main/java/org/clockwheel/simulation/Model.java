package org.clockwheel.simulation;

/** Where the bits of a pulled message come from. */
public enum Model {
    /** All from one agent. */
    PULL,
    /** Each from an agent of its own. */
    BIT
}
