package org.clockwheel.simulation.internal.state;

/**
 * Sorts agents by the value of a small register that is stored as planes, one value at a time. It belongs to one thread.
 * Callers loop over it, since Java takes long to compile a recursion that calls back.
 */
public final class PlaneSorter {
    /** In place of a value, when all have been visited. */
    public static final int DONE = -1;

    private final Plane[] bits;

    /** At each index, the agents that match the value in hand in so many of its low bits. */
    private final Plane[] matching;

    private int value;

    /** The register's planes come lowest first, and any plane of the same agents can be the {@code model}. */
    public PlaneSorter(Plane[] bits, Plane model) {
        this.bits = bits;
        matching = model.blanks(bits.length + 1);
    }

    /** Begins to visit the values that some of these agents hold, and gives one. */
    public int first(Plane among) {
        matching[0].copy(among);
        value = 0;
        return among.isNone() ? DONE : descend(0);
    }

    /** Gives another value that they hold. */
    public int next() {
        for (int bit = bits.length - 1; bit >= 0; bit--) {
            if ((value & (1 << bit)) == 0 && !bits[bit].isNone()) {
                matching[bit + 1].and(matching[bit], bits[bit]);
                if (!matching[bit + 1].isNone()) {
                    value = (value & ((1 << bit) - 1)) | (1 << bit);
                    return descend(bit + 1);
                }
            }
        }
        return DONE;
    }

    /** The agents that hold the value that was given last. */
    public Plane holders() {
        return matching[bits.length];
    }

    /** Completes the value from this bit up, with a 0 wherever some agent has one. */
    private int descend(int from) {
        for (int bit = from; bit < bits.length; bit++) {
            matching[bit + 1].andNot(matching[bit], bits[bit]);
            if (matching[bit + 1].isNone()) {
                matching[bit + 1].copy(matching[bit]);
                value |= 1 << bit;
            }
        }
        return value;
    }
}
