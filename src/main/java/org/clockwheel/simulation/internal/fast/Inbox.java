package org.clockwheel.simulation.internal.fast;

import org.clockwheel.simulation.internal.network.MessageBytes;
import org.clockwheel.simulation.internal.state.Plane;

/** What every agent has pulled in this turn, in whichever form a level wants it. */
interface Inbox {
    /** Fills a block with the messages of some neighbouring agents. It belongs to one thread. */
    @FunctionalInterface
    interface Reader {
        void read(int firstAgent, int count, MessageBytes[] block);
    }

    /** By pull, then by bit. */
    Plane[][] planes();

    /** Whether it is known, without pulling, that everyone gets the same in so many pulls of so many bits. */
    boolean isAlike(int pulls, int bits);

    /** Messages of agents outside {@code wanted} may be left out. */
    Reader reader(Plane wanted);
}
