package org.clockwheel.simulation;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** One bit for every agent. It never changes, and takes no room when all the bits are alike. */
final class Plane {
    static final Plane ZEROS = new Plane(new long[] {0}, 0);
    static final Plane ONES = new Plane(new long[] {-1}, 0);

    private static final int WORD_SHIFT = 6;

    private final long[] words;
    /** 0 in a uniform plane, whose one word then stands for all. */
    private final int indexMask;

    private Plane(long[] words, int indexMask) {
        this.words = words;
        this.indexMask = indexMask;
    }

    static long[] wordsFor(int agents) {
        return new long[(agents + Long.SIZE - 1) >>> WORD_SHIFT];
    }

    static Plane of(long bit) {
        return bit == 0 ? ZEROS : ONES;
    }

    /** Takes over words whose bits past the last agent are 0. */
    static Plane of(long[] words, int agents) {
        long ones = 0;
        for (long word : words) {
            ones += Long.bitCount(word);
        }
        return ones == 0 ? ZEROS : ones == agents ? ONES : new Plane(words, -1);
    }

    static Plane of(IntToLongFunction bits, int agents) {
        long[] words = wordsFor(agents);
        for (int agent = 0; agent < agents; agent++) {
            words[agent >>> WORD_SHIFT] |= bits.applyAsLong(agent) << agent;
        }
        return of(words, agents);
    }

    boolean isUniform() {
        return indexMask == 0;
    }

    /** The bits of the 64 agents that include this one. */
    long wordAt(int agent) {
        return words[(agent >>> WORD_SHIFT) & indexMask];
    }

    long at(int agent) {
        return (wordAt(agent) >>> agent) & 1;
    }

    /** An agent's value in planes that hold a bit each, lowest first. */
    static long valueAt(Plane[] planes, int agent) {
        long value = 0;
        for (int bit = 0; bit < planes.length; bit++) {
            value |= planes[bit].at(agent) << bit;
        }
        return value;
    }

    boolean sameAs(Plane other) {
        return indexMask == other.indexMask && Arrays.equals(words, other.words);
    }

    /** What every agent gets of this plane in each of two pulls. */
    Plane[] pulled(Pulls pulls, int firstIndex, int secondIndex, int agents) {
        if (isUniform()) {
            return new Plane[] {this, this};
        }
        long[] first = wordsFor(agents);
        long[] second = wordsFor(agents);
        boolean paired = firstIndex == 0 && secondIndex == 1;
        Chunks.PARALLEL.run(agents, (from, end) -> {
            for (int start = from; start < end; start += Long.SIZE) {
                long one = 0;
                long other = 0;
                for (int agent = start; agent < Math.min(end, start + Long.SIZE); agent++) {
                    long hash = pulls.hash(agent, firstIndex);
                    int a = pulls.target(hash, firstIndex);
                    int b = pulls.target(paired ? hash : pulls.hash(agent, secondIndex), secondIndex);
                    one |= ((words[a >>> WORD_SHIFT] >>> a) & 1) << agent;
                    other |= ((words[b >>> WORD_SHIFT] >>> b) & 1) << agent;
                }
                first[start >>> WORD_SHIFT] = one;
                second[start >>> WORD_SHIFT] = other;
            }
        });
        return new Plane[] {of(first, agents), of(second, agents)};
    }
}
