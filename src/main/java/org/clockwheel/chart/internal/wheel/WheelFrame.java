package org.clockwheel.chart.internal.wheel;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;

/**
 * A wheel at one moment of its motion.
 *
 * @param sparks what flies over it
 * @param tints by seat, the colour of each agent that is changing too fast to show its own
 */
public record WheelFrame(Wheel wheel, List<Spark> sparks, Map<Integer, Color> tints) {

    /** A short-lived mark. */
    public record Spark(Kind kind, Point2D at, double size) {

        /** What a spark shows. */
        public enum Kind {
            /** A carry, on its way to the next ring. */
            CARRY,

            /** An agent that a fault has thrown out of its camp. */
            THROWN,

            /** The place in the hub where a fault struck. */
            STRUCK
        }
    }

    public static WheelFrame still(Wheel wheel) {
        return new WheelFrame(wheel, List.of(), Map.of());
    }
}
