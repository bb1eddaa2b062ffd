package org.clockwheel.experiment;

import java.util.List;
import java.util.OptionalDouble;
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

    /** By nearest rank, since there is nothing to interpolate between a round and never. */
    private Estimate quantiles(ToDoubleFunction<Trial> measure) {
        double[] sorted = trials.stream().mapToDouble(measure).sorted().toArray();
        IntToDoubleFunction at = tenths -> sorted[(int) (((long) tenths * sorted.length + 9) / 10) - 1];
        return new Estimate(at.applyAsDouble(1), at.applyAsDouble(5), at.applyAsDouble(9));
    }
}
