package org.clockwheel.protocol;

/** The integer arithmetic that the rules share. */
public final class Bits {
    private Bits() {}

    /** ⌈log₂ x⌉, for x ≥ 1. */
    public static int lg(long x) {
        return Long.SIZE - Long.numberOfLeadingZeros(x - 1);
    }

    public static long bit(long word, long index) {
        return (word >>> index) & 1;
    }

    public static long withBit(long word, long index, long value) {
        return (word & ~(1L << index)) | (value << index);
    }

    public static long low(long word, int width) {
        return word & ((1L << width) - 1);
    }

    /** {@code x mod modulus} for x ≥ 0, without a division where the modulus is a power of two. */
    public static long mod(long x, long modulus) {
        return (modulus & (modulus - 1)) == 0 ? x & (modulus - 1) : x % modulus;
    }

    public static long majority(long a, long b, long c) {
        return (a & b) | (a & c) | (b & c);
    }

    /** If {@code x · powerOfTwo} is only read modulo {@code modulus}, x only matters modulo the result. */
    public static long quotientModulus(long modulus, long powerOfTwo) {
        return modulus / Math.min(Long.lowestOneBit(modulus), powerOfTwo);
    }
}
