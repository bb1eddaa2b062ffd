package org.clockwheel.words;

import java.util.Optional;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Guide;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Sources;
import org.clockwheel.simulation.Model;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Row;
import org.clockwheel.text.Words;

/** What the pictures leave unsaid until someone points at them, or asks to have them explained. */
public final class Explanations {
    public static final String RING =
            "Each ring is a counter’s dial, the fastest outside. A bar is the agents at one value, and the largest is green.";

    public static final String AGENTS = "Each mark is an agent. Drag to attack them, and right-click one to follow it.";
    public static final String ROWS = "Each row needs those above it. Its height is all the agents.";
    public static final String TIMELINE = "Time runs to the right. Point to read, and click or drag to go there.";
    public static final String LANES = "The setups run in step, and an attack strikes them all.";
    public static final String CHART = "Point to read, click to go there, and drag to zoom.";
    public static final String MAP =
            "Emul shortens a message by sending it one bit at a time, which costs rounds. Syn-Clock gives any rule its clock, and Frame goes down to one bit. Click a box to open it.";
    public static final String MAJORITY =
            "An agent keeps what two of three values have. So a share p becomes p³ + 3p²(1 − p), which is more than p above one half. Copying one agent would stay on the diagonal.";
    public static final String BITS =
            "In theory, adding 1 flips a bit for everyone at once when the bits below it agree. From then on it is a plain majority vote.";
    public static final String TURNS =
            "Only one bit of this counter fits in a message, so each gets a turn of its own. Adding 1 can split a bit again while those below it differ.";
    public static final String FILING =
            "Longer messages travel one bit at a time, and this counter says which bit. A bit is misfiled when sender and receiver differ on it.";
    public static final String SPEAKERS =
            "Whoever hears a bit speaks it from the next phase on. In theory that keeps the sources’ ratio, and a long poll shows everyone which bit is ahead.";

    private Explanations() {}

    /** What a round is. */
    public static String model(Snapshot snapshot) {
        Protocol protocol = snapshot.protocol();
        return "In each round, every agent pulls " + Words.count(protocol.messageBits(), "bit") + " from "
                + (protocol.pulls() == 1 ? "one random agent" : "each of " + protocol.pulls() + " random agents")
                + (snapshot.setup().get(Setup.MODEL) == Model.BIT ? ", each bit from a different one" : "")
                + ", and knows nothing else";
    }

    /** The textbook's story, which this run need not follow. */
    public static String theory(Snapshot snapshot) {
        Guide guide = Level.main(snapshot.protocol()).guide();
        return (guide.isCode() ? "" : "In theory: ")
                + (snapshot.verdict().stability().legal() ? guide.settled() : guide.converging());
    }

    /** Why the paper promises nothing for this run, or for a lane of this race. */
    public static Optional<String> caveats(Snapshot snapshot) {
        return IntStream.range(0, snapshot.lanes().size())
                .filter(lane -> !snapshot.lanes().get(lane).verdict().caveats().isEmpty())
                .mapToObj(lane -> (snapshot.others().isEmpty() ? "It" : Labels.lane(snapshot, lane))
                        + " may not settle: "
                        + String.join(
                                "; and ", snapshot.lanes().get(lane).verdict().caveats()) + ".")
                .findFirst();
    }

    public static String of(Layer layer) {
        return layer.register().symbol() + ": " + layer.register().meaning() + ". It counts 0 to "
                + Words.number(layer.live().range() - 1) + ", a step every "
                + Words.count(layer.roundsPerStep(), "round") + ".";
    }

    public static String of(Row row, Snapshot snapshot) {
        Protocol protocol = snapshot.protocol();
        Sources sources = snapshot.verdict().sources();
        Guide guide = Level.main(protocol).guide();
        return switch (row.kind()) {
            case COUNTER -> of(protocol.layers().get(row.index()));
            case BIT -> "The agents that hold the commoner value of this bit of the clock.";
            case PHASE ->
                "By their clocks, agents go through "
                        + Words.count(protocol.schedule().orElseThrow().phases().size(), "phase") + " in each period.";
            case SOURCES ->
                "The agents that are given a bit: " + Words.number(sources.ones()) + " hold 1, and "
                        + Words.number(sources.zeros()) + " hold 0.";
            case SPEAKERS -> "The agents that repeat a bit that they heard. The rest are silent.";
            case GAUGE ->
                guide.isCode()
                        ? "The agents that hold 1 in this register."
                        : "Such an agent "
                                + guide.term(protocol.gauges().get(row.index()).label())
                                        .meaning() + ".";
            case REGISTER ->
                row.shows() == Row.Shows.SHARE
                        ? "The agents that hold 1 in this register."
                        : "The agents that hold this register’s commonest value.";
            case OUTPUT -> "What the agents output, which the goal is about.";
        };
    }
}
