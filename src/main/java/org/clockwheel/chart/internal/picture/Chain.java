package org.clockwheel.chart.internal.picture;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.wheel.Dial;
import org.clockwheel.protocol.Emul;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Guide;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Lists;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Schedule;
import org.clockwheel.protocol.Sources;
import org.clockwheel.protocol.Spreading;
import org.clockwheel.simulation.insight.ClockFace;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;

/** The links from the counters to the output, each with how it stands: counters, time, phase, poll, output. */
final class Chain {
    private static final int CODE_LINES = 9;

    private final Snapshot snapshot;
    private final Viewing viewing;
    private final Protocol protocol;
    private final Guide guide;
    private final ClockFace face;

    Chain(Snapshot snapshot, Viewing viewing) {
        this.snapshot = snapshot;
        this.viewing = viewing;
        protocol = snapshot.protocol();
        guide = Level.main(protocol).guide();
        face = snapshot.tableau().face();
    }

    void paint(Graphics2D graphics, Rectangle2D area, Look look) {
        long counters =
                protocol.layers().stream().filter(layer -> !layer.handed()).count();
        boolean isClock = protocol.goal() == Goal.CLOCK;
        boolean timed = protocol.schedule().isPresent();
        Counters clock = new Counters(snapshot, viewing);
        List<Page.Block> blocks = new ArrayList<>();
        boolean hasDigits = isClock && isMadeOfDigits();
        if (isClock
                ? hasDigits && counters > 1
                : timed && protocol.layers().stream().noneMatch(Layer::handed)) {
            blocks.add((page, x, y, width) -> clock.odometer(timed ? "1  " : "", page, x, y, width));
        } else if (!timed) {
            blocks.add((page, x, y, width) -> RuleLines.place(
                    page,
                    protocol.slowdown() > 1 && guide.isCode()
                            ? "What each agent does, every " + Words.count(protocol.slowdown(), "round")
                            : "What each agent does, every round",
                    guide,
                    Set.of(),
                    look.isForSlides() ? 6 : CODE_LINES,
                    x,
                    y,
                    width));
        }
        if (timed) {
            boolean second = !blocks.isEmpty();
            blocks.add((page, x, y, width) -> phases(second, page, x, y, width));
        }
        if (guide.isCode() && timed && blocks.size() == 1) {
            blocks.add((page, x, y, width) ->
                    CodeLines.place(page, guide, Set.of(), look.isForSlides() ? 3 : CODE_LINES - 3, x, y, width));
        }
        if (!isClock && counters > 0 && protocol instanceof Emul && blocks.size() == 1) {
            blocks.add(clock::table);
        }
        if (hasDigits) {
            blocks.add(counters > 1 ? clock::table : clock::bits);
        } else if (!isClock) {
            String number = timed ? (counters > 0 ? "3  " : "2  ") : "";
            if (!protocol.gauges().isEmpty() && (counters == 0 || !timed)) {
                blocks.add(this::gauges);
            }
            blocks.add((page, x, y, width) -> outputs(number, page, x, y, width));
        }
        Page.stack(graphics, look, area, blocks);
    }

    /** Whether a clock's time is its counters, read as digits. A rule file may keep its time in any way. */
    private boolean isMadeOfDigits() {
        List<Layer> own = Level.main(protocol).protocol().layers();
        return !guide.isCode() || (own.size() == 1 && own.get(0).register().range() == protocol.outputs());
    }

    private double phases(boolean afterCounters, Page page, double x, double top, double width) {
        Schedule schedule = protocol.schedule().orElseThrow();
        boolean shared = face.share() > 0.5;
        boolean readable = shared && !Dial.tooFast(viewing.pace(), protocol.slowdown(), schedule.period());
        int current = readable ? schedule.at(face.time()).kind() : -1;
        String standing = face.share() == 1 ? "✓ agreed" : Words.percent(face.share()) + " on time";
        double y = top
                + page.heading(
                        guide.isCode()
                                ? (afterCounters ? "2  The rule reads that time" : "1  A shared clock gives the time")
                                : afterCounters ? "2  The time decides the phase" : "1  A shared clock sets the phase",
                        standing,
                        face.share() == 1 ? page.palette.good() : page.palette.converging(),
                        x,
                        top,
                        width);
        List<Guide.Term> terms = schedule.kinds().stream().map(guide::term).toList();
        // A short phase gets room for its name.
        double[] weights = IntStream.range(0, terms.size())
                .mapToDouble(kind ->
                        Math.max(0.2, (double) (end(schedule, kind) - start(schedule, kind)) / schedule.period()))
                .toArray();
        double left = x;
        for (int kind = 0; kind < terms.size(); kind++) {
            double room = width * weights[kind] / DoubleStream.of(weights).sum();
            Color ground = kind == current ? page.palette.ink() : page.palette.get("track");
            page.fill(page.box(left, y, room - 3, 2 * page.em), ground);
            page.centred(
                    terms.get(kind).name(),
                    kind == current ? page.strong() : page.body(),
                    page.palette.readableOn(ground),
                    left + room / 2 - 1.5,
                    y + page.em,
                    room - 0.6 * page.em);
            if (kind == current) {
                double done =
                        (face.time() + 0.5 - start(schedule, kind)) / (end(schedule, kind) - start(schedule, kind));
                markNow(page, left + 0.4 * page.em + done * (room - 3 - 0.8 * page.em), y + 2.42 * page.em, x + width);
            }
            left += room;
        }
        y += 2.9 * page.em;
        String apart = "Each acts by its own clock, and those differ.";
        String fast = guide.isCode()
                ? "All go through the period together, over and over."
                : "All go through the phases together, over and over.";
        List<String> forms = Lists.join(terms.stream().map(Guide.Term::meaning).toList(), List.of(apart, fast));
        return y + page.changing(current >= 0 ? forms.get(current) : shared ? fast : apart, forms, x, y, width) - top;
    }

    private static void markNow(Page page, double x, double y, double rightEdge) {
        page.fill(Pen.polygon(3, x, y, 0.42 * page.em, 0), page.palette.ink());
        double width = Pen.width("now", page.small());
        double beside = x + 0.6 * page.em + width < rightEdge ? x + 0.6 * page.em : x - 0.6 * page.em - width;
        page.left("now", page.small(), page.palette.ink(), beside, y - 0.05 * page.em, width);
    }

    private static long start(Schedule schedule, int kind) {
        return schedule.phases().stream()
                .filter(phase -> phase.kind() == kind)
                .mapToLong(Schedule.Phase::start)
                .min()
                .orElse(0);
    }

    private static long end(Schedule schedule, int kind) {
        return schedule.phases().stream()
                .filter(phase -> phase.kind() == kind)
                .mapToLong(Schedule.Phase::end)
                .max()
                .orElse(0);
    }

    private double gauges(Page page, double x, double top, double width) {
        double y = top;
        for (int index = 0; index < protocol.gauges().size(); index++) {
            Guide.Term term = guide.term(protocol.gauges().get(index).label());
            double share = snapshot.reading().gauges().get(index);
            page.bar(share, page.palette.softInk(), x, y + 0.35 * page.em, 3.5 * page.em, 0.8 * page.em);
            page.left(
                    Words.percent(share) + " " + term.name() + (term.meaning().isEmpty() ? "" : ": " + term.meaning()),
                    page.small(),
                    page.palette.softInk(),
                    x + 4 * page.em,
                    y + 0.75 * page.em,
                    width - 4 * page.em);
            y += 1.6 * page.em;
        }
        return y - top;
    }

    private double outputs(String number, Page page, double x, double top, double width) {
        double ones = snapshot.reading().ones();
        OptionalLong right = snapshot.tableau().rightBit();
        double y = top
                + page.heading(
                        number
                                + (protocol.spreading().isPresent()
                                        ? "The poll makes the output"
                                        : "What the agents output"),
                        x,
                        top,
                        width);
        double height = 2.1 * page.em;
        page.fill(new Rectangle2D.Double(x, y, width, height), page.palette.opinion(0));
        page.fill(new Rectangle2D.Double(x, y, ones * width, height), page.palette.opinion(1));
        for (int bit = 0; bit < 2; bit++) {
            double share = bit == 1 ? ones : 1 - ones;
            String verdict = right.isEmpty() ? "" : right.getAsLong() == bit ? " ✓" : " ✗";
            String text = Words.percent(share) + " output " + bit + (share > 0 ? verdict : "");
            if (bit == 1) {
                page.left(text, page.strong(), page.palette.opinion(1), x, y + height + 0.85 * page.em, width / 2);
            } else {
                page.right(text, page.strong(), page.palette.opinion(0), x + width, y + height + 0.85 * page.em);
            }
            if (right.isPresent() && right.getAsLong() != bit) {
                crossOut(page, bit == 1 ? x : x + ones * width, y, share * width, height);
            }
        }
        y += height + 1.7 * page.em;
        if (protocol.goal() == Goal.DISSEMINATION) {
            y += page.changing(
                    sources() + poll(),
                    List.of(sources()
                            + protocol.spreading().map(rule -> poll(1, rule)).orElse("")),
                    x,
                    y,
                    width);
        }
        return y - top;
    }

    private static void crossOut(Page page, double x, double y, double width, double height) {
        int crosses = (int) (width / height);
        for (int cross = 0; cross < crosses; cross++) {
            page.centred(
                    "✗",
                    page.strong(),
                    page.palette.panel(),
                    x + (cross + 0.5) * width / crosses,
                    y + height / 2,
                    height);
        }
    }

    private String sources() {
        Sources sources = snapshot.verdict().sources();
        if (sources.total() <= 1) {
            return sources.total() == 0
                    ? "No agent is a source, so no bit is the right one."
                    : "The source is the one agent that is given the bit.";
        }
        return Words.number(sources.total()) + " agents are sources, given a bit: " + Words.number(sources.ones())
                + " hold 1, " + Words.number(sources.zeros()) + " hold 0.";
    }

    private String poll() {
        return protocol.spreading()
                .map(rule -> snapshot.evidence()
                        .poll()
                        .map(last -> poll(last.ones(), rule))
                        .orElse(" Each agent will output the majority of the " + Words.number(rule.pollLength())
                                + " answers in its poll."))
                .orElse("");
    }

    private static String poll(double ones, Spreading rule) {
        return " Last poll: " + Words.percent(ones) + " said 1, and each agent took the majority of "
                + Words.number(rule.pollLength()) + " answers.";
    }
}
