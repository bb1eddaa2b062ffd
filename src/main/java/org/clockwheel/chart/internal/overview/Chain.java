package org.clockwheel.chart.internal.overview;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.internal.Calm;
import org.clockwheel.chart.internal.cascade.CascadePicture;
import org.clockwheel.chart.internal.exchange.RuleLines;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.chart.internal.page.Painter;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.plot.RoundAxis;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Guide;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Schedule;
import org.clockwheel.simulation.insight.ClockFace;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.simulation.insight.ValueBands;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.Words;
import org.clockwheel.words.Labels;

/** How one round's outputs come about: the rule or the clock's digits, the phase, and the outputs. Lessons name it. */
public final class Chain implements Painter {
    private static final int CODE_LINES = 6;

    @Override
    public Optional<RoundAxis> paint(Page page, Box area, Snapshot snapshot, Viewing viewing) {
        Protocol protocol = snapshot.protocol();
        Guide guide = Level.main(protocol).guide();
        boolean hasDigits = protocol.keepsTime()
                && protocol.layers().size() > 1
                && !(guide.isCode() && protocol.goal() == Goal.CLOCK);
        List<Page.Block> blocks = new ArrayList<>();
        if (hasDigits) {
            blocks.add((on, x, y, width) -> new Odometer(snapshot).place(on, viewing, x, y, width));
        } else if (protocol.schedule().isEmpty() || guide.isCode()) {
            blocks.add((on, x, y, width) ->
                    RuleLines.place(on, "What each agent does", guide, Set.of(), List.of(), CODE_LINES, x, y, width));
        }
        protocol.schedule()
                .ifPresent(schedule -> blocks.add(
                        (on, x, y, width) -> phases(on, snapshot, viewing, schedule, new Box(x, y, width, 0))));
        if (protocol.goal() != Goal.CLOCK && !ValueBands.of(protocol).exist()) {
            blocks.add((on, x, y, width) -> outputs(on, snapshot, new Box(x, y, width, 0)));
        } else if (hasDigits) {
            new CascadePicture().paint(page, area.cutBottom(area.height - 8.2 * page.em), snapshot, viewing);
        }
        page.sized(1.25 * page.em).stack(area, blocks);
        return Optional.empty();
    }

    private static double phases(Page page, Snapshot snapshot, Viewing viewing, Schedule schedule, Box at) {
        ClockFace face = snapshot.tableau().face();
        boolean readable = face.share() > 0.5
                && Calm.canCircle(viewing.pace(), snapshot.protocol().slowdown(), schedule.period());
        int current = readable ? schedule.at(face.time()).kind() : -1;
        double heading = page.heading(
                "The time sets the phase",
                face.share() == 1 ? "✓" : Words.percent(face.share()) + " agree",
                face.share() == 1 ? page.palette.good() : page.palette.ink(),
                at.x,
                at.y,
                at.width);
        Box bar = new Box(at.x, at.y + heading, at.width, 2 * page.em);
        List<String> names = IntStream.range(0, schedule.kinds().size())
                .mapToObj(kind -> Labels.phase(kind, snapshot.protocol()))
                .toList();
        double spare = (bar.width - Pen.width(String.join("", names), page.strong())) / names.size();
        for (int kind = 0; kind < names.size(); kind++) {
            Box phase = bar.cutLeft(Pen.width(names.get(kind), page.strong()) + spare)
                    .inset(1.5, 0);
            Color ground = kind == current ? page.palette.ink() : page.palette.get("track");
            page.fill(page.box(phase.x, phase.y, phase.width, phase.height), ground);
            page.centred(names.get(kind), page.strong(), page.palette.readableOn(ground), phase);
        }
        return heading + bar.height;
    }

    private static double outputs(Page page, Snapshot snapshot, Box at) {
        double ones = snapshot.reading().ones();
        Box bar = new Box(
                at.x, at.y + page.heading("What the agents output", at.x, at.y, at.width), at.width, 2.1 * page.em);
        double below = bar.getMaxY() + 0.9 * page.em;
        page.left(share(ones, 1, snapshot), page.strong(), page.palette.opinion(1), at.x, below, at.width / 2);
        page.right(share(1 - ones, 0, snapshot), page.strong(), page.palette.opinion(0), at.getMaxX(), below);
        page.fill(bar.cutLeft(ones * bar.width), page.palette.opinion(1));
        page.fill(bar, page.palette.opinion(0));
        return below + 0.8 * page.em - at.y;
    }

    private static String share(double share, long bit, Snapshot snapshot) {
        return Words.percent(share) + " output " + bit + (share > 0 ? Labels.mark(bit, snapshot) : "");
    }
}
