package org.clockwheel.homework;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.clockwheel.check.Finding;
import org.clockwheel.check.Solution;
import org.clockwheel.simulation.Setup;

/** How a rule stands with each condition of an assignment. */
public record Mark(Assignment assignment, List<Result> results) {
    /** Checks are costly, so without points none is made once a condition has been missed. */
    public enum Status {
        MET,
        MISSED,
        /** The check could not tell. That is no pass, and the teacher is told. */
        UNDECIDED,
        NOT_CHECKED
    }

    /**
     * How it stands with one of them.
     *
     * @param setup where the condition was missed, or else where it was last tested
     * @param finding what a check found
     * @param tooLarge why a rule that had to be proved has no finding
     */
    public record Result(
            Condition condition,
            Status status,
            Setup setup,
            Optional<Finding> finding,
            Optional<Solution.TooLarge> tooLarge) {
        static Result unchecked(Condition condition, Status status, Setup setup) {
            return new Result(condition, status, setup, Optional.empty(), Optional.empty());
        }
    }

    public boolean passed() {
        return firstMissed().isEmpty();
    }

    /** The first condition that it misses, or else the first that is undecided. */
    public Optional<Result> firstMissed() {
        return first(Status.MISSED).or(() -> first(Status.UNDECIDED));
    }

    private Optional<Result> first(Status status) {
        return results.stream().filter(result -> result.status() == status).findFirst();
    }

    /** Whether a teacher who looks at it might give it more. */
    public boolean needsALook() {
        return first(Status.UNDECIDED).isPresent()
                && (assignment.hasPoints() || first(Status.MISSED).isEmpty());
    }

    /** Without points in the assignment, 1 for a pass. */
    public BigDecimal points() {
        if (!assignment.hasPoints()) {
            return passed() ? BigDecimal.ONE : BigDecimal.ZERO;
        }
        return results.stream()
                .filter(result -> result.status() == Status.MET)
                .map(result -> result.condition().points())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The finding that a student should look at: that of the first check that is not met, or else of the last. */
    public Optional<Finding> telling() {
        return results.stream()
                .filter(result -> result.status() != Status.MET)
                .flatMap(result -> result.finding().stream())
                .findFirst()
                .or(() -> deciding().finding());
    }

    /** The condition that was missed first, or else the last one. */
    public Result deciding() {
        return firstMissed().orElse(results.get(results.size() - 1));
    }
}
