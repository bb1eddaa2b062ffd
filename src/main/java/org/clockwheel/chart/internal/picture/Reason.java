package org.clockwheel.chart.internal.picture;

import java.util.List;
import java.util.OptionalLong;
import org.clockwheel.protocol.Clocked;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Guide;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.Interference;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;

/** One sentence on why the run is doing what it does now. */
public final class Reason {
    private Reason() {}

    public static String of(Snapshot snapshot) {
        OptionalLong returningTo = snapshot.playback().returningTo();
        if (returningTo.isPresent()) {
            return "Replaying the run up to round " + Words.number(returningTo.getAsLong()) + "…";
        }
        boolean untouched =
                snapshot.furthestRound() == 0 && snapshot.run().faults().isEmpty();
        if (untouched) {
            return start(snapshot.setup());
        }
        // Why a settled run stays so no longer holds when its messages or its ticks cannot be trusted.
        boolean stillHolds = snapshot.verdict().interference().equals(Interference.NONE)
                || !snapshot.verdict().stability().legal();
        return attack(snapshot) + (stillHolds ? cause(snapshot) : "So far the agents have withstood that.");
    }

    static String stateAtStart(Setup setup) {
        return switch (setup.get(Setup.START)) {
            case RANDOM -> "start scrambled";
            case SYNCHRONIZED -> "start in step";
            case SPLIT -> "start in two opposite camps";
            case WRONG -> "start sure of the wrong bit";
            case CLEAN -> "start uninformed";
        };
    }

    private static String start(Setup setup) {
        double corrupt = setup.get(Setup.CORRUPT);
        return Words.count(setup.agents(), "agent") + " " + stateAtStart(setup)
                + (corrupt == 0 ? "" : ", and then " + Words.percent(corrupt) + " are scrambled")
                + ". None has a name, a leader or a view of the whole: all that it learns comes from its pulls. Press Play.";
    }

    private static String attack(Snapshot snapshot) {
        if (snapshot.verdict().noise() > 0) {
            return "Noise scrambles " + Words.count(snapshot.verdict().noise(), "agent") + " in every round. ";
        }
        Interference interference = snapshot.verdict().interference();
        if (interference.garbleChance() > 0) {
            return "Bits flip on the way, so some agents act on messages that no one sent. ";
        }
        if (interference.sleepChance() > 0) {
            return "An agent that misses a round does not update"
                    + (snapshot.protocol().layers().stream().allMatch(Layer::handed)
                            ? ". "
                            : ", so its counters fall behind. ");
        }
        return snapshot.verdict().byzantine() > 0
                        && !snapshot.verdict().stability().legal()
                ? "Liars (" + Words.number(snapshot.verdict().byzantine())
                        + ") send false messages, and mislead whoever pulls two of them. "
                : "";
    }

    /** Without what attacks add. */
    static String cause(Snapshot snapshot) {
        Protocol protocol = snapshot.protocol();
        List<Layer> layers = protocol.layers();
        int awaited = snapshot.tableau().awaitedTrack();
        Guide rule = Level.main(protocol).guide();
        boolean legal = snapshot.verdict().stability().legal();
        boolean awaitsOwnCounter = awaited < layers.size()
                && Level.owning(protocol, layers.get(awaited).register())
                        .filter(level -> level.guide().isCode())
                        .isPresent();
        if (rule.isCode() && (awaited == layers.size() || awaitsOwnCounter)) {
            return legal ? rule.settled() : rule.converging();
        }
        if (protocol.goal() == Goal.CLOCK && (legal || awaited == layers.size())) {
            return layers.size() == 1
                    ? rule.settled()
                    : "Everyone pulls the very counters that it has, so the votes change nothing and all clocks tick together.";
        }
        if (awaited < layers.size()) {
            return protocol.goal() == Goal.CLOCK && layers.size() == 1
                    ? rule.converging()
                    : counter(snapshot, layers.get(awaited), awaited) + outputsMeanwhile(snapshot);
        }
        if (protocol.spreading().isPresent() && !legal) {
            return "The clocks agree, but outputs only change when a poll ends" + nextPoll(snapshot)
                    + ". A poll is only sure to be right if the speakers before it began afresh from the sources.";
        }
        return legal ? rule.settled() : rule.converging();
    }

    private static String counter(Snapshot snapshot, Layer layer, int index) {
        String name = layer.register().symbol();
        if (layer.handed()) {
            return "The shared clock was attacked and nothing repairs it, so agents are in different phases and undo each other's work.";
        }
        if (index == 0) {
            return "Each agent sets its fastest counter, " + name
                    + ", to the majority of its own and two that it pulls, so the commonest value gains. The slower counters arrive garbled until this one agrees.";
        }
        boolean byTurns = Level.owning(snapshot.protocol(), layer.register())
                .filter(level -> level.protocol() instanceof Clocked)
                .isPresent();
        return "The faster counters agree, so the bits of " + name
                + " now arrive intact, and majority votes are pulling " + name + " together, "
                + (byTurns
                        ? "one bit after another."
                        : "one vote every " + Words.count(layer.roundsPerStep(), "round") + ".");
    }

    private static String outputsMeanwhile(Snapshot snapshot) {
        Protocol protocol = snapshot.protocol();
        if (protocol.goal() == Goal.CLOCK
                || protocol.layers().get(snapshot.tableau().awaitedTrack()).handed()
                || snapshot.tableau().awaitedTrack() == 0) {
            return "";
        }
        if (snapshot.verdict().stability().legal()) {
            return " The outputs are right, but not yet safe.";
        }
        return protocol.spreading().isPresent()
                ? " The outputs come from polls taken while clocks differed, so they cannot be trusted yet."
                : " Until then, agents are in different phases.";
    }

    private static String nextPoll(Snapshot snapshot) {
        Protocol protocol = snapshot.protocol();
        long rounds = (protocol.schedule().orElseThrow().period()
                        - snapshot.tableau().face().time())
                * protocol.slowdown();
        return snapshot.playback().playing() ? "" : ", next in about " + Words.count(rounds, "round");
    }
}
