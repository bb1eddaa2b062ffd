package org.clockwheel.chart.internal.picture;

import java.awt.Color;
import java.util.List;
import org.clockwheel.chart.Palette;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Sources;
import org.clockwheel.simulation.Model;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Stability;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;

/**
 * A run's goal, and how it stands.
 *
 * @param since a smaller line on how long it has stood so
 */
public record Headline(String goal, Mood mood, String verdict, String since) {
    private static final double NEARLY = 0.9;

    /** How the verdict looks. */
    public enum Mood {
        RIGHT,
        CONVERGING,
        WRONG;

        Color colour(Palette palette) {
            return switch (this) {
                case RIGHT -> palette.good();
                case CONVERGING -> palette.converging();
                case WRONG -> palette.bad();
            };
        }
    }

    /** Of a whole race, if it is one. */
    public static Headline of(Snapshot snapshot) {
        if (snapshot.others().isEmpty()) {
            return ofLane(snapshot);
        }
        List<Headline> lanes = snapshot.lanes().stream().map(Headline::ofLane).toList();
        long there = lanes.stream().filter(lane -> lane.mood == Mood.RIGHT).count();
        boolean oneGoal = lanes.stream().map(Headline::goal).distinct().count() == 1;
        return new Headline(
                oneGoal ? lanes.get(0).goal.replace("Goal:", "Race until") : "A race, each to its own goal",
                there == lanes.size() ? Mood.RIGHT : Mood.CONVERGING,
                there + " of " + lanes.size() + " at the goal",
                "");
    }

    static Headline ofLane(Snapshot snapshot) {
        double share = snapshot.reading().output().share();
        boolean judged = snapshot.verdict().sources().majority().isPresent();
        if (snapshot.verdict().stability().legal()) {
            String who = share == 1 && !judged ? "All" : Words.percent(share);
            return new Headline(
                    goalOf(snapshot), Mood.RIGHT, "✓ " + who + (judged ? " right" : " agree"), sinceLegal(snapshot));
        }
        String since = sinceLost(snapshot);
        if (judged) {
            return new Headline(
                    goalOf(snapshot),
                    Mood.WRONG,
                    "✗ " + Words.percent(1 - share).replace(">", "Over ").replace("<", "Under ") + " wrong",
                    since);
        }
        return share >= NEARLY
                ? new Headline(goalOf(snapshot), Mood.CONVERGING, Words.percent(share) + " agree", since)
                : new Headline(
                        goalOf(snapshot),
                        Mood.WRONG,
                        "✗ " + ("Only " + Words.percent(share)).replace("Only <", "Under ") + " agree",
                        since);
    }

    private static String goalOf(Snapshot snapshot) {
        Sources sources = snapshot.verdict().sources();
        String honest = snapshot.verdict().byzantine() > 0 ? "honest " : "";
        if (snapshot.protocol().goal() == Goal.CLOCK) {
            return "Goal: all " + honest + "agents' clocks show the same time";
        }
        if (sources.majority().isEmpty()) {
            return "Goal: all " + honest + "agents hold the same opinion, 0 or 1";
        }
        String whose = sources.total() == 1 ? "the source's bit" : "the bit that most sources hold";
        return "Goal: all " + honest + "agents output " + whose + ", which is "
                + sources.majority().getAsLong();
    }

    private static String sinceLegal(Snapshot snapshot) {
        Stability stability = snapshot.verdict().stability();
        if (snapshot.verdict().noise() > 0) {
            return "despite the noise";
        }
        long since = stability.legalSince().orElseThrow();
        long delay = since - stability.lastFault().orElse(0);
        String when = stability.lastFault().isEmpty()
                ? "since round " + Words.number(since)
                : delay == 0 ? "despite the fault" : Words.count(delay, "round") + " after the fault";
        return snapshot.stable() ? "stabilized " + when : when;
    }

    private static String sinceLost(Snapshot snapshot) {
        Stability stability = snapshot.verdict().stability();
        if (snapshot.verdict().noise() > 0) {
            return "under noise";
        }
        if (stability.stabilizedAt().isPresent()) {
            return "it had stabilized, and has relapsed";
        }
        return stability.lastFault().isPresent()
                ? "after the fault at round "
                        + Words.number(stability.lastFault().getAsLong())
                : "";
    }

    /** What a round is, and what a message holds. */
    public static String model(Snapshot snapshot) {
        if (!snapshot.others().isEmpty()) {
            return "The setups run side by side, in step, and an attack strikes them all.";
        }
        Protocol protocol = snapshot.protocol();
        Level top = Level.allOf(protocol).get(0);
        String content = top.relays()
                ? "its fastest counter, plus one bit"
                : (top.clockBits() > 0 ? "bits that keep the time, and " : "")
                        + top.guide().message();
        return "Each round, an agent pulls (reads) " + Words.count(protocol.messageBits(), "bit") + " from "
                + (protocol.pulls() == 1 ? "one random agent" : "each of " + protocol.pulls() + " random agents") + ": "
                + (snapshot.setup().get(Setup.MODEL) == Model.BIT
                        ? "in this BIT model, each bit from a different one"
                        : content.replaceFirst("^its ", protocol.pulls() == 1 ? "its " : "their "))
                + ".";
    }
}
