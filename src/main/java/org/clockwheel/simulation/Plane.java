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
        Chunks.run(agents, (first, end) -> {
            for (int agent = first; agent < end; agent++) {
                words[agent >>> WORD_SHIFT] |= bits.applyAsLong(agent) << agent;
            }
        });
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

    /** A word with a bit for each of so many agents, or for 64 if there are more. */
    static long lowest(int agents) {
        return -1L >>> -Math.min(Long.SIZE, agents);
    }

    boolean sameAs(Plane other) {
        return indexMask == other.indexMask && Arrays.equals(words, other.words);
    }

    /** The bits that some of a batch's agents pull from this plane, which must not be uniform. */
    long gather(Batch batch, int from, int end) {
        long bits = 0;
        for (int at = end - 1; at >= from; at--) {
            int sender = batch.sender(at);
            bits = 2 * bits + ((words[sender >>> WORD_SHIFT] >>> sender) & 1);
        }
        return bits;
    }
}
