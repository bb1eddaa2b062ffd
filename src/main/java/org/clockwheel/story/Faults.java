package org.clockwheel.story;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.simulation.live.Snapshot;

/** The faults that have struck by the round on screen. */
public final class Faults {
    /**
     * The faults of one kind in one round, added up.
     *
     * @param agents how many they struck, each counted once
     * @param share the share that was asked for, if it is a single fault on a share
     */
    public record Blow(Attack attack, int agents, OptionalDouble share) {}

    private Faults() {}

    static Stream<Fault> soFar(Snapshot snapshot) {
        return snapshot.run().faults().stream().filter(fault -> fault.round() <= snapshot.round());
    }

    public static Optional<Fault> latest(Snapshot snapshot) {
        return soFar(snapshot).reduce((earlier, later) -> later);
    }

    /** The round of the latest, or 0. */
    public static long origin(Snapshot snapshot) {
        return latest(snapshot).map(Fault::round).orElse(0L);
    }

    /** What struck in the round of the latest fault, in the order in which each kind began. */
    public static List<Blow> latestBlows(Snapshot snapshot) {
        long round = origin(snapshot);
        Map<List<Object>, List<Fault>> byKind = soFar(snapshot)
                .filter(fault -> fault.round() == round)
                .collect(Collectors.groupingBy(
                        fault -> List.of(fault.attack().kind(), fault.attack().name()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return byKind.values().stream().map(alike -> blow(alike, snapshot)).toList();
    }

    private static Blow blow(List<Fault> alike, Snapshot snapshot) {
        Fault last = alike.get(alike.size() - 1);
        return new Blow(
                last.attack(),
                snapshot.tableau()
                        .face()
                        .crowd()
                        .victims()
                        .count(last.attack().kind().name(), last.attack().name()),
                alike.size() == 1 && last.target() instanceof Target.Share asked
                        ? OptionalDouble.of(asked.share())
                        : OptionalDouble.empty());
    }

    /** Whether a compiler's buffers may still hold bits that a fault spoiled, on their way to a vote. */
    static boolean mayBeUnderWay(Snapshot snapshot) {
        long underWay = 2
                * Level.allOf(snapshot.protocol()).stream()
                        .mapToLong(level -> level.direct() ? 0 : level.roundsPerTurn())
                        .max()
                        .orElse(0);
        return soFar(snapshot)
                .anyMatch(fault -> fault.attack().kind() != Attack.Kind.CHANGE_MIND
                        && snapshot.round() - fault.round() < underWay);
    }
}
