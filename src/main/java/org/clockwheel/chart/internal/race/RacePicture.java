package org.clockwheel.chart.internal.race;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.overview.FieldPicture;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.chart.internal.page.Painter;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.plot.RoundAxis;
import org.clockwheel.chart.internal.wheel.Wheel;
import org.clockwheel.chart.internal.wheel.WheelDrawing;
import org.clockwheel.chart.internal.wheel.WheelFrame;
import org.clockwheel.chart.internal.wheel.WheelSubject;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.protocol.Goal;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Reason;
import org.clockwheel.story.Reasons;
import org.clockwheel.text.Words;
import org.clockwheel.words.Explanations;
import org.clockwheel.words.Headline;
import org.clockwheel.words.Labels;

/** The lanes of a race side by side: as wheels or as fields of agents. */
public record RacePicture(boolean asAgents) implements Painter {
    /** Series colours that have no other meaning in a run. */
    private static final int[] COLOURS = {4, 6, 5};

    private static final double HEAD_EMS = 5.4;

    @Override
    public Reason reason(Snapshot snapshot, Viewing viewing) {
        return Reasons.ofRace(snapshot);
    }

    /** Where a lane's wheel or agents are. */
    public static Box bodyOf(Rectangle2D area, int lane, int lanes, Look look) {
        double gap = 1.6 * look.em();
        double width = (area.getWidth() - gap * (lanes - 1)) / lanes;
        Box body = new Box(area.getX() + lane * (width + gap), area.getY(), width, area.getHeight());
        body.cutTop(HEAD_EMS * look.em());
        body.cutBottom(FieldPicture.KEY_HEIGHT * look.em());
        return body;
    }

    @Override
    public Optional<RoundAxis> paint(Page page, Box area, Snapshot snapshot, Viewing viewing) {
        paint(page, area, snapshot, viewing, (lane, wheel) -> WheelFrame.still(wheel));
        return Optional.empty();
    }

    /** The wheels are drawn as {@code moving} has them, which is given each lane's number and its layout. */
    public void paint(
            Page page, Box area, Snapshot snapshot, Viewing viewing, BiFunction<Integer, Wheel, WheelFrame> moving) {
        List<Snapshot> lanes = snapshot.lanes();
        for (int index = 0; index < lanes.size(); index++) {
            Snapshot lane = lanes.get(index);
            Box body = bodyOf(area, index, lanes.size(), page.look);
            head(page, snapshot, index, body.beside(area));
            if (asAgents) {
                FieldPicture.paintAgents(
                        page, body, FieldPicture.layoutOf(lane, body, page.em), lane, Viewing.still(TimeScale.AUTO), 2);
            } else {
                new WheelDrawing(
                                new Pen(page.graphics()),
                                page.look,
                                moving.apply(index, wheelOf(lane, viewing, body, page.look)))
                        .paint(-1, Optional.empty());
            }
        }
        // Green for agreement needs a key less than the opinions' colours do.
        Snapshot keyed = lanes.stream()
                .filter(lane -> lane.protocol().goal() != Goal.CLOCK)
                .findFirst()
                .orElse(snapshot);
        FieldPicture.legend(keyed)
                .paint(page.graphics(), page.look, Box.of(area).cutBottom(FieldPicture.KEY_HEIGHT * page.em));
        if (viewing.explained()) {
            page.callout(Explanations.LANES, area.getCenterX(), area.getCenterY(), area);
        }
    }

    private static void head(Page page, Snapshot race, int index, Box head) {
        Snapshot lane = race.lanes().get(index);
        Headline headline = Headline.ofLane(lane);
        OptionalLong since = lane.verdict().stability().legalSince();
        page.left(
                Labels.laneHead(race, index),
                Typeface.bold(1.45 * page.em),
                colourOf(index, page.palette),
                head.cutTop(1.8 * page.em));
        page.left(
                Headline.terms(List.of(lane.setup())).orElseGet(() -> Labels.messages(race, index)),
                page.body(),
                page.palette.softInk(),
                head.cutTop(1.5 * page.em));
        page.left(
                since.isEmpty() || !headline.met() ? headline.verdict() : "✓ round " + Words.number(since.getAsLong()),
                Typeface.bold(1.25 * page.em),
                headline.met() ? page.palette.good() : page.palette.ink(),
                head.cutTop(1.8 * page.em));
    }

    public static Wheel wheelOf(Snapshot lane, Viewing viewing, Rectangle2D body, Look look) {
        return Wheel.of(WheelSubject.of(lane, viewing.pace(), viewing.withIgnored()), body, look);
    }

    static Color colourOf(int lane, Palette palette) {
        return lane < COLOURS.length ? palette.layer(COLOURS[lane]) : palette.ink();
    }
}
