package org.clockwheel.chart.internal.cascade;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Periods;
import org.clockwheel.story.Row;

/**
 * Where each round lies along the cascade, from 0 to 1. What follows the latest fault gets most of the room.
 *
 * @param origin the round of that fault, or {@code first}
 * @param stretched whether the first rounds after the start and after that fault are widened, so that fast counters
 *     can be seen. Half the width is logarithmic and half linear, so the slow ones are not squeezed either
 */
record RoundScale(double first, double origin, double last, boolean stretched) {
    private static final double MOST_BEFORE_FAULT = 0.25;
    private static final double LEAST_AFTER_FAULT = 0.2;
    private static final long LONG_RUN = 60;

    static RoundScale of(Snapshot snapshot, List<Row> rows, Viewing viewing, Look look) {
        if (viewing.zoom().isPresent()) {
            return new RoundScale(
                    viewing.zoom().get().first(),
                    viewing.zoom().get().first(),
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
                awaitedEnd(snapshot).stream()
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
        return new RoundScale(
                0, linear ? 0 : (double) fault, (double) (fault + length), !linear && hurt && length > LONG_RUN);
    }

    /** The end of the period, while the outputs may be waiting for it. */
    static OptionalLong awaitedEnd(Snapshot snapshot) {
        boolean waiting = !snapshot.verdict().stability().legal();
        return waiting ? Periods.nextEnd(snapshot) : OptionalLong.empty();
    }

    boolean isEven() {
        return !stretched && !squeezesThePast();
    }

    /** Whether what came before the fault is drawn narrower than what follows it. */
    boolean squeezesThePast() {
        return origin > first && (stretched || last - origin < LEAST_AFTER_FAULT * (last - first));
    }

    double fraction(double round) {
        double even = (origin - first) / (last - first);
        double before = squeezesThePast() ? Math.min(MOST_BEFORE_FAULT, even) : even;
        double within = Math.max(first, Math.min(last, round));
        return within < origin
                ? before * part(within - first, origin - first)
                : before + (1 - before) * part(within - origin, last - origin);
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
        double step = Math.pow(10, Math.floor(Math.log10(last - origin)));
        DoubleStream decades = DoubleStream.iterate(10, age -> stretched && age < last - origin, age -> 10 * age)
                .map(age -> origin + age);
        DoubleStream even = DoubleStream.of(5 * step, step, step / 2)
                .map(size -> size * (last - origin < 2.6 * step || size >= step ? 1 : 2))
                .filter(size -> size >= 1)
                .flatMap(size -> DoubleStream.iterate(
                        Math.ceil(origin / size) * size, round -> round < last, round -> round + size));
        return Stream.of(DoubleStream.of(origin, first), decades, even).flatMapToDouble(Function.identity());
    }
}
