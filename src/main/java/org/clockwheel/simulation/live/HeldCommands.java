package org.clockwheel.simulation.live;

import java.util.ArrayDeque;
import java.util.Queue;

/** Commands that were given on the way to a round and are meant for that round, with all that came after them. */
final class HeldCommands {
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private boolean running;

    boolean isEmpty() {
        return waiting.isEmpty();
    }

    /** Whether a new command has to wait. One that a waiting command gives does not. */
    boolean isBlocked() {
        return !waiting.isEmpty() && !running;
    }

    void hold(Runnable action) {
        waiting.add(action);
    }

    void take(Runnable action) {
        if (isBlocked()) {
            hold(action);
        } else {
            action.run();
        }
    }

    void runNext() {
        running = true;
        try {
            waiting.remove().run();
        } finally {
            running = false;
        }
    }

    void clear() {
        waiting.clear();
    }
}
