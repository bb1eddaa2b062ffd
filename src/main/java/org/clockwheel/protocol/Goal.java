package org.clockwheel.protocol;

/** What the agents' outputs are meant to become. */
public enum Goal {
    /** Any one bit. */
    CONSENSUS,
    /** One time, which advances every round. */
    CLOCK,
    /** The bit that most sources hold. */
    DISSEMINATION
}
