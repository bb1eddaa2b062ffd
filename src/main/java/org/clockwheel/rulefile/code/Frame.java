package org.clockwheel.rulefile.code;

import org.clockwheel.protocol.Bits;

/** The variables of one function while it runs, and what it returns. */
final class Frame {
    /** A function has at most as many variables as {@link #assigned} has bits. */
    static final int MOST_VARIABLES = Long.SIZE;

    private static final long[] EMPTY = {};
    private static final long[][] NO_LISTS = {};

    final Machine machine;
    private final long[] numbers;
    /** Most functions have no list, so room for them is only made when needed. */
    private long[][] lists = NO_LISTS;

    private long assigned;
    long number;
    long[] list = EMPTY;

    Frame(Machine machine, int variables) {
        this.machine = machine;
        numbers = new long[variables];
    }

    void set(int slot, long value) {
        numbers[slot] = value;
        assigned |= 1L << slot;
    }

    void set(int slot, long[] value) {
        lists = lists == NO_LISTS ? new long[numbers.length][] : lists;
        lists[slot] = value;
        assigned |= 1L << slot;
    }

    long numberIn(int slot, String name) {
        requireAssigned(slot, name);
        return numbers[slot];
    }

    long[] listIn(int slot, String name) {
        requireAssigned(slot, name);
        return lists[slot];
    }

    private void requireAssigned(int slot, String name) {
        if (Bits.bit(assigned, slot) == 0) {
            throw machine.mistake(name + " is read before it has a value; set it first, on every path");
        }
    }
}
