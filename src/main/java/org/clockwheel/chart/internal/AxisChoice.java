package org.clockwheel.chart.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;

/** What a user has said about one axis of a figure. What is left out is chosen as usual. */
public record AxisChoice(OptionalDouble from, OptionalDouble to, Optional<Boolean> logarithmic) {
    public static final AxisChoice USUAL =
            new AxisChoice(OptionalDouble.empty(), OptionalDouble.empty(), Optional.empty());

    public boolean hasRange() {
        return from.isPresent() || to.isPresent();
    }

    /** The lower and the upper end, with these in place of any that are left out. */
    public double[] ends(double usualFrom, double usualTo) {
        double[] ends = {from.orElse(usualFrom), to.orElse(usualTo)};
        if (ends[0] >= ends[1]) {
            throw new BadInputException("an axis would run from " + Words.decimal(ends[0]) + " to "
                    + Words.decimal(ends[1]) + "; give both ends of its range");
        }
        return ends;
    }
}
