package org.clockwheel.simulation.history;

import java.util.OptionalLong;

/**
 * How far the honest agents agree on one layer, or on the output.
 *
 * @param value the commonest value; for the output, the sources' bit if there is one
 * @param share the share of honest agents that hold it
 * @param since the round since which all have held one value, within the tolerance
 */
public record Agreement(long value, double share, OptionalLong since) {
    public boolean agreed() {
        return since.isPresent();
    }
}
