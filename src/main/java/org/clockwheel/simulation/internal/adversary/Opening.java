package org.clockwheel.simulation.internal.adversary;

import java.util.Optional;
import org.clockwheel.protocol.Registers;
import org.clockwheel.protocol.Sources;
import org.clockwheel.simulation.internal.state.Lie;

/**
 * How a run begins.
 *
 * @param camps how the agents' states are arranged, or empty if they are drawn at random
 */
public record Opening(Sources sources, long liars, Lie lie, Optional<Camps> camps) {
    /** Gives an agent the state of the first or the second half of the population. */
    @FunctionalInterface
    public interface Camps {
        void arrange(Registers self, boolean secondHalf);
    }
}
