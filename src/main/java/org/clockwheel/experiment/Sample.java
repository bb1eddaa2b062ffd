package org.clockwheel.experiment;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.interval.BinomialConfidenceInterval;
import org.apache.commons.statistics.interval.Interval;

/** The finished trials of one point, and their statistics. */
public record Sample(Point point, List<Trial> trials) {
    /** A middle value and the band round it. */
    public record Estimate(double low, double middle, double high) {}

    public long unstabilized() {
        return trials.stream().filter(trial -> trial.stabilizedAt().isEmpty()).count();
    }

    /** The median and the 10 % and 90 % quantiles. A trial that did not stabilize counts as infinitely slow. */
    public Estimate rounds() {
        return quantiles(trial ->
                trial.stabilizedAt().isPresent() ? trial.stabilizedAt().getAsLong() : Double.POSITIVE_INFINITY);
    }

    public Estimate agreement() {
        return quantiles(Trial::agreement);
    }

    /** The share that stabilized, with Wilson's 95 % interval. */
    public Estimate success() {
        int successes = trials.size() - (int) unstabilized();
        Interval interval = BinomialConfidenceInterval.WILSON_SCORE.fromErrorRate(trials.size(), successes, 0.05);
        return new Estimate(interval.getLowerBound(), (double) successes / trials.size(), interval.getUpperBound());
    }

    /** The mean stabilization round, which only exists if every trial stabilized. */
    public OptionalDouble mean() {
        return unstabilized() > 0
                ? OptionalDouble.empty()
                : trials.stream()
                        .mapToLong(trial -> trial.stabilizedAt().orElseThrow())
                        .average();
    }

    /** By nearest rank, since a trial that never stabilized cannot be interpolated. */
    private Estimate quantiles(ToDoubleFunction<Trial> measure) {
        SortedMap<Double, Integer> counts = new TreeMap<>();
        trials.forEach(trial -> counts.merge(measure.applyAsDouble(trial), 1, Integer::sum));
        IntToDoubleFunction at = tenths -> valueOfRank(counts, ((long) tenths * trials.size() + 9) / 10);
        return new Estimate(at.applyAsDouble(1), at.applyAsDouble(5), at.applyAsDouble(9));
    }

    private static double valueOfRank(SortedMap<Double, Integer> counts, long rank) {
        long passed = 0;
        for (Map.Entry<Double, Integer> value : counts.entrySet()) {
            passed += value.getValue();
            if (passed >= rank) {
                return value.getKey();
            }
        }
        throw new IllegalStateException("a sample with no trial has no quantiles");
    }
}
