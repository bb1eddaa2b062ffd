package org.clockwheel.simulation.internal.state;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * One bit for every agent, 64 to a word. It also serves as a set of agents. While all its bits are alike it only
 * notes which they are, and operations on it take constant time.
 */
public final class Plane {
    private static final long[] UNALLOCATED = {};

    private static final int NONE = 0;
    private static final int ALL = 1;
    private static final int MIXED = 2;

    private enum Operation {
        COPY,
        AND,
        OR,
        AND_NOT,
        XOR,
        CHOOSE
    }

    private final long[] zeros;
    private final long[] ones;
    private long[] own = UNALLOCATED;

    /**
     * Which of the three arrays above holds the bits. Those past the last agent are always 0. It is a number, because
     * storing a reference costs the garbage collector more than a whole operation on uniform planes.
     */
    private int kind = NONE;

    /** A plane of zeros. */
    public Plane(int agents) {
        zeros = new long[(agents + Long.SIZE - 1) / Long.SIZE];
        ones = new long[zeros.length];
        Arrays.fill(ones, -1);
        ones[ones.length - 1] = -1L >>> -agents;
    }

    private Plane(Plane sibling) {
        zeros = sibling.zeros;
        ones = sibling.ones;
    }

    /** A new plane of zeros for the same agents. */
    public Plane blank() {
        return new Plane(this);
    }

    public Plane[] blanks(int count) {
        Plane[] planes = new Plane[count];
        Arrays.setAll(planes, index -> blank());
        return planes;
    }

    public boolean isNone() {
        return kind == NONE;
    }

    public boolean isAll() {
        return kind == ALL;
    }

    public boolean isUniform() {
        return kind != MIXED;
    }

    public long at(int agent) {
        return (wordAt(agent) >>> agent) & 1;
    }

    /** An agent's value of a register whose bits, from the lowest, are these planes. */
    public static long valueAt(Plane[] bits, int agent) {
        long value = 0;
        for (int bit = 0; bit < bits.length; bit++) {
            value |= bits[bit].at(agent) << bit;
        }
        return value;
    }

    /** The bits of the 64 agents that include this one. */
    public long wordAt(int agent) {
        return words()[agent >>> 6];
    }

    private long[] words() {
        return kind == MIXED ? own : kind == ALL ? ones : zeros;
    }

    public int count() {
        if (isUniform()) {
            return isNone() ? 0 : (ones.length - 1) * Long.SIZE + Long.bitCount(ones[ones.length - 1]);
        }
        int count = 0;
        for (long word : own) {
            count += Long.bitCount(word);
        }
        return count;
    }

    /** The first agent in a range whose bit is this, or else the range's end. */
    public int next(boolean bit, int from, int end) {
        long flip = bit ? 0 : -1;
        for (int start = from; start < end; start += Long.SIZE - start % Long.SIZE) {
            long found = (wordAt(start) ^ flip) >>> start;
            if (found != 0) {
                return Math.min(end, start + Long.numberOfTrailingZeros(found));
            }
        }
        return end;
    }

    /** Visits the agents whose bit is 1, within a range that starts at a multiple of 64. */
    public void forEach(int first, int end, IntConsumer action) {
        for (int start = first; start < end && !isNone(); start += Long.SIZE) {
            for (long left = wordAt(start); left != 0; left &= left - 1) {
                action.accept(start + Long.numberOfTrailingZeros(left));
            }
        }
    }

    public void forEach(IntConsumer action) {
        forEach(0, zeros.length * Long.SIZE, action);
    }

    public void fill(boolean bit) {
        kind = bit ? ALL : NONE;
    }

    public void copy(Plane other) {
        if (other.isUniform()) {
            kind = other.kind;
        } else if (other != this) {
            combine(Operation.COPY, other, other, other);
        }
    }

    /** Becomes, agent by agent, {@code test ? ifOne : ifZero}. Any of the three may be this plane. */
    public void choose(Plane test, Plane ifOne, Plane ifZero) {
        if (test.isUniform() || (ifOne.isUniform() && ifOne.kind == ifZero.kind)) {
            copy(test.isAll() ? ifOne : ifZero);
        } else {
            combine(Operation.CHOOSE, ifOne, ifZero, test);
        }
    }

    public void and(Plane one, Plane other) {
        if (one.isUniform() || other.isUniform()) {
            copy(one.isNone() || other.isAll() ? one : other);
        } else {
            combine(Operation.AND, one, other, other);
        }
    }

    public void or(Plane one, Plane other) {
        if (one.isUniform() || other.isUniform()) {
            copy(one.isAll() || other.isNone() ? one : other);
        } else {
            combine(Operation.OR, one, other, other);
        }
    }

    public void andNot(Plane one, Plane other) {
        if (one.isNone() || other.isAll()) {
            fill(false);
        } else if (other.isNone()) {
            copy(one);
        } else {
            combine(Operation.AND_NOT, one, other, other);
        }
    }

    public void xor(Plane one, Plane other) {
        if (one.isUniform() && other.isUniform()) {
            fill(one.kind != other.kind);
        } else {
            combine(Operation.XOR, one, other, other);
        }
    }

    /**
     * All the loops are in one method, which is too large for Java to copy into its callers. Compiling a loop at every
     * use of a plane would take longer than many small runs do.
     */
    private void combine(Operation operation, Plane one, Plane other, Plane test) {
        long[] first = one.words();
        long[] second = other.words();
        long[] third = test.words();
        long[] result = takeOwn();
        switch (operation) {
            case COPY -> {
                System.arraycopy(first, 0, result, 0, result.length);
                return;
            }
            case AND -> {
                for (int index = 0; index < result.length; index++) {
                    result[index] = first[index] & second[index];
                }
            }
            case OR -> {
                for (int index = 0; index < result.length; index++) {
                    result[index] = first[index] | second[index];
                }
            }
            case AND_NOT -> {
                for (int index = 0; index < result.length; index++) {
                    result[index] = first[index] & ~second[index];
                }
            }
            case XOR -> {
                for (int index = 0; index < result.length; index++) {
                    result[index] = first[index] ^ second[index];
                }
            }
            case CHOOSE -> {
                for (int index = 0; index < result.length; index++) {
                    result[index] = second[index] ^ (third[index] & (first[index] ^ second[index]));
                }
            }
        }
        settle();
    }

    /** Lets several threads write at once, each to words of its own. {@link #settle} must follow. */
    public void open() {
        if (isUniform()) {
            combine(Operation.COPY, this, this, this);
        }
    }

    /** Sets one agent's bit. {@link #settle} must follow. */
    public void set(int agent, long bit) {
        if (!isUniform() || at(agent) != bit) {
            open();
            own[agent >>> 6] ^= (at(agent) ^ bit) << agent;
        }
    }

    /** Sets the bits of the 64 agents that include this one, in an open plane. */
    public void setWord(int agent, long bits) {
        own[agent >>> 6] = bits & ones[agent >>> 6];
    }

    /** Notices if the bits have become all alike. */
    public void settle() {
        if (kind == MIXED && (own[0] == 0 || own[0] == ones[0])) {
            boolean none = own[0] == 0;
            kind = Arrays.equals(own, none ? zeros : ones) ? (none ? NONE : ALL) : MIXED;
        }
    }

    private long[] takeOwn() {
        if (own == UNALLOCATED) {
            own = new long[zeros.length];
        }
        kind = MIXED;
        return own;
    }
}
