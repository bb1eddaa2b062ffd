package org.clockwheel.simulation;

import java.util.function.BooleanSupplier;

/** A run that can be played forward and judged, whether its agents are stored or only counted. */
public interface Playable {
    Setup setup();

    void step();

    long round();

    Stability stability();

    /** Whether it has stabilized, for a caller that would stop on that. Finding out may take a while. */
    default boolean settleVerdict(BooleanSupplier cancelled) {
        return stability().stabilizedAt().isPresent();
    }

    /** The share of honest agents that output the sources' bit, or where there is none, the commonest output. */
    double agreement();

    /** A hash of the whole state. */
    String digest();
}
