package org.clockwheel.chart.internal.picture;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.protocol.Emul;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.insight.Encounter;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;

/** One agent's round at one level: whom it pulls and what they send, what it does with that, and the rule beside it. */
final class ExchangePicture {
    private static final double RULE_SHARE = 0.29;
    private static final double CODE_SHARE = 0.47;
    private static final int CODE_LINES = 18;
    private static final int CODE_LINES_ON_A_SLIDE = 12;

    /** The drawing needs this many ems across and down. */
    private static final double COLUMNS = 47;

    private static final double ROWS = 24.3;

    private ExchangePicture() {}

    /** How much of a round has been shown: 1 the messages, 2 the pulls, 3 the update. */
    static int stage(Snapshot snapshot) {
        return switch (snapshot.playback().beat()) {
            case DISPLAY -> 1;
            case PULL -> 2;
            case UPDATE -> 3;
        };
    }

    static void paint(Graphics2D graphics, Rectangle2D area, Look look, Snapshot snapshot, Viewing viewing) {
        if (snapshot.encounter().isEmpty()) {
            return;
        }
        Encounter encounter = snapshot.encounter().get();
        int stage = stage(snapshot);
        double ruleWidth = (encounter.level().guide().isCode() ? CODE_SHARE : RULE_SHARE) * area.getWidth();
        Rectangle2D drawing = new Rectangle2D.Double(
                area.getX(), area.getY(), area.getWidth() - ruleWidth - 1.5 * look.em(), area.getHeight());
        Page page = new Page(graphics, Page.resized(look, emFor(drawing, look, encounter.level())));
        boolean readable = viewing.canRead(1);
        if (!readable) {
            page.centred(
                    "Pause or slow down to read one exchange.",
                    page.body(),
                    page.palette.softInk(),
                    drawing.getCenterX(),
                    drawing.getCenterY(),
                    drawing.getWidth());
        } else if (encounter.level().protocol() instanceof Emul emul) {
            new RelayDrawing(page, encounter, emul, stage).paint(drawing, snapshot.protocol());
        } else {
            new RuleDrawing(page, encounter, snapshot.protocol(), stage).paint(drawing);
        }
        Level level = encounter.level();
        Set<Integer> lit = !readable
                ? Set.of()
                : encounter.followed().stream()
                        .filter(line -> stage == 3
                                || (!level.guide().isCode() && line.equals(Collections.min(encounter.followed())))
                                || (stage == 2 && level.relays() && line == 2))
                        .collect(Collectors.toSet());
        String heading = level.roundsPerTurn() == 1
                ? "The rule, every round"
                : "The rule, every " + Words.count(level.roundsPerTurn(), "round");
        Page.stack(
                graphics,
                Page.resized(look, 1.25 * look.em()),
                new Rectangle2D.Double(area.getMaxX() - ruleWidth, area.getY(), ruleWidth, area.getHeight()),
                List.of(
                        (on, x, y, width) -> RuleLines.place(
                                on,
                                heading,
                                level.guide(),
                                lit,
                                look.isForSlides() ? CODE_LINES_ON_A_SLIDE : CODE_LINES,
                                x,
                                y,
                                width),
                        (on, x, y, width) -> on.paragraph(
                                ((!lit.isEmpty()
                                                                && lit.size()
                                                                        < level.guide()
                                                                                .lines()
                                                                                .size()
                                                        ? level.guide().isCode()
                                                                ? "Shaded lines ran in this round."
                                                                : "Shaded lines apply in this round."
                                                        : "")
                                                + (look.isForSlides() ? "" : note(snapshot.protocol(), encounter)))
                                        .strip(),
                                on.small(),
                                on.palette.softInk(),
                                x,
                                y,
                                width)));
    }

    /** The size of text at which the drawing fills its room. */
    private static double emFor(Rectangle2D drawing, Look look, Level level) {
        boolean brief = level.messageBits() <= 4 && level.registers().size() <= 3;
        double need = level.relays() ? 1 : brief ? 0.8 : 0.9;
        double largest = (level.relays() && look.isForSlides() ? 1 : 1.4) * look.em();
        return Math.min(largest, Math.min(drawing.getWidth() / (need * COLUMNS), drawing.getHeight() / (need * ROWS)));
    }

    private static String note(Protocol protocol, Encounter encounter) {
        if (encounter.level().protocol() instanceof Emul emul) {
            List<Level> levels = Level.allOf(protocol);
            Level below = levels.get(encounter.focus().level() + 1);
            return " " + emul.counter().symbol() + " is a small counter in every agent. Its long message is "
                    + (below.relays()
                            ? "its next slower counter, and one more bit"
                            : below.guide().message() + (below.clockBits() > 0 ? ", and bits that keep the time" : ""))
                    + ".";
        }
        return encounter.level().clockBits() > 0
                ? " Beside this go " + Words.count(encounter.level().clockBits(), "bit") + " that keep the time."
                : "";
    }

    /** The line over a message: how long it is, or what happened to it on the way. */
    static void noteOnMessage(
            Page page, Encounter.Received pull, int bits, String usual, double x, double y, double room) {
        if (pull.garbled() == 0) {
            page.left(usual, page.body(), page.palette.softInk(), x, y, room);
        } else {
            page.left(
                    "✗ sent " + Words.binary(pull.sent(), bits) + ", arrives as",
                    page.strong(),
                    page.palette.bad(),
                    x,
                    y,
                    room);
        }
    }

    /** Marks the cell of a bit that was flipped on the way. */
    static void markFlipped(Page page, double x, double y, double width, double height) {
        double radius = Math.min(0.55 * page.em, width / 2);
        page.draw(page.box(x, y, width, height), page.palette.bad(), 3);
        page.fill(Pen.disc(x + width - radius / 3, y + height - radius / 3, radius), page.palette.bad());
        page.centred(
                "✗",
                Typeface.bold(1.4 * radius),
                page.palette.readableOn(page.palette.bad()),
                x + width - radius / 3,
                y + height - radius / 3,
                4 * radius);
    }

    /** Who sent a message. */
    static String sender(Encounter.Received pull, int index) {
        if (pull.senders().isEmpty()) {
            return "Message " + (index + 1);
        }
        return pull.senders().size() > 1
                ? "One agent for each bit"
                : (pull.fromLiar() ? "Liar " : "Agent ")
                        + Words.number(pull.senders().get(0));
    }

    /** What this very exchange shows. */
    static String sentence(Snapshot snapshot, Encounter encounter) {
        String agent = "agent " + Words.number(encounter.focus().agent());
        String round = "Round " + Words.number(encounter.round()) + " → " + Words.number(encounter.round() + 1) + ": ";
        if (stage(snapshot) < 3) {
            return round
                    + (stage(snapshot) == 1
                            ? "first, every agent shows a message made from its own memory."
                            : "next, " + agent + " pulls the messages of random agents. It cannot tell who sent them.");
        }
        if (encounter.mistake().isPresent()) {
            return round + "the rule stops here. " + encounter.mistake().get() + ".";
        }
        if (encounter.asleep()) {
            return round + agent
                    + " misses this round. Others can still pull its message, but it pulls nothing and changes nothing.";
        }
        if (encounter.isGarbled()) {
            return round + "a bit marked ✗ was flipped on the way. " + Words.capitalized(agent)
                    + " cannot tell, and follows its rule on what arrived.";
        }
        if (!encounter.takesTurn()) {
            return round
                    + "the messages of this level are still crossing, bit by bit. Step, and the run goes on to its next turn.";
        }
        if (encounter.level().guide().isCode()) {
            return round + agent + " runs update on what it pulled, and then outputs "
                    + Words.number(encounter.output()) + ".";
        }
        if (encounter.level().protocol() instanceof Emul emul) {
            boolean clean = encounter.pulls().stream().noneMatch(encounter::isMisfiled);
            return round + relaySentence(encounter, emul, agent) + (clean ? elsewhere(snapshot, emul) : "");
        }
        return round
                + encounter
                        .vote()
                        .filter(vote -> encounter.votedBit() == Level.ALL_BITS)
                        .map(
                                vote -> vote.result() == vote.own()
                                        ? agent + " is not outvoted on any bit, so the vote leaves it as it is."
                                        : "both pulls outvote " + agent
                                                + ", so it gives in. That happens more often to the rarer value, so the commoner one gains.")
                        .orElse(encounter
                                        .level()
                                        .guide()
                                        .converging()
                                        .substring(0, 1)
                                        .toLowerCase(Locale.ROOT)
                                + encounter.level().guide().converging().substring(1));
    }

    /** A level that works, in a run that is not right yet, needs a word on where the trouble is. */
    private static String elsewhere(Snapshot snapshot, Emul emul) {
        List<Layer> layers = snapshot.protocol().layers();
        int awaited = snapshot.tableau().awaitedTrack();
        if (awaited == layers.size()) {
            return "";
        }
        Register counter = layers.get(awaited).register();
        return counter.equals(emul.counter())
                ? " Other agents still differ on " + counter.symbol() + "."
                : " The clocks still differ: their slower digits get a vote only when a message is complete, and need many votes.";
    }

    private static String relaySentence(Encounter encounter, Emul emul, String agent) {
        long place = encounter.before(emul.counter());
        if (!encounter.followed().contains(2)) {
            return "the counter of " + agent
                    + " points past the end of the message, so it files nothing and only votes on the counter.";
        }
        return encounter.pulls().stream().anyMatch(encounter::isMisfiled)
                ? agent
                        + " goes by its own counter, so that each place is filled once per lap. A sender's counter differs, so its bit lands in the wrong place: until the counters agree, long messages arrive garbled."
                : "all three counters point at place " + place + ", so both bits land where they belong, and whole "
                        + emul.inner().messageBits() + "-bit messages get across.";
    }
}
