package org.clockwheel.chart.wheel;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Layer;

/**
 * Where the wheel's rings are: one per layer, from the outside in. A layer that is not shown has a ring of no thickness.
 *
 * @param phases always empty; the phases are drawn beside the wheel
 * @param output always empty, likewise
 * @param hub the radius of the free middle
 */
public record WheelLayout(
        List<Ring> layers, Optional<Ring> phases, Optional<Ring> output, double hub, double labelSize) {

    /** Without the layers that the output ignores. */
    public static WheelLayout of(Description protocol, Rectangle2D bounds) {
        return of(protocol, bounds, false);
    }

    public static WheelLayout of(Description protocol, Rectangle2D bounds, boolean withIgnored) {
        long shown = Math.max(
                1,
                protocol.layers().stream()
                        .filter(layer -> withIgnored || layer.reachesOutput())
                        .count());
        double radius = Math.max(20, Math.min(bounds.getWidth(), bounds.getHeight()) / 2 - 2);
        double hub = radius * Math.max(0.3, 0.66 - 0.06 * shown);
        double pitch = (radius - hub) / shown;
        double labelSize = Math.min(0.8 * pitch, radius / 8);
        double gap = Math.min(0.16 * pitch, radius / 40);
        List<Ring> rings = new ArrayList<>();
        double outer = radius;
        for (Layer layer : protocol.layers()) {
            double thickness = withIgnored || layer.reachesOutput() ? pitch : 0;
            rings.add(new Ring(
                    bounds.getCenterX(),
                    bounds.getCenterY(),
                    Math.min(outer, outer - thickness + gap),
                    outer,
                    2.3 * labelSize));
            outer -= thickness;
        }
        return new WheelLayout(List.copyOf(rings), Optional.empty(), Optional.empty(), hub, labelSize);
    }

    public boolean shows(int layer) {
        return layers.get(layer).thickness() > 0;
    }
}
