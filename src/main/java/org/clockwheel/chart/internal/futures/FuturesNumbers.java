package org.clockwheel.chart.internal.futures;

import java.util.DoubleSummaryStatistics;
import java.util.stream.LongStream;
import org.clockwheel.chart.internal.Finish;
import org.clockwheel.chart.internal.Plotted;
import org.clockwheel.protocol.Lists;
import org.clockwheel.simulation.internal.futures.Future;

/** Takes down the curves and the bars of the futures. */
final class FuturesNumbers {
    static final String THIS_RUN = "this run";

    private FuturesNumbers() {}

    static void note(FuturesLayout layout, long[] rounds, Finish finish) {
        Plotted numbers = finish.plotted();
        if (!numbers.isWanted()) {
            return;
        }
        for (Future future : Lists.join(layout.futures.own().stream().toList(), layout.drawn())) {
            String name = future.number() == 0 ? finish.nameOf(THIS_RUN) : "future " + future.number();
            LongStream.of(rounds)
                    .forEach(round ->
                            numbers.add(name, (double) round, future.curve().at(round)));
        }
        for (FuturesLayout.Bar bar : layout.allBars()) {
            DoubleSummaryStatistics ends = bar.blocks().stream()
                    .map(block -> block.future().stabilizedAt())
                    .mapToDouble(end -> end.isPresent() ? (double) end.getAsLong() : Double.POSITIVE_INFINITY)
                    .summaryStatistics();
            numbers.add("futures that stabilize", ends.getMin(), bar.blocks().size());
        }
    }
}
