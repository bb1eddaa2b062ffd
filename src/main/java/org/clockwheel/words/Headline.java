package org.clockwheel.words;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Sources;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Stability;
import org.clockwheel.simulation.insight.Crowd;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Standing;
import org.clockwheel.text.Words;

/**
 * A run's goal, and how it stands.
 *
 * @param met whether the goal is met, and not just by luck, in every lane of a race
 * @param aside a smaller line on how long it has stood so, and on what terms
 */
public record Headline(String goal, boolean met, String verdict, String aside) {
    /** From this share on, a percentage would hide the few agents that miss the goal, so they are counted. */
    private static final double NEARLY = 0.98;

    /** Of a whole race, if it is one. */
    public static Headline of(Snapshot snapshot) {
        if (snapshot.others().isEmpty()) {
            return ofLane(snapshot);
        }
        List<Snapshot> lanes = snapshot.lanes();
        long there =
                lanes.stream().filter(lane -> Standing.of(lane) == Standing.MET).count();
        boolean oneGoal = lanes.stream().map(Headline::aim).distinct().count() == 1;
        return new Headline(
                oneGoal ? "Race until " + aim(snapshot) : "Each to its own goal",
                there == lanes.size(),
                there + " of " + lanes.size() + " done",
                terms(snapshot).orElse(""));
    }

    public static Headline ofLane(Snapshot snapshot) {
        Standing standing = Standing.of(snapshot);
        return new Headline(
                "Goal: " + aim(snapshot),
                standing == Standing.MET,
                verdict(snapshot, standing),
                Stream.concat(since(snapshot, standing).stream(), terms(snapshot).stream())
                        .collect(Collectors.joining(" · ")));
    }

    /** Its share always counts up to the goal. */
    private static String verdict(Snapshot snapshot, Standing standing) {
        double share = snapshot.reading().output().share();
        boolean hasRightBit = snapshot.tableau().rightBit().isPresent();
        String reached = Words.percent(share) + (hasRightBit ? " right" : " agree");
        long off = Math.round(
                (1 - share) * (snapshot.setup().agents() - snapshot.verdict().byzantine()));
        return switch (standing) {
            case MET -> "✓ " + reached;
            case FOR_NOW -> reached + ", for now";
            case MISSED ->
                share < NEARLY || off > Crowd.FEW
                        ? reached
                        : reached + ", " + (hasRightBit ? Words.count(off, "agent") + " wrong" : Labels.differ(off));
        };
    }

    private static String aim(Snapshot snapshot) {
        Sources sources = snapshot.verdict().sources();
        String all = snapshot.verdict().byzantine() > 0 ? "honest agents" : "all agents";
        if (snapshot.protocol().goal() == Goal.CLOCK) {
            return all + " show the same time";
        }
        if (sources.majority().isEmpty()) {
            return all + " hold one opinion";
        }
        String whose = sources.total() == 1
                ? "source’s bit"
                : sources.margin() == sources.total() ? "sources’ bit" : "sources’ majority";
        return all + " output the " + whose + ", " + sources.majority().getAsLong();
    }

    private static Optional<String> since(Snapshot snapshot, Standing standing) {
        if (standing == Standing.FOR_NOW) {
            return Optional.of(snapshot.protocol().goal() == Goal.CLOCK ? "counters differ" : "clocks differ");
        }
        Stability stability = snapshot.verdict().stability();
        if (stability.relapsed() && !stability.legal()) {
            return Optional.of("stabilized at round "
                    + Words.number(stability.stabilizedAt().orElseThrow()) + ", then relapsed");
        }
        if (!stability.legal() || snapshot.verdict().noise() > 0) {
            return Optional.empty();
        }
        long since = stability.legalSince().orElseThrow();
        long delay = since - stability.lastFault().orElse(since);
        if (delay == 0 && stability.lastFault().isPresent()) {
            return Optional.of("despite " + FaultLabels.latestEvent(snapshot));
        }
        if (!snapshot.stable()) {
            return Optional.of("since round " + Words.number(since));
        }
        return Optional.of("stabilized "
                + (delay > 0
                        ? Words.count(delay, "round") + " after " + FaultLabels.latestEvent(snapshot)
                        : "at round " + Words.number(since)));
    }

    /** A tolerance, which goes wherever the verdict does. */
    public static Optional<String> terms(Snapshot snapshot) {
        return terms(snapshot.lanes().stream().map(Snapshot::setup).toList());
    }

    /** The largest of several setups. */
    public static Optional<String> terms(List<Setup> setups) {
        return setups.stream()
                .mapToDouble(setup -> setup.get(Setup.TOLERANCE))
                .filter(tolerance -> tolerance > 0)
                .max()
                .stream()
                .mapToObj(tolerance -> "tolerance " + Words.exactPercent(tolerance))
                .findFirst();
    }
}
