package org.clockwheel.experiment;

import java.util.List;
import org.clockwheel.text.Words;

/** A sweep's finished trials, by point. */
public record Results(Sweep sweep, List<Sample> samples) {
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
