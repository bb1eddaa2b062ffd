package org.clockwheel.simulation.live;

/** What sets an agent apart, which the field shows by its shape. */
public enum Rank {
    ORDINARY,
    SOURCE_OF_0,
    SOURCE_OF_1,
    BYZANTINE
}
