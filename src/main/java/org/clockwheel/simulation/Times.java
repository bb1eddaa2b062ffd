package org.clockwheel.simulation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Every agent's time on a clock, as a head start of its own plus an offset that all share. It never changes. */
final class Times {
    private static final int[] NO_HEAD_STARTS = {0};

    /** For a rule that reads no clock. */
    static final Times NONE = uniform(0, 1);

    private final int[] headStarts;
    /** 0 when no agent has a head start of its own. */
    private final int indexMask;

    private final long offset;
    private final long modulus;

    private Times(int[] headStarts, long offset, long modulus) {
        this.headStarts = headStarts;
        indexMask = headStarts.length == 1 ? 0 : -1;
        this.offset = offset;
        this.modulus = modulus;
    }

    static Times uniform(long time, long modulus) {
        return new Times(NO_HEAD_STARTS, time, modulus);
    }

    /** Takes over the array, whose values are unsigned. */
    static Times of(int[] times, long modulus) {
        for (int time : times) {
            if (time != times[0]) {
                return new Times(times, 0, modulus);
            }
        }
        return uniform(Integer.toUnsignedLong(times[0]), modulus);
    }

    boolean isUniform() {
        return indexMask == 0;
    }

    long at(int agent) {
        long time = Integer.toUnsignedLong(headStarts[agent & indexMask]) + offset - modulus;
        return time + (modulus & (time >> (Long.SIZE - 1)));
    }

    /** The times of consecutive agents, for a modulus that fits an int. */
    void fill(int firstAgent, int[] times) {
        if (isUniform()) {
            Arrays.fill(times, (int) offset);
            return;
        }
        System.arraycopy(headStarts, firstAgent, times, 0, times.length);
        int lap = (int) modulus;
        int ahead = (int) offset - lap;
        for (int at = 0; at < times.length; at++) {
            int time = times[at] + ahead;
            times[at] = time + (lap & (time >> (Integer.SIZE - 1)));
        }
    }

    Times plus(long rounds) {
        return new Times(headStarts, (offset + rounds) % modulus, modulus);
    }

    /** Multiplies times by a factor. It keeps the scaled head starts, which change far less often than the offset. */
    static final class Scaler {
        private final long factor;
        private int[] source = NO_HEAD_STARTS;
        private @Nullable Times scaled;

        Scaler(long factor) {
            this.factor = factor;
        }

        Times scale(Times times) {
            // Arrays are never written again, so the same array means the same head starts.
            if (scaled == null || source != times.headStarts) {
                source = times.headStarts;
                int[] product = new int[source.length];
                Chunks.run(product.length, (first, end) -> {
                    multiply(product, first, end, times.modulus);
                });
                scaled = of(product, times.modulus);
            }
            return scaled.plus(times.offset * factor);
        }

        /** The factor is a power of two, and doubling is far cheaper than a division. */
        private void multiply(int[] product, int first, int end, long modulus) {
            if (modulus > Integer.MAX_VALUE / 2) {
                for (int agent = first; agent < end; agent++) {
                    product[agent] = (int) (Integer.toUnsignedLong(source[agent]) * factor % modulus);
                }
                return;
            }
            System.arraycopy(source, first, product, first, end - first);
            int lap = (int) modulus;
            for (long done = 1; done < factor; done *= 2) {
                for (int agent = first; agent < end; agent++) {
                    int doubled = product[agent] + product[agent] - lap;
                    product[agent] = doubled + (lap & (doubled >> (Integer.SIZE - 1)));
                }
            }
        }
    }
}
