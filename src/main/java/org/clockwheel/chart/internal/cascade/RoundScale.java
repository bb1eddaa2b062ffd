package org.clockwheel.chart.internal.cascade;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.internal.Plotted;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Periods;
import org.clockwheel.story.Recovery;
import org.clockwheel.story.Row;

/**
 * Where each round lies along the cascade, from 0 to 1. What follows the latest fault gets most of the room.
 *
 * @param origin the round of that fault, or {@code first}
 * @param settled the round soon after the recovery from which the rest is squeezed, or {@code last}
 * @param stretched whether the first rounds after the start and after that fault are widened, so that fast counters
 *     can be seen. Half the width is logarithmic and half linear, so the slow ones are not squeezed either
 */
record RoundScale(double first, double origin, double settled, double last, boolean stretched) {
    private static final double MOST_BEFORE_FAULT = 0.25;
    private static final double LEAST_AFTER_FAULT = 0.2;
    private static final double LEAST_FOR_RECOVERY = 0.55;
    private static final long LONG_RUN = 60;

    /** For so many rounds there is little to show after a fault, so the past keeps more room. */
    private static final long FRESH = 10;

    private static final double MOST_BEFORE_FRESH_FAULT = 0.5;

    static RoundScale of(Snapshot snapshot, List<Row> rows, Viewing viewing, Look look) {
        look.finish().plotted().heed(Plotted.Choice.X_RANGE);
        if (look.finish().across().hasRange()) {
            double[] ends = look.finish().across().ends(0, snapshot.furthestRound() + 1.0);
            return new RoundScale(ends[0], ends[0], ends[1], ends[1], false);
        }
        if (viewing.zoom().isPresent()) {
            return new RoundScale(
                    viewing.zoom().get().first(),
                    viewing.zoom().get().first(),
                    viewing.zoom().get().last(),
                    viewing.zoom().get().last(),
                    false);
        }
        long played = snapshot.furthestRound();
        long fault = snapshot.run().faults().stream()
                .mapToLong(Fault::round)
                .filter(round -> round <= played)
                .max()
                .orElse(0);
        long wanted = Math.max(
                look.print() || look.isForSlides()
                        ? played
                        : Math.max(played, snapshot.run().lastFaultRound()),
                // With room for its label.
                Periods.awaitedEnd(snapshot).stream()
                        .map(end -> end + (end - fault) / 3)
                        .findFirst()
                        .orElse(0));
        long length = look.print() ? Math.max(10, wanted - fault + 1) : TimeScale.roundedUp(wanted - fault + 1);
        List<Row> counters =
                rows.stream().filter(row -> row.kind() == Row.Kind.COUNTER).toList();
        boolean hurt = counters.size() > 1
                && counters.get(0).history(snapshot).stream()
                        .anyMatch(span ->
                                span.last() >= fault && span.low(counters.get(0).column()) < 1);
        boolean linear = viewing.scale() == TimeScale.LINEAR;
        long trouble = Recovery.lastTrouble(snapshot);
        double recovery = Math.ceil(1.15 * (double) (trouble - fault + 2));
        boolean squeezed = !linear
                && trouble >= fault
                && trouble < played
                && length > LONG_RUN
                && recovery < LEAST_FOR_RECOVERY * (double) length;
        double shown = squeezed ? recovery : (double) length;
        return new RoundScale(
                0,
                linear ? 0 : (double) fault,
                (double) fault + shown,
                (double) (fault + length),
                !linear && hurt && shown > LONG_RUN);
    }

    boolean isEven() {
        return !stretched && !squeezesThePast() && settled == last;
    }

    /** Whether what came before the fault is drawn narrower than what follows it. */
    boolean squeezesThePast() {
        return origin > first
                && (stretched
                        || settled < last
                        || last - origin
                                < (last - origin > LONG_RUN ? LEAST_FOR_RECOVERY : LEAST_AFTER_FAULT) * (last - first));
    }

    /** Whether the rounds after the recovery are drawn much narrower than its own. */
    boolean squeezesTheRest() {
        return settled - origin < LEAST_AFTER_FAULT * (last - origin);
    }

    double fraction(double round) {
        double even = (origin - first) / (last - first);
        double before = squeezesThePast()
                ? Math.min(last - origin <= FRESH ? MOST_BEFORE_FRESH_FAULT : MOST_BEFORE_FAULT, even)
                : even;
        double within = Math.max(first, Math.min(last, round));
        if (within < origin) {
            return before * part(within - first, origin - first);
        }
        double recovery = settled < last ? LEAST_FOR_RECOVERY : 1;
        return before
                + (1 - before)
                        * (within <= settled
                                ? recovery * part(within - origin, settled - origin)
                                : recovery + (1 - recovery) * (within - settled) / (last - settled));
    }

    private double part(double age, double length) {
        return stretched ? (age / length + Math.log1p(age / 4) / Math.log1p(length / 4)) / 2 : age / length;
    }

    /** The share of the whole width that one round takes at a place. */
    double roundWidthAt(double fraction) {
        double round = Math.min(last - 1, (double) roundAt(fraction));
        return fraction(round + 1) - fraction(round);
    }

    /** The round that takes up a place. */
    long roundAt(double fraction) {
        long low = (long) first;
        long high = (long) last;
        while (low < high) {
            long middle = (low + high + 1) / 2;
            if (fraction((double) middle) <= fraction) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Rounds worth a number, the most telling first. */
    DoubleStream ticks() {
        DoubleStream decades = DoubleStream.iterate(10, age -> stretched && age < settled - origin, age -> 10 * age)
                .map(age -> origin + age);
        return Stream.of(
                        DoubleStream.of(origin, first),
                        decades,
                        roundNumbers(origin, settled),
                        roundNumbers(settled, last))
                .flatMapToDouble(Function.identity());
    }

    private static DoubleStream roundNumbers(double from, double to) {
        double step = Math.pow(10, Math.floor(Math.log10(to - from)));
        return DoubleStream.of(5 * step, step, step / 2)
                .map(size -> size * (to - from < 2.6 * step || size >= step ? 1 : 2))
                .filter(size -> size >= 1)
                .flatMap(size -> DoubleStream.iterate(
                        Math.ceil(from / size) * size, round -> round < to, round -> round + size));
    }
}
