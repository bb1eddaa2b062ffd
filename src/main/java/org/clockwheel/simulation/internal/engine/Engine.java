package org.clockwheel.simulation.internal.engine;

import org.clockwheel.simulation.internal.network.Messages;
import org.clockwheel.simulation.internal.network.Pulls;
import org.clockwheel.simulation.internal.state.Plane;

/** Takes a store's agents from one round to the next. Every engine gives the very same registers. */
public interface Engine {
    /** What an engine has worked out about the agents at one round. Saved with them, it makes going back quicker. */
    interface Notes {}

    /** Writes the message that each agent's registers call for. */
    void display(Messages messages);

    /** Has every agent that is awake update on what it pulls, and advances any handed clock. */
    void update(Pulls pulls);

    /** Must be told whenever something else has changed these agents' registers. */
    void refresh(Plane changed);

    Notes saveNotes();

    /** Must be told when all agents have been put back as they were when these notes were saved. */
    void restore(Notes notes);
}
