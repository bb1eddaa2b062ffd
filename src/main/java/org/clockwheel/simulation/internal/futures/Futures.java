package org.clockwheel.simulation.internal.futures;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The futures that have been played so far.
 *
 * @param own how the run itself goes on, once that is known
 * @param finished in the order of their numbers
 */
public record Futures(Question question, Optional<Future> own, List<Future> finished) {
    public static Futures none(Question question) {
        return new Futures(question, Optional.empty(), List.of());
    }

    public boolean isComplete() {
        return own.isPresent() && finished.size() == question.count();
    }

    public long unstabilized() {
        return finished.stream().filter(future -> !future.stabilized()).count();
    }

    /** How many stabilized in an earlier round than this one. */
    public long fasterThan(Future other) {
        return finished.stream()
                .filter(future -> future.lateness() < other.lateness())
                .count();
    }

    public long slowerThan(Future other) {
        return finished.stream()
                .filter(future -> future.lateness() > other.lateness())
                .count();
    }

    /** One that did not stabilize, if there is any. Of equals it is the first. */
    public Optional<Future> slowest() {
        return finished.stream()
                .max(Comparator.comparingLong(Future::lateness)
                        .thenComparing(Future::number, Comparator.reverseOrder()));
    }

    /** By nearest rank. */
    public Optional<Future> median() {
        return finished.stream()
                .sorted(Comparator.comparingLong(Future::lateness))
                .skip(Math.max(0, finished.size() - 1) / 2)
                .findFirst();
    }

    /** The rounds that it took from the last fault, or from the start. */
    public OptionalLong roundsOf(Future future) {
        return future.stabilizedAt().stream()
                .map(round -> round - question.run().lastFaultRound())
                .findFirst();
    }

    /** How often each value won a consensus. */
    public SortedMap<Long, Integer> wins() {
        SortedMap<Long, Integer> wins = new TreeMap<>();
        finished.forEach(future -> future.winner().ifPresent(value -> wins.merge(value, 1, Integer::sum)));
        return wins;
    }
}
