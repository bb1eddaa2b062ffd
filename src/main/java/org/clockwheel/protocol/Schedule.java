package org.clockwheel.protocol;

import java.util.List;

/**
 * How a timed rule divides its period.
 *
 * @param kinds the names of the kinds of phase, such as "boosting"; phases of one kind are adjacent
 * @param phases in order, from time 0 to the period's end
 */
public record Schedule(List<String> kinds, List<Phase> phases) {
    /** The times from {@code start} up to, but not including, {@code end}. */
    public record Phase(int kind, long start, long end) {}

    public long period() {
        return phases.get(phases.size() - 1).end();
    }

    public Phase at(long time) {
        for (Phase phase : phases) {
            if (time < phase.end()) {
                return phase;
            }
        }
        throw new IllegalArgumentException("time " + time + " is beyond the period");
    }
}
