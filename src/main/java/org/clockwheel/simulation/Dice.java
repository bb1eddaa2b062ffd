package org.clockwheel.simulation;

import org.clockwheel.simulation.internal.random.SplitMix;

/**
 * All of a run's randomness, as pure functions of the seed. Nothing is used up by looking, and order does not matter.
 * Saved runs replay through these functions, so their values must never change.
 */
public record Dice(long key) {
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
        CORRUPTION,
        GARBLE,
        SLEEP,
        /** A rule's own random numbers. */
        RULE,
        /** The search for a worst start. */
        SEARCH,
        /** The seeds of a run's other futures. */
        FUTURES
    }

    public static Dice of(long seed, Purpose purpose) {
        return new Dice(SplitMix.mix(seed)).at(purpose.ordinal());
    }

    /** Independent dice for one round, agent or register. */
    public Dice at(long index) {
        return new Dice(bits(index));
    }

    /** The index-th output of SplitMix64 started at this key. */
    public long bits(long index) {
        return numbers().bits(index);
    }

    /** Uniform on 0 to {@code bound − 1}. */
    public long below(long bound) {
        return numbers().below(bound);
    }

    SplitMix numbers() {
        return new SplitMix(key);
    }
}
