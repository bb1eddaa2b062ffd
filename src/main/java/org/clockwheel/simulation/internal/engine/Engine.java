package org.clockwheel.simulation.internal.engine;

import org.clockwheel.simulation.internal.network.Messages;
import org.clockwheel.simulation.internal.network.Pulls;
import org.clockwheel.simulation.internal.state.Plane;

/** Takes a store's agents from one round to the next. Every engine gives the very same registers. */
public interface Engine {
    /** Writes the message that each agent's registers call for. */
    void display(Messages messages);

    /** Has every agent that is awake update on what it pulls, and advances any handed clock. */
    void update(Pulls pulls);

    /** Must be told whenever something else has changed these agents' registers. */
    void refresh(Plane changed);
}
