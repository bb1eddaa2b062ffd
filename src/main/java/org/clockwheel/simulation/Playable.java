package org.clockwheel.simulation;

/** A run that can be played forward and judged, whether its agents are stored or only counted. */
public interface Playable {
    Setup setup();

    void step();

    long round();

    Stability stability();

    /** The share of honest agents that output the sources' bit, or where there is none, the commonest output. */
    double agreement();

    /** A hash of the whole state. */
    String digest();
}
