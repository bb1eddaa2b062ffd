package org.clockwheel.chart.internal.plot;

import java.awt.geom.Rectangle2D;
import java.util.List;

/** A picture over the rounds, as it was last drawn, for the pointer. */
public interface RoundAxis {
    Rectangle2D area();

    long roundAt(double x);

    double xOf(double round);

    /** What to say of a round, a line each, with the pointer at this height. */
    List<String> readAt(long round, double y);

    /** The layer that is drawn at this height, or −1. */
    default int layerAt(double y) {
        return -1;
    }
}
