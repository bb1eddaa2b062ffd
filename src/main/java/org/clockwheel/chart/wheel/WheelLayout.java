package org.clockwheel.chart.wheel;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Goal;

/**
 * Where the wheel's rings are: one per layer from the outside in, then the phases, then the output.
 *
 * @param output absent for a clock whose only layer is its output
 * @param hub the radius of the free middle
 */
public record WheelLayout(
        List<Ring> layers, Optional<Ring> phases, Optional<Ring> output, double hub, double labelSize) {
    private static final double PHASE_WEIGHT = 1.3;
    private static final double OUTPUT_WEIGHT = 0.8;

    public static WheelLayout of(Description protocol, Rectangle2D bounds) {
        int layerCount = protocol.layers().size();
        boolean hasPhases = protocol.schedule().isPresent();
        boolean hasOutput = protocol.goal() != Goal.CLOCK || layerCount > 1;
        List<Double> weights = new ArrayList<>(Collections.nCopies(layerCount, 1.0));
        if (hasPhases) {
            weights.add(PHASE_WEIGHT);
        }
        if (hasOutput) {
            weights.add(OUTPUT_WEIGHT);
        }
        double radius = Math.max(20, Math.min(bounds.getWidth(), bounds.getHeight()) / 2 - 2);
        double hub = radius * Math.max(0.29, 0.66 - 0.05 * weights.size());
        double unit = (radius - hub)
                / weights.stream().mapToDouble(Double::doubleValue).sum();
        double labelSize = Math.min(0.85 * unit, radius / 12);
        double gap = Math.min(0.16 * unit, radius / 60);
        List<Ring> rings = new ArrayList<>();
        double outer = radius;
        for (double weight : weights) {
            rings.add(new Ring(
                    bounds.getCenterX(), bounds.getCenterY(), outer - weight * unit + gap, outer, 1.6 * labelSize));
            outer -= weight * unit;
        }
        return new WheelLayout(
                List.copyOf(rings.subList(0, layerCount)),
                hasPhases ? Optional.of(rings.get(layerCount)) : Optional.empty(),
                hasOutput ? Optional.of(rings.get(rings.size() - 1)) : Optional.empty(),
                hub,
                labelSize);
    }
}
