package org.clockwheel.chart.internal.cascade;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Schedule;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Faults;
import org.clockwheel.story.Hindrance;
import org.clockwheel.story.Periods;
import org.clockwheel.text.Words;
import org.clockwheel.words.FaultLabels;
import org.clockwheel.words.Labels;

/** What is marked along the cascade's rounds: their numbers, the faults and attacks, the awaited poll, and the present. */
record Marks(Page page, CascadeAxis axis, Snapshot snapshot) {
    private static final int FEW_TIMES = 16;

    /** In a short run a round is a wide bar. */
    private double middleOf(double round) {
        return (axis.xOf(round) + axis.xOf(round + 1)) / 2;
    }

    /** The usual sign of a broken axis: two slanted strokes. */
    private void squeezed(double x, Box lane) {
        for (double foot : new double[] {x - 0.4 * page.em, x + 0.05 * page.em}) {
            page.draw(
                    new Line2D.Double(foot, lane.y + 1.3 * page.em, foot + 0.45 * page.em, lane.y + 0.2 * page.em),
                    page.palette.ink(),
                    2);
        }
    }

    void numbers(Box lane) {
        List<Box> taken = new ArrayList<>();
        double past = axis.xOf(axis.scale().origin()) - lane.x;
        if (axis.scale().squeezesThePast() && past > 5 * page.em) {
            squeezed(lane.x + 0.42 * past, lane);
        }
        if (axis.scale().squeezesTheRest()) {
            double x = axis.xOf(axis.scale().settled()) + 0.6 * page.em;
            squeezed(x, lane);
            taken.add(new Box(x, lane.y, 1, lane.height));
        }
        axis.scale().ticks().forEach(round -> {
            String text = Words.number(Math.round(round));
            double width = Pen.width(text, page.small());
            double x = middleOf(round);
            // The axis has its name just before it.
            Box label = new Box(Math.max(x - width / 2, lane.x - 0.3 * page.em), lane.y, width, lane.height);
            if (taken.stream().noneMatch(label.inset(-1.2 * page.em, 0)::intersects)) {
                taken.add(label);
                page.draw(new Line2D.Double(x, lane.y, x, lane.y + 0.25 * page.em), page.palette.softInk(), 1.2);
                page.centred(
                        text,
                        page.small(),
                        page.palette.softInk(),
                        label.getCenterX(),
                        lane.getCenterY() + 0.15 * page.em,
                        width + 1);
            }
        });
    }

    /** An attack that goes on is a bar over its rounds. */
    void attacks(List<Hindrance> attacks, Box lane) {
        double from = axis.xOf(
                (double) attacks.stream().mapToLong(Hindrance::since).min().orElseThrow());
        page.fill(
                new Box(from, lane.getMaxY() - 0.4 * page.em, axis.xOf(snapshot.round() + 1.0) - from, 0.22 * page.em),
                page.palette.bad());
        label(
                attacks.stream().map(Labels::of).collect(Collectors.joining(", ")),
                page.palette.bad(),
                from,
                new Box(lane.x, lane.y - 0.2 * page.em, lane.width, lane.height));
    }

    /** A bar lies over the rounds of each cut. The latest is named. */
    void cuts(List<Faults.Cut> cuts, Box lane) {
        for (Faults.Cut cut : cuts) {
            double from = axis.xOf((double) cut.from());
            page.fill(
                    new Box(
                            from,
                            lane.getMaxY() - 0.4 * page.em,
                            Math.max(2, axis.xOf((double) cut.to()) - from),
                            0.22 * page.em),
                    page.palette.bad());
        }
        label(
                "network cut",
                page.palette.bad(),
                axis.xOf((double) cuts.get(cuts.size() - 1).from()),
                new Box(lane.x, lane.y - 0.2 * page.em, lane.width, lane.height));
    }

    /** Every fault is a line down the rows. The latest so far may be named in the lane over them. */
    void faults(Optional<Fault> named, Box lane) {
        snapshot.run().faults().stream()
                .filter(fault -> fault.round() >= axis.scale().first()
                        && fault.round() <= axis.scale().last())
                .filter(fault -> fault.round() <= snapshot.furthestRound() || !page.look.isForSlides())
                .mapToLong(fault -> Math.round(axis.xOf((double) fault.round()) / 3))
                .distinct()
                .forEach(third -> line(3.0 * (double) third, page.palette.bad(), 2));
        named.ifPresent(fault -> pin(
                FaultLabels.of(Faults.latestBlows(snapshot), snapshot.setup()),
                page.palette.bad(),
                fault.round(),
                lane));
    }

    /** Before any fault, the start is what the agents have to recover from. */
    void start(Box lane) {
        pin(Labels.beginning(snapshot.setup()), page.palette.ink(), 0, lane);
    }

    private void pin(String text, Color colour, long round, Box lane) {
        double x = axis.xOf((double) round);
        page.fill(Pen.polygon(3, x, axis.area().y - 0.4 * page.em, 0.42 * page.em, Math.PI), colour);
        double width = Pen.width(text, page.strong());
        boolean before = x + 0.6 * page.em + width > lane.getMaxX() && x - 0.6 * page.em - width > lane.x;
        label(text, colour, before ? x - 0.6 * page.em - width : x + 0.6 * page.em, lane);
    }

    private void line(double x, Color colour, double weight) {
        Line2D line = new Line2D.Double(x, axis.area().y, x, axis.area().getMaxY());
        page.draw(line, page.palette.panel(), weight + 2);
        page.draw(line, colour, weight);
    }

    private void label(String text, Color colour, double x, Box lane) {
        double left = Math.max(lane.x, Math.min(x, lane.getMaxX() - Pen.width(text, page.strong())));
        page.left(text, page.strong(), colour, left, lane.getCenterY() - 0.15 * page.em, lane.getMaxX() - left);
    }

    /** The last phase of the period, such as the poll that the outputs wait for, ahead of what has been played. */
    void awaitedPoll(long end, Box phases) {
        Schedule schedule = snapshot.protocol().schedule().orElseThrow();
        Schedule.Phase poll = schedule.at(schedule.period() - 1);
        double to = axis.xOf((double) end);
        double from = Math.max(axis.xOf(snapshot.round() + 1.0), axis.xOf((double)
                (end - (poll.end() - poll.start()) * snapshot.protocol().slowdown())));
        page.draw(new Box(from, phases.y + 1, to - from, phases.height - 2), page.palette.softInk(), 1.4);
        boolean polls = snapshot.protocol().spreading().isPresent();
        boolean begins = !polls && from > axis.xOf(snapshot.round() + 1.0);
        double x = begins ? from : to;
        new Pen(page.graphics())
                .draw(
                        new Line2D.Double(x, phases.y, x, axis.area().getMaxY()),
                        page.palette.ink(),
                        page.look.dashed(1.6, 3, 2));
        String name = begins
                ? Labels.phase(poll.kind(), snapshot.protocol())
                : Periods.staleness(snapshot).isPresent() ? "fresh poll ends" : polls ? "poll ends" : "period ends";
        boolean fitsAfter =
                x + Pen.width(name, page.strong()) + 0.6 * page.em < axis.area().getMaxX();
        String text = fitsAfter ? name : name + " →";
        double width = Pen.width(text, page.strong()) + 0.6 * page.em;
        Box label = new Box(
                fitsAfter ? x + 2 : Math.max(axis.area().x, x - width - 2),
                phases.getCenterY() - 0.8 * page.em,
                width,
                1.6 * page.em);
        page.fill(page.box(label.x, label.y, label.width, label.height), page.palette.panel());
        page.centred(text, page.strong(), page.palette.ink(), label);
    }

    /** The share that would agree on the time by chance alone, where that is enough to mislead. Its name goes after the row, below the row's own share. */
    void chance(Box outputs) {
        double y = outputs.getMaxY()
                - outputs.height / (double) snapshot.protocol().outputs();
        if (snapshot.protocol().goal() == Goal.CLOCK
                && snapshot.protocol().outputs() <= FEW_TIMES
                && outputs.height > 3 * page.em
                && !snapshot.verdict().stability().legal()) {
            new Pen(page.graphics())
                    .draw(
                            new Line2D.Double(outputs.x, y, outputs.getMaxX() + 0.6 * page.em, y),
                            page.palette.ink(),
                            page.look.dashed(1.2, 3, 3));
            page.left(
                    "chance",
                    page.small(),
                    page.palette.softInk(),
                    outputs.getMaxX() + 0.9 * page.em,
                    Math.max(y, outputs.getCenterY() + 1.15 * page.em),
                    4.5 * page.em);
        }
    }

    /** What has been played beyond the present is veiled. */
    void present() {
        double x = axis.xOf(snapshot.round() + 1.0);
        Color panel = page.palette.panel();
        if (snapshot.round() < snapshot.furthestRound()) {
            page.fill(
                    new Box(x, axis.area().y, axis.area().getMaxX() - x, axis.area().height),
                    new Color(panel.getRed(), panel.getGreen(), panel.getBlue(), 175));
        }
        if (snapshot.round() >= axis.scale().first()
                && snapshot.round() <= axis.scale().last()) {
            line(middleOf((double) snapshot.round()), page.palette.ink(), 2);
            page.fill(
                    Pen.disc(middleOf((double) snapshot.round()), axis.area().getMaxY(), 0.3 * page.em),
                    page.palette.ink());
        }
    }
}
