package org.clockwheel.check;

import java.util.Optional;
import java.util.OptionalLong;

/** The facts that a verdict rests on. */
public sealed interface Grounds {
    /** A proof that the rule stabilizes from every start. */
    sealed interface Success extends Grounds {
        long configurations();

        /** Whether the sources' bits were also tried flipped. */
        boolean bothWays();
    }

    /** The proof, with the expected rounds from the slowest start. */
    record Timed(long configurations, boolean bothWays, double worstRounds) implements Success {}

    /** The proof, where the rounds could not be computed. */
    record Untimed(long configurations, boolean bothWays, Obstacle obstacle) implements Success {}

    /** Why the rounds could not be computed. */
    enum Obstacle {
        TOO_SLOW,
        TOO_LITTLE_MEMORY
    }

    /** A proof that the rule fails from some start. */
    sealed interface Failure extends Grounds {}

    /** No configuration of the whole chain keeps the goal for good. */
    record NoneSafe(long configurations) implements Failure {}

    /** So many configurations of the whole chain have no way to a safe one. */
    record Doomed(long doomed, long configurations) implements Failure {}

    /** Consensus on this value never lasts. */
    record ValueNeverKept(long value) implements Failure {}

    /** In every state, an agent that pulls only itself spoils the goal. */
    record SpoiltAlone() implements Failure {}

    /** The start only leads to states that miss the goal. If it is frozen, no agent ever leaves its state. */
    record Trap(boolean frozen) implements Failure {}

    /**
     * A search that found no failure, which proves nothing.
     *
     * @param roundLimit where a trial was given up, at the earliest
     * @param seenKept false if an agent that pulls only itself goes through too many states to see whether it keeps the goal
     * @param withFewerAgents the exact answer for a smaller population, if there is one
     */
    record Searched(
            int starts,
            Sample slowest,
            Sample random,
            long roundLimit,
            Optional<Finding> withFewerAgents,
            boolean seenKept)
            implements Grounds {
        public int unstabilized() {
            return slowest.unstabilized() + random.unstabilized();
        }

        public int trials() {
            return slowest.trials() + random.trials();
        }
    }

    /** In no state that was tried does an agent that pulls only itself keep the goal, or this value of a consensus. */
    record NotSeenKept(OptionalLong value) implements Grounds {}

    /** The rule's random numbers fall in too many ways to see whether any state keeps the goal. */
    record TooManyDraws() implements Grounds {}

    /** The rule takes so many steps that no search fits the budget. */
    record TooCostly() implements Grounds {}

    /** The rounds that some trials took. One that did not stabilize counts as taking the limit.
     *
     * @param error the standard error of the mean
     */
    record Sample(int trials, double mean, double error, int unstabilized) {
        /** Whether chance could have put the mean on this side of a limit. Few trials say little of their own error. */
        public boolean isTooCloseTo(long limit) {
            return unstabilized == 0 && Math.abs(mean - (double) limit) < (3 + 20.0 / trials) * error;
        }

        boolean isClearlySlowerThan(Sample other) {
            return mean - error > other.mean + other.error;
        }
    }
}
