package org.clockwheel.experiment;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;

/** A sweep's finished trials, by point. */
public record Results(Sweep sweep, List<Sample> samples) {
    /** A sweep that has not begun. */
    public static Results none(Sweep sweep) {
        return of(sweep, point -> List.of());
    }

    /** Each point's trials must come in the order of their numbers. */
    public static Results of(Sweep sweep, Function<Point, Collection<Trial>> trialsOf) {
        return new Results(
                sweep,
                sweep.points().stream()
                        .map(point -> new Sample(point, List.copyOf(trialsOf.apply(point))))
                        .toList());
    }

    /** The same trials, as part of a sweep with this many of each point. It refuses a number that would drop some. */
    public Results withTrials(int count) {
        int highest = samples.stream()
                .flatMap(sample -> sample.trials().stream())
                .mapToInt(trial -> trial.index() + 1)
                .max()
                .orElse(0);
        if (count < highest) {
            throw new BadInputException(
                    Sweep.TRIALS,
                    "up to " + Words.count(highest, "trial")
                            + " of each point have been played; give at least that many");
        }
        return new Results(sweep.withTrials(count), samples);
    }

    public boolean isComplete() {
        return finished() == sweep.totalTrials();
    }

    public int finished() {
        return samples.stream().mapToInt(sample -> sample.trials().size()).sum();
    }

    public long unstabilized() {
        return samples.stream().mapToLong(Sample::unstabilized).sum();
    }

    /** Says how many trials there are, and how many of them did not stabilize. */
    public String tally() {
        String stopped = finished() < sweep.totalTrials() ? " of " + Words.number(sweep.totalTrials()) : "";
        return Words.number(finished()) + stopped + " trials; "
                + (unstabilized() == 0 ? "all stabilized" : Words.number(unstabilized()) + " did not stabilize");
    }
}
