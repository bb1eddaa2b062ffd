package org.clockwheel.chart.internal.proof;

import java.util.List;
import java.util.stream.IntStream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.plot.LineChart;
import org.clockwheel.chart.internal.plot.Rounds;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.history.Span;
import org.clockwheel.simulation.insight.Evidence;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Faults;
import org.clockwheel.story.Provable;

/** What the proofs about one counter share: which counter it is, its samples, and the rounds that are worth showing. */
abstract sealed class CounterProof permits BitsProof, FilingProof {

    final Snapshot snapshot;
    private final Viewing viewing;
    final Protocol protocol;
    final int index;
    final Layer layer;
    private final List<Evidence.Columns> allColumns;
    final Evidence.Columns columns;
    final List<Span> samples;

    /** @param relaysOnly whether the counter must be a compiler's */
    CounterProof(Snapshot snapshot, Viewing viewing, boolean relaysOnly) {
        this.snapshot = snapshot;
        this.viewing = viewing;
        protocol = snapshot.protocol();
        List<Integer> choices = Provable.counters(protocol, relaysOnly);
        int awaited = snapshot.tableau().awaitedTrack();
        index = viewing.counter().stream()
                .filter(choices::contains)
                .findFirst()
                .orElse(choices.contains(awaited) ? awaited : choices.get(relaysOnly ? 0 : choices.size() - 1));
        layer = protocol.layers().get(index);
        allColumns = Evidence.Columns.of(protocol.layers());
        columns = allColumns.get(index);
        samples = snapshot.evidence().counters();
    }

    String name() {
        return protocol.layers().size() == 1
                ? "the clock"
                : "counter " + layer.register().symbol();
    }

    boolean votesByTurns() {
        return Level.owning(protocol, layer.register()).orElseThrow().votesByTurns();
    }

    /** From the latest fault until a little after this counter agreed, since a fast counter is done in a blink of the run. */
    Rounds rounds() {
        long origin = Faults.origin(snapshot);
        long end = samples.stream()
                .filter(span -> span.first() > origin && span.low(columns.agreement()) == 1)
                .mapToLong(Span::first)
                .findFirst()
                .orElse(snapshot.furthestRound());
        // Bits that take turns only do so once the faster counters agree.
        long start = votesByTurns()
                ? samples.stream()
                        .filter(span -> span.first() > origin && span.first() < end && fasterAgree(span))
                        .mapToLong(Span::first)
                        .findFirst()
                        .orElse(origin)
                : origin;
        long first = Math.max(origin, start - (end - start) / 10);
        long last = !votesByTurns() && snapshot.furthestRound() - first <= 4 * (end - first)
                ? Math.max(end, snapshot.furthestRound())
                : end + (end - first) / 8;
        return viewing.zoom()
                .orElse(new Rounds((double) first, (double) (first + TimeScale.roundedUp(last - first)), false));
    }

    abstract String title();

    abstract LineChart chart(Look look, double width);

    boolean fasterAgree(Span sample) {
        return IntStream.range(0, index)
                .allMatch(faster -> !protocol.layers().get(faster).reachesOutput()
                        || sample.low(allColumns.get(faster).agreement()) == 1);
    }
}
