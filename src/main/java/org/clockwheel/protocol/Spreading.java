package org.clockwheel.protocol;

import java.util.List;
import java.util.OptionalLong;

/** A rule in which speakers recruit more speakers phase by phase, and a poll then decides. This is how to watch it. */
public interface Spreading {
    /** What theory expects once a phase has ended: the speakers, and the share of them that hold the sources' majority. */
    record Forecast(double speakers, double share, double variance) {}

    /** The bit that an agent speaks, or none if it is silent. */
    OptionalLong spoken(Registers self);

    /** How many answers of this value the agent has counted in the present poll. */
    long counted(Registers self, long bit);

    /** How many answers a whole poll has. */
    long pollLength();

    /** The sources alone, and then the end of each phase before the poll. There must be a source. */
    List<Forecast> forecast(Sources sources);
}
