package org.clockwheel.ui.status;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Stability;
import org.clockwheel.simulation.history.Agreement;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;

/** The state of a run in one plain sentence. */
public record Status(Mood mood, String sentence) {
    /** Colours the mark before the sentence. */
    public enum Mood {
        CONVERGING,
        HURT,
        LEGAL,
        STABLE
    }

    public static Status of(Snapshot snapshot) {
        OptionalLong returningTo = snapshot.playback().returningTo();
        if (returningTo.isPresent()) {
            return new Status(
                    Mood.CONVERGING, "Replaying the run up to round " + Words.number(returningTo.getAsLong()) + "…");
        }
        Stability stability = snapshot.verdict().stability();
        Status standing = stability.legal() ? legal(snapshot, stability) : notLegal(snapshot, stability);
        String coming = "On to round " + Words.number(snapshot.round() + 1);
        return switch (snapshot.playback().beat()) {
            case UPDATE -> standing;
            case DISPLAY -> new Status(standing.mood, coming + ", beat 1 of 3: every agent displays its message.");
            case PULL ->
                new Status(
                        standing.mood,
                        coming
                                + ", beat 2 of 3: every agent pulls the messages whose arrows point at it. Next, all update.");
        };
    }

    private static Status legal(Snapshot snapshot, Stability stability) {
        long since = stability.legalSince().orElseThrow();
        String round = Words.number(since);
        OptionalLong fault = stability.lastFault();
        String delay = Words.count(since - fault.orElse(0), "round") + " after the fault";
        if (snapshot.verdict().noise() > 0) {
            return new Status(Mood.LEGAL, "Legal despite the noise: " + outputs(snapshot) + ".");
        }
        if (snapshot.stable()) {
            if (fault.isEmpty()) {
                return new Status(
                        Mood.STABLE,
                        "Stabilized at round " + round + ": " + outputs(snapshot)
                                + ". Drag over the agents to break it.");
            }
            String start = since == fault.getAsLong()
                    ? "Stabilized: the fault at round " + round + " did no harm, and "
                    : "Recovered " + delay + ": ";
            return new Status(Mood.STABLE, start + outputs(snapshot) + ".");
        }
        String proof = stability.legalForTwoCycles(
                        snapshot.round(), snapshot.protocol().cycle())
                ? "Stabilized if that lasts two whole periods on an agreed clock."
                : "Stabilized if that lasts to round "
                        + Words.number(since + 2 * snapshot.protocol().cycle()) + ".";
        return new Status(
                Mood.LEGAL,
                "Legal since round " + round
                        + (fault.isPresent() && since > fault.getAsLong() ? ", " + delay : ": " + outputs(snapshot))
                        + ". " + proof);
    }

    private static Status notLegal(Snapshot snapshot, Stability stability) {
        boolean untouched = snapshot.furthestRound() == 0
                && snapshot.run().faults().isEmpty()
                && !snapshot.playback().moving();
        if (untouched) {
            return new Status(
                    Mood.CONVERGING,
                    Words.count(snapshot.setup().agents(), "agent") + " " + start(snapshot.setup())
                            + ". Press Play to watch them converge.");
        }
        if (snapshot.verdict().noise() > 0) {
            return new Status(Mood.HURT, "Under noise: " + outputs(snapshot) + ".");
        }
        if (stability.stabilizedAt().isPresent()) {
            return new Status(Mood.HURT, "No longer legal, with no new fault: " + progress(snapshot) + ".");
        }
        return stability.lastFault().isPresent()
                ? new Status(
                        Mood.HURT,
                        "Converging after the fault at round "
                                + Words.number(stability.lastFault().getAsLong()) + ": " + progress(snapshot) + ".")
                : new Status(Mood.CONVERGING, "Converging: " + progress(snapshot) + ".");
    }

    private static String start(Setup setup) {
        double corrupt = setup.get(Setup.CORRUPT);
        return plainStart(setup) + (corrupt == 0 ? "" : ", with " + Words.percent(corrupt) + " scrambled");
    }

    private static String plainStart(Setup setup) {
        return switch (setup.get(Setup.START)) {
            case RANDOM -> "start in random states";
            case SYNCHRONIZED -> "start in step";
            case SPLIT -> "start in two opposite camps";
            case WRONG -> "start sure of the wrong bit";
            case CLEAN -> "start uninformed";
        };
    }

    private static String progress(Snapshot snapshot) {
        List<Layer> layers = snapshot.protocol().layers();
        int awaited = snapshot.tableau().awaitedTrack();
        long live = layers.stream()
                .filter(layer -> layer.reachesOutput() && !layer.handed())
                .count();
        if (awaited == layers.size() || live <= 1) {
            return (live > 1 && snapshot.protocol().goal() != Goal.CLOCK ? "the clocks agree, and " : "")
                    + outputs(snapshot);
        }
        long agreed = IntStream.range(0, layers.size())
                .filter(index -> layers.get(index).reachesOutput()
                        && snapshot.reading().track(index).agreed())
                .count();
        return agreed + " of " + live + " layers agree, and "
                + Words.percent(snapshot.reading().track(awaited).share()) + " of agents agree on "
                + layers.get(awaited).register().symbol();
    }

    private static String outputs(Snapshot snapshot) {
        Agreement output = snapshot.reading().output();
        String agents = snapshot.verdict().byzantine() > 0 ? "honest agents" : "agents";
        String who = output.share() == 1 ? "all " + agents : Words.percent(output.share()) + " of " + agents;
        if (snapshot.protocol().goal() == Goal.CLOCK) {
            return who + " show the same time";
        }
        return who + " output " + (snapshot.verdict().sources().majority().isPresent() ? "the sources' bit, " : "")
                + output.value();
    }
}
