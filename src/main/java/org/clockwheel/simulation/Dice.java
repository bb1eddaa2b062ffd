package org.clockwheel.simulation;

import java.util.BitSet;

/**
 * All of a run's randomness, as pure functions of the seed. Nothing is used up by looking, and order does not matter.
 * Saved runs replay through these functions, so their values must never change.
 */
public record Dice(long key) {
    static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    /** What the dice are thrown for. New purposes go at the end. */
    public enum Purpose {
        PULLS,
        START,
        ROLES,
        FAULT,
        NOISE,
        LIES,
        TRIALS,
        CENSUS,
        CORRUPTION
    }

    public static Dice of(long seed, Purpose purpose) {
        return new Dice(mix(seed)).at(purpose.ordinal());
    }

    /** Independent dice for one round, agent or register. */
    public Dice at(long index) {
        return new Dice(bits(index));
    }

    /** The index-th output of SplitMix64 started at this key. */
    public long bits(long index) {
        return mix(unmixed(index));
    }

    long unmixed(long index) {
        return key + (index + 1) * GOLDEN_GAMMA;
    }

    /** Uniform on 0 to {@code bound − 1}, by rejection. */
    public long below(long bound) {
        long accepted = Long.MAX_VALUE - Long.MAX_VALUE % bound;
        for (int attempt = 0; ; attempt++) {
            long value = bits(attempt) >>> 1;
            if (value < accepted) {
                return value % bound;
            }
        }
    }

    /** A uniform subset of 0 to {@code size − 1}, by Floyd's algorithm. */
    BitSet subset(int count, int size) {
        BitSet chosen = new BitSet(size);
        for (int top = size - count; top < size; top++) {
            int pick = (int) at(top).below(top + 1L);
            chosen.set(chosen.get(pick) ? top : pick);
        }
        return chosen;
    }

    /** A uniform subset of the given set. */
    BitSet subset(int count, BitSet among) {
        BitSet ranks = subset(count, among.cardinality());
        BitSet chosen = new BitSet();
        int member = -1;
        for (int rank = 0; rank < ranks.length(); rank++) {
            member = among.nextSetBit(member + 1);
            if (ranks.get(rank)) {
                chosen.set(member);
            }
        }
        return chosen;
    }

    static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
