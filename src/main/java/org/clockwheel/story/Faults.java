package org.clockwheel.story;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockwheel.protocol.Lists;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.simulation.internal.network.Topology;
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

    /** Whether a pull has ever been from a neighbourhood. Theory's curves then do not apply. */
    public static boolean hasHadNetwork(Snapshot snapshot) {
        return !snapshot.setup().channel().network().isUniform()
                || !snapshot.verdict().interference().network().isUniform()
                || soFar(snapshot).anyMatch(fault -> fault.attack().kind() == Attack.Kind.CUT);
    }

    /** A stretch of rounds in which the network is cut. */
    public record Cut(long from, long to) {}

    /** Those that have begun. The last may go on to the round on screen. */
    public static List<Cut> cuts(Snapshot snapshot) {
        List<Cut> cuts = new ArrayList<>();
        boolean hasSides = snapshot.setup().get(Setup.NETWORK) == Topology.HALVES;
        long since = snapshot.setup().channel().network().sides().isPresent() ? 0 : -1;
        for (Fault fault : soFar(snapshot)
                .filter(each -> Set.of(Attack.Kind.CUT, Attack.Kind.MIX)
                        .contains(each.attack().kind()))
                .toList()) {
            hasSides |= fault.attack().kind() == Attack.Kind.CUT;
            if (hasSides && fault.attack().chance() < 1) {
                since = since < 0 ? fault.round() : since;
            } else if (since >= 0) {
                cuts.add(new Cut(since, fault.round()));
                since = -1;
            }
        }
        return since < 0 ? cuts : Lists.join(cuts, List.of(new Cut(since, snapshot.round() + 1)));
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
