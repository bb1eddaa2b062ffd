package org.clockwheel.experiment.internal;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.clockwheel.experiment.OneBitChain;
import org.clockwheel.simulation.Interference;
import org.clockwheel.simulation.Setup;

/** Where mixing makes the two sides of a cut merge. It is known for a consensus on one bit, and worked out from the rule. */
public final class MixThreshold {
    /** A rule that merges below this has no threshold to speak of. */
    private static final double LEAST = 0.02;

    private static final int MOST_REMEMBERED = 256;
    private static final Map<List<Object>, OptionalDouble> KNOWN = new ConcurrentHashMap<>();

    private MixThreshold() {}

    /** For the sides that are in force, if nothing else has been added to the setup's own disturbances. */
    public static OptionalDouble of(Setup setup, Interference now) {
        return now.network()
                .sides()
                .filter(any -> now.garbleChance() == setup.get(Setup.GARBLE))
                .map(sides -> of(setup, Math.round(100.0 * sides.size(0) / setup.agents()) / 100.0))
                .orElse(OptionalDouble.empty());
    }

    public static OptionalDouble of(Setup setup, double firstSide) {
        if (KNOWN.size() > MOST_REMEMBERED) {
            KNOWN.clear();
        }
        return KNOWN.computeIfAbsent(
                List.of(setup, firstSide),
                unknown -> OneBitChain.of(setup.with(Map.of("builtin-mix", "1"))).stream()
                        .mapToDouble(chain -> chain.mixThatMerges(firstSide))
                        .filter(mix -> mix > LEAST && mix < 1 - LEAST)
                        .findFirst());
    }
}
