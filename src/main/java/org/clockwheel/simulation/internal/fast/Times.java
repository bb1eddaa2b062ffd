package org.clockwheel.simulation.internal.fast;

import java.util.Arrays;

/** The time that each agent's clock shows, kept so that it need not be worked out from the counters in every turn. */
final class Times {
    private final int[] times;
    private final int period;

    /** 0 while all agents show one time, which is then only stored for the first. Otherwise −1. */
    private int indexMask;

    Times(int agents, int period) {
        times = new int[period == 1 ? 1 : agents];
        this.period = period;
    }

    boolean isUniform() {
        return indexMask == 0;
    }

    int at(int agent) {
        return times[agent & indexMask];
    }

    int after(int time) {
        return time + 1 == period ? 0 : time + 1;
    }

    /** Writes the table's row for each of some neighbouring agents. */
    void findRows(int first, int count, RuleTable table, int[] rows) {
        if (isUniform()) {
            Arrays.fill(rows, table.rowOf(times[0]));
            return;
        }
        System.arraycopy(times, first, rows, 0, count);
        for (int at = 0; at < count; at++) {
            rows[at] = table.rowOf(rows[at]);
        }
    }

    /** Moves on the chosen ones of 64 agents. Like {@link #set}, it does nothing while the times are uniform. */
    void advance(int firstAgent, long chosen) {
        if (isUniform()) {
            return;
        }
        // It is quicker to move all 64 on at once, and a few back.
        boolean most = Long.bitCount(chosen) > Long.SIZE / 2 && firstAgent + Long.SIZE <= times.length;
        for (int agent = firstAgent; most && agent < firstAgent + Long.SIZE; agent++) {
            int past = times[agent] + 1 - period;
            times[agent] = past + (period & (past >> (Integer.SIZE - 1)));
        }
        for (long left = most ? ~chosen : chosen; left != 0; left &= left - 1) {
            int agent = firstAgent + Long.numberOfTrailingZeros(left);
            times[agent] = most ? (times[agent] == 0 ? period : times[agent]) - 1 : after(times[agent]);
        }
    }

    /** Does nothing while the times are uniform: they then move by {@link #advanceAll}. */
    void set(int agent, int time) {
        if (indexMask != 0) {
            times[agent] = time;
        }
    }

    /** Lets the agents' times differ. */
    void open() {
        if (isUniform() && period > 1) {
            Arrays.fill(times, times[0]);
            indexMask = -1;
        }
    }

    void advanceAll() {
        times[0] = after(times[0]);
    }

    /** Notices if they have become all alike. */
    void settle() {
        if (!isUniform() && Arrays.equals(times, 0, times.length - 1, times, 1, times.length)) {
            indexMask = 0;
        }
    }

    void copy(Times other) {
        indexMask = other.indexMask;
        System.arraycopy(other.times, 0, times, 0, isUniform() ? 1 : times.length);
    }
}
