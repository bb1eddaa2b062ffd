package org.clockwheel.check;

import java.util.OptionalLong;

/**
 * How much work a check may do. It counts work and not seconds, so that a seed repeats a check on any machine.
 *
 * @param exact for solving the chain, in arithmetic operations
 * @param search for a search, where one round of one agent, or one step of a rule file, counts as 1
 * @param mostRounds where a trial is given up at the latest
 * @param limit the mean that a search has to tell its slowest start from, by more trials if need be
 */
public record Budget(double exact, double search, long mostRounds, OptionalLong limit) {
    /** About half a minute to solve, or a quarter of one to search, on two cores. */
    public static final Budget FULL = new Budget(6e10, 4e9, Long.MAX_VALUE);

    /** No one trial may take more than this, however large or small the search is. */
    static final double ONE_TRIAL = 1.25e8;

    public Budget(double exact, double search, long mostRounds) {
        this(exact, search, mostRounds, OptionalLong.empty());
    }

    public Budget withExact(double work) {
        return new Budget(work, search, mostRounds, limit);
    }

    public Budget withLimit(long rounds) {
        return new Budget(exact, search, mostRounds, OptionalLong.of(rounds));
    }

    public Budget withSearch(double work) {
        return new Budget(exact, work, mostRounds, limit);
    }

    public Budget withMostRounds(long rounds) {
        return new Budget(exact, search, rounds, limit);
    }
}
