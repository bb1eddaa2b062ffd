package org.clockwheel.simulation;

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
                Chunks.PARALLEL.run(product.length, (first, end) -> {
                    for (int agent = first; agent < end; agent++) {
                        product[agent] = (int) (Integer.toUnsignedLong(source[agent]) * factor % times.modulus);
                    }
                });
                scaled = of(product, times.modulus);
            }
            return scaled.plus(times.offset * factor);
        }
    }
}
