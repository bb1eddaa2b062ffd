package org.clockwheel.story;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.insight.ClockFace;
import org.clockwheel.simulation.insight.Level;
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

    /** After a fault, bits that were misfiled may still be on their way to a vote. */
    private static boolean isSteady(Snapshot snapshot) {
        List<Layer> layers = snapshot.protocol().layers();
        long underWay = 2
                * Level.allOf(snapshot.protocol()).stream()
                        .mapToLong(level -> level.direct() ? 0 : level.roundsPerTurn())
                        .max()
                        .orElse(0);
        return IntStream.range(0, layers.size())
                        .allMatch(index -> !layers.get(index).reachesOutput()
                                || snapshot.tableau().face().digits().get(index).share() == 1)
                && Faults.soFar(snapshot)
                        .noneMatch(fault -> fault.attack().kind() != Attack.Kind.CHANGE_MIND
                                && snapshot.round() - fault.round() < underWay);
    }
}
