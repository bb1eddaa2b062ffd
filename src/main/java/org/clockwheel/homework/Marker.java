package org.clockwheel.homework;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.clockwheel.check.Budget;
import org.clockwheel.check.Checker;
import org.clockwheel.check.Finding;
import org.clockwheel.check.Grounds;
import org.clockwheel.check.Solution;
import org.clockwheel.protocol.Entry;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;

/** Holds a rule to an assignment. A student's editor and a teacher's folder get the same mark. */
public final class Marker {
    /** About a second for each search, so that a class is marked in minutes. */
    private static final double SEARCH = 3e8;
    /** A trial is given up at this many times the mean that is allowed. */
    private static final int PATIENCE = 20;

    /** A few seconds of the exact method. Only a close call gets its whole budget. */
    private static final double QUICK_SOLUTION = 6e9;

    private final Assignment assignment;
    private final Condition condition;
    private final Setup setup;
    private final DoubleConsumer progress;
    private final BooleanSupplier cancelled;

    private Marker(
            Assignment assignment,
            Condition condition,
            Setup setup,
            DoubleConsumer progress,
            BooleanSupplier cancelled) {
        this.assignment = assignment;
        this.condition = condition;
        this.setup = setup;
        this.progress = progress;
        this.cancelled = cancelled;
    }

    /**
     * A mistake in the rule is refused as bad input.
     *
     * @param progress gets the share of the work that is done, on any thread
     * @param cancelled makes it throw a {@link java.util.concurrent.CancellationException}
     */
    public static Mark mark(Assignment assignment, Entry rule, DoubleConsumer progress, BooleanSupplier cancelled) {
        assignment.requireMarkable();
        List<Setup> setups = assignment.sizes().stream()
                .map(agents -> assignment.setupOf(rule, agents))
                .toList();
        List<Condition> checks = assignment.conditions().stream()
                .filter(condition -> condition.kind().needsACheck())
                .toList();
        List<Mark.Result> results = new ArrayList<>();
        for (Condition condition : assignment.conditions()) {
            if (!condition.kind().needsACheck()) {
                Optional<Setup> missedIn = setups.stream()
                        .filter(setup -> !Traits.of(setup).meet(condition, assignment.goal()))
                        .findFirst();
                results.add(
                        Mark.Result.unchecked(condition, statusOf(missedIn.isEmpty()), missedIn.orElse(setups.get(0))));
                continue;
            }
            Setup setup = assignment.setupOf(rule, condition.number());
            // A rule for another goal would earn the points of another problem.
            boolean wanted = assignment.hasPoints()
                    ? setup.protocol().goal() == assignment.goal()
                    : results.stream().noneMatch(result -> result.status() == Mark.Status.MISSED);
            DoubleConsumer part = share -> progress.accept((checks.indexOf(condition) + share) / checks.size());
            results.add(
                    wanted
                            ? new Marker(assignment, condition, setup, part, cancelled).check()
                            : Mark.Result.unchecked(condition, Mark.Status.NOT_CHECKED, setup));
        }
        return new Mark(assignment, List.copyOf(results));
    }

    private Mark.Result check() {
        if (condition.kind() == Condition.Kind.PROVE) {
            Solution solution = Checker.solve(setup, Budget.FULL, progress, cancelled);
            return new Mark.Result(
                    condition,
                    statusOf(solution.finding()
                            .filter(found -> found.verdict() == Finding.Verdict.STABILIZES)
                            .isPresent()),
                    setup,
                    solution.finding(),
                    solution instanceof Solution.TooLarge cause ? Optional.of(cause) : Optional.empty());
        }
        Mark.Result first = judged(exactly(QUICK_SOLUTION).orElseGet(this::search));
        return first.status() == Mark.Status.UNDECIDED
                ? exactly(Budget.FULL.exact()).map(this::judged).orElse(first)
                : first;
    }

    /** None if the rule is too large, or its times do not fit the memory. */
    private Optional<Finding> exactly(double work) {
        return Checker.solve(setup, Budget.FULL.withExact(work), progress, cancelled)
                .finding()
                .filter(found -> !(found.grounds() instanceof Grounds.Untimed untimed
                        && untimed.obstacle() == Grounds.Obstacle.TOO_LITTLE_MEMORY));
    }

    private Finding search() {
        Budget budget = Budget.FULL.withSearch(SEARCH);
        OptionalLong rounds = assignment.rounds();
        return Checker.search(
                setup,
                rounds.isPresent()
                        ? budget.withMostRounds(PATIENCE * rounds.getAsLong()).withLimit(rounds.getAsLong())
                        : budget,
                progress,
                cancelled);
    }

    private Mark.Result judged(Finding finding) {
        long limit = assignment.rounds().orElse(Run.of(setup).defaultRoundLimit());
        Mark.Status status = statusOf(finding.worstRounds().orElse(Double.POSITIVE_INFINITY) <= (double) limit);
        if (finding.grounds() instanceof Grounds.TooManyDraws
                || (finding.grounds() instanceof Grounds.Searched search
                        && search.unstabilized() == 0
                        && (search.slowest().isTooCloseTo(limit)
                                || (status == Mark.Status.MET && !search.seenKept())))) {
            status = Mark.Status.UNDECIDED;
        }
        return new Mark.Result(condition, status, setup, Optional.of(finding), Optional.empty());
    }

    private static Mark.Status statusOf(boolean met) {
        return met ? Mark.Status.MET : Mark.Status.MISSED;
    }
}
