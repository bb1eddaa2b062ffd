package org.clockwheel.story;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.insight.ClockFace;
import org.clockwheel.simulation.live.Snapshot;

/** The periods of a rule that reads a clock. */
public final class Periods {
    private Periods() {}

    /** How many rounds one takes. */
    public static long rounds(Protocol protocol) {
        return protocol.schedule().orElseThrow().period() * protocol.slowdown();
    }

    /** The round at which the present period ends, if all agents have one time that nothing is about to upset. */
    public static OptionalLong nextEnd(Snapshot snapshot) {
        Protocol protocol = snapshot.protocol();
        ClockFace face = snapshot.tableau().face();
        if (protocol.schedule().isEmpty() || face.share() < 1 || !isSteady(snapshot)) {
            return OptionalLong.empty();
        }
        List<Layer> layers = protocol.layers();
        // Counters that are faster than the clock say how much of its present tick is over.
        long spent = IntStream.range(0, layers.size())
                .filter(index -> layers.get(index).roundsPerStep() < protocol.slowdown())
                .mapToLong(index ->
                        face.digits().get(index).value() * layers.get(index).roundsPerStep())
                .sum();
        long ticks = protocol.schedule().get().period() - face.time();
        return OptionalLong.of(snapshot.round() + ticks * protocol.slowdown() - spent);
    }

    private static boolean isSteady(Snapshot snapshot) {
        List<Layer> layers = snapshot.protocol().layers();
        return IntStream.range(0, layers.size())
                        .allMatch(index -> !layers.get(index).reachesOutput()
                                || snapshot.tableau().face().digits().get(index).share() == 1)
                && !Faults.mayBeUnderWay(snapshot);
    }

    /**
     * Why the coming poll cannot be trusted, in a rule with speakers. Agents keep the bit that they heard for a whole period,
     * so whatever went wrong after it began is still in it, unless most speak the right bit all the same.
     */
    public static Optional<Staleness> staleness(Snapshot snapshot) {
        OptionalLong end = nextEnd(snapshot);
        Optional<Row> speakers = Row.allOf(snapshot, false).stream()
                .filter(row -> row.kind() == Row.Kind.SPEAKERS)
                .findFirst();
        if (end.isEmpty()
                || speakers.isEmpty()
                || snapshot.tableau().rightBit().isEmpty()
                || (speakers.get().areMost(snapshot)
                        && speakers.get()
                                .leader(snapshot)
                                .equals(snapshot.tableau().rightBit()))) {
            return Optional.empty();
        }
        long began = end.getAsLong() - rounds(snapshot.protocol());
        if (Faults.origin(snapshot) > began) {
            return Optional.of(Staleness.FAULT);
        }
        return Optional.of(Staleness.CLOCKS)
                .filter(any -> Recovery.lastSplit(snapshot, snapshot.round()) > Math.max(0, began));
    }

    /** What came after a period had begun: the latest fault, or the last round in which the clocks differed. */
    public enum Staleness {
        FAULT,
        CLOCKS
    }

    /** The end of the period that the outputs wait for: the present one, or the next if the present one is stale. */
    public static OptionalLong awaitedEnd(Snapshot snapshot) {
        if (snapshot.verdict().stability().legal()) {
            return OptionalLong.empty();
        }
        return nextEnd(snapshot).stream()
                .map(end -> end + (staleness(snapshot).isPresent() ? rounds(snapshot.protocol()) : 0))
                .findFirst();
    }
}
