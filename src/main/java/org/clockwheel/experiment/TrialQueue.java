package org.clockwheel.experiment;

import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Passes trials on in their fixed order, although threads finish them in any. */
final class TrialQueue {
    /** How far the other threads may run ahead of one slow trial. */
    private static final int MOST_HELD = 10_000;

    private final NavigableMap<Integer, Runnable> held = new TreeMap<>();
    private int next;
    private boolean closed;

    synchronized void deliver(int place, Runnable delivery) {
        held.put(place, delivery);
        while (held.containsKey(next)) {
            Objects.requireNonNull(held.remove(next++)).run();
        }
        notifyAll();
    }

    synchronized void awaitRoomFor(int place) {
        try {
            while (place - next > MOST_HELD && !closed) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Lets every waiting thread go. */
    synchronized void close() {
        closed = true;
        notifyAll();
    }

    /** Passes on the trials that were waiting for one that will never come. */
    synchronized void flush() {
        while (!held.isEmpty()) {
            held.pollFirstEntry().getValue().run();
        }
    }
}
