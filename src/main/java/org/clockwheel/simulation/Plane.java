package org.clockwheel.simulation;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.clockwheel.protocol.Register;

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

    /** An agent's value in planes that hold a bit each, lowest first. */
    static long valueAt(Plane[] planes, int agent) {
        long value = planes[0].at(agent);
        for (int bit = 1; bit < planes.length; bit++) {
            value |= planes[bit].at(agent) << bit;
        }
        return value;
    }

    /** Writes planes that hold a bit each, lowest first, into a register of every agent. */
    static void store(Plane[] planes, Register register, Population population) {
        long[] column = population.column(register.word());
        long others = ~(register.mask() << register.shift());
        long firstValue = valueAt(planes, 0) << register.shift();
        Chunks.run(column.length, (first, end) -> {
            for (int agent = first; agent < end; agent++) {
                column[agent] = (column[agent] & others) | firstValue;
            }
            for (int bit = 0; bit < planes.length; bit++) {
                if (!planes[bit].isUniform()) {
                    planes[bit].flipWhereUnlikeFirst(column, first, end, 1L << (register.shift() + bit));
                }
            }
        });
    }

    private void flipWhereUnlikeFirst(long[] column, int first, int end, long flip) {
        for (int start = first; start < end; start += Long.SIZE) {
            for (long unlike = (wordAt(start) ^ -at(0)) & (-1L >>> -Math.min(Long.SIZE, end - start));
                    unlike != 0;
                    unlike &= unlike - 1) {
                column[start + Long.numberOfTrailingZeros(unlike)] ^= flip;
            }
        }
    }

    boolean sameAs(Plane other) {
        return indexMask == other.indexMask && Arrays.equals(words, other.words);
    }

    /** What every agent gets of this plane, which must not be uniform, in the pull with this index. */
    Plane pulled(Pulls pulls, int index) {
        int agents = (int) pulls.agents();
        long[] pulled = wordsFor(agents);
        Chunks.run(agents, (first, end) -> {
            Batch batch = new Batch(pulls);
            for (int start = first; start < end; start += Batch.SIZE) {
                int count = Math.min(Batch.SIZE, end - start);
                batch.draw(start, count, index);
                for (int from = 0; from < count; from += Long.SIZE) {
                    pulled[(start + from) >>> WORD_SHIFT] = gather(batch, from, Math.min(count, from + Long.SIZE));
                }
            }
        });
        return of(pulled, agents);
    }

    private long gather(Batch batch, int from, int end) {
        long bits = 0;
        for (int at = end - 1; at >= from; at--) {
            int sender = batch.sender(at);
            bits = 2 * bits + ((words[sender >>> WORD_SHIFT] >>> sender) & 1);
        }
        return bits;
    }
}
