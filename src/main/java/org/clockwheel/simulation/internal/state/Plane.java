package org.clockwheel.simulation.internal.state;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * One bit for every agent, 64 to a word. It also serves as a set of agents. While all its bits are alike it borrows a
 * shared array, and operations on it take constant time.
 */
public final class Plane {
    private static final long[] UNALLOCATED = {};

    private final long[] zeros;
    private final long[] ones;
    private long[] own = UNALLOCATED;

    /** One of the three arrays above. The bits past the last agent are always 0. */
    private long[] words;

    /** A plane of zeros. */
    public Plane(int agents) {
        zeros = new long[(agents + Long.SIZE - 1) / Long.SIZE];
        ones = new long[zeros.length];
        Arrays.fill(ones, -1);
        ones[ones.length - 1] = -1L >>> -agents;
        words = zeros;
    }

    private Plane(Plane sibling) {
        zeros = sibling.zeros;
        ones = sibling.ones;
        words = zeros;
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
        return words == zeros;
    }

    public boolean isAll() {
        return words == ones;
    }

    public boolean isUniform() {
        return words != own;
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
        return words[agent >>> 6];
    }

    public int count() {
        if (isUniform()) {
            return isNone() ? 0 : (ones.length - 1) * Long.SIZE + Long.bitCount(ones[ones.length - 1]);
        }
        int count = 0;
        for (long word : words) {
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
        forEach(0, words.length * Long.SIZE, action);
    }

    public void fill(boolean bit) {
        words = bit ? ones : zeros;
    }

    public void copy(Plane other) {
        if (other.isUniform()) {
            fill(other.isAll());
        } else if (other != this) {
            System.arraycopy(other.words, 0, takeOwn(), 0, zeros.length);
        }
    }

    /** Becomes, agent by agent, {@code test ? ifOne : ifZero}. Any of the three may be this plane. */
    public void choose(Plane test, Plane ifOne, Plane ifZero) {
        if (test.isUniform() || ifOne.words == ifZero.words) {
            copy(test.isAll() ? ifOne : ifZero);
        } else {
            choose(test.words, ifOne.words, ifZero.words);
        }
    }

    private void choose(long[] test, long[] ifOne, long[] ifZero) {
        long[] result = takeOwn();
        for (int index = 0; index < result.length; index++) {
            result[index] = ifZero[index] ^ (test[index] & (ifOne[index] ^ ifZero[index]));
        }
        settle();
    }

    public void and(Plane one, Plane other) {
        if (one.isUniform() || other.isUniform()) {
            copy(one.isNone() || other.isAll() ? one : other);
        } else {
            choose(one.words, other.words, zeros);
        }
    }

    public void or(Plane one, Plane other) {
        if (one.isUniform() || other.isUniform()) {
            copy(one.isAll() || other.isNone() ? one : other);
        } else {
            choose(one.words, ones, other.words);
        }
    }

    public void andNot(Plane one, Plane other) {
        if (one.isNone() || other.isAll()) {
            fill(false);
        } else if (other.isNone()) {
            copy(one);
        } else {
            choose(other.words, zeros, one.words);
        }
    }

    public void xor(Plane one, Plane other) {
        if (one.isUniform() && other.isUniform()) {
            fill(one.isAll() != other.isAll());
            return;
        }
        long[] first = one.words;
        long[] second = other.words;
        long[] result = takeOwn();
        for (int index = 0; index < result.length; index++) {
            result[index] = first[index] ^ second[index];
        }
        settle();
    }

    /** Lets several threads write at once, each to words of its own. {@link #settle} must follow. */
    public void open() {
        if (isUniform()) {
            long[] shared = words;
            System.arraycopy(shared, 0, takeOwn(), 0, shared.length);
        }
    }

    /** Sets one agent's bit. {@link #settle} must follow. */
    public void set(int agent, long bit) {
        if (!isUniform() || at(agent) != bit) {
            open();
            words[agent >>> 6] ^= (at(agent) ^ bit) << agent;
        }
    }

    /** Sets the bits of the 64 agents that include this one, in an open plane. */
    public void setWord(int agent, long bits) {
        own[agent >>> 6] = bits & ones[agent >>> 6];
    }

    /** Notices if the bits have become all alike. */
    public void settle() {
        long[] alike = words[0] == 0 ? zeros : ones;
        words = Arrays.equals(words, alike) ? alike : words;
    }

    private long[] takeOwn() {
        own = own == UNALLOCATED ? new long[zeros.length] : own;
        words = own;
        return own;
    }
}
