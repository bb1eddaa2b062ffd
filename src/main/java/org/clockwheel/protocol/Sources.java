package org.clockwheel.protocol;

import java.util.OptionalLong;

/** How many honest sources hold each bit. */
public record Sources(long ones, long zeros) {
    public static final Sources NONE = new Sources(0, 0);

    /** The bit that everyone should come to output; empty with no source or a tie. */
    public OptionalLong majority() {
        return ones == zeros ? OptionalLong.empty() : OptionalLong.of(ones > zeros ? 1 : 0);
    }

    public long total() {
        return ones + zeros;
    }

    public long margin() {
        return Math.abs(ones - zeros);
    }
}
