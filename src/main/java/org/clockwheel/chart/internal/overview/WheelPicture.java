package org.clockwheel.chart.internal.overview;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.internal.agents.AgentMarks;
import org.clockwheel.chart.internal.agents.CutDrawing;
import org.clockwheel.chart.internal.agents.CutLine;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Motion;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.chart.internal.page.Painter;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.plot.RoundAxis;
import org.clockwheel.chart.internal.wheel.FollowedOnWheel;
import org.clockwheel.chart.internal.wheel.Grip;
import org.clockwheel.chart.internal.wheel.Hub;
import org.clockwheel.chart.internal.wheel.Wheel;
import org.clockwheel.chart.internal.wheel.WheelDrawing;
import org.clockwheel.chart.internal.wheel.WheelFrame;
import org.clockwheel.chart.internal.wheel.WheelSubject;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.words.Explanations;

/** The clock wheel, with the agents in its hub. A rule that has no clock gets the hub alone. */
public final class WheelPicture implements Painter {

    @Override
    public Optional<RoundAxis> paint(Page page, Box area, Snapshot snapshot, Viewing viewing) {
        WheelFrame frame = WheelFrame.still(layOut(snapshot, viewing, area, page.look));
        Pen pen = new Pen(page.graphics());
        new WheelDrawing(pen, page.look, frame).grounds().forEach(ground -> ground.paint(pen));
        paintOnGrounds(page, frame, Optional.empty(), snapshot, viewing);
        return Optional.empty();
    }

    /** In a class, a stepped round's pulls cross the hub before anyone changes. */
    public static Wheel layOut(Snapshot snapshot, Viewing viewing, Rectangle2D area, Look look) {
        Snapshot shown = crossing(snapshot, viewing).map(Motion::before).orElse(snapshot);
        // A slide that is about one counter leaves out the faster ones, as its cascade does.
        int first = look.isForSlides() ? viewing.counter().orElse(0) : 0;
        return Wheel.of(
                WheelSubject.of(shown, viewing.pace(), viewing.withIgnored()).from(first), area, look);
    }

    private static Optional<Motion> crossing(Snapshot snapshot, Viewing viewing) {
        return viewing.motion()
                .filter(motion -> motion.travelled() < 1 && !snapshot.pupils().isEmpty());
    }

    private static void paintCut(Page page, Wheel wheel, CutLine line, Snapshot snapshot) {
        Hub hub = wheel.hub();
        CutDrawing cut = new CutDrawing(
                new Pen(page.graphics()), page.look, wheel.subject().tableau());

        for (int side = 0; side < 2; side++) {
            double edge = hub.middle().getX() + (2 * side - 1) * hub.radius();
            double away = Math.max(5.2 * page.em, Math.abs(edge - line.x()) / 2 + 0.4 * page.em);
            cut.side(
                    side,
                    new Point2D.Double(
                            line.x() + (2 * side - 1) * away, hub.middle().getY() - 0.35 * hub.radius()),
                    wheel.subject().pace());
        }
        cut.line(line, FieldPicture.thresholdOf(snapshot));
    }

    public static void paintOnGrounds(
            Page page, WheelFrame frame, Optional<Grip> grip, Snapshot snapshot, Viewing viewing) {
        Pen pen = new Pen(page.graphics());
        Hub hub = frame.wheel().hub();
        WheelDrawing drawing = new WheelDrawing(pen, page.look, frame);
        boolean startsFromLit = page.look.isForSlides() && viewing.counter().isPresent() && grip.isEmpty();
        drawing.paintOnGrounds(startsFromLit ? -1 : viewing.lit(), grip);
        drawing.paintKey();
        hub.cut().ifPresent(line -> paintCut(page, frame.wheel(), line, snapshot));
        crossing(snapshot, viewing)
                .map(Motion::before)
                .orElse(snapshot)
                .evidence()
                .followed()
                .ifPresent(followed -> new FollowedOnWheel(pen, page.look, frame.wheel(), followed).paint());
        crossing(snapshot, viewing)
                .ifPresent(motion -> AgentMarks.judging(pen, page.look, snapshot.tableau())
                        .pullsUnderWay(motion.before(), hub::centre, hub.pitch(), motion.travelled()));
        if (viewing.explained()) {
            Rectangle2D area = frame.wheel().area();
            frame.wheel().rings().stream()
                    .findFirst()
                    .ifPresent(ring -> page.callout(
                            Explanations.RING,
                            area.getCenterX(),
                            area.getCenterY() - 0.78 * ring.band().radius(),
                            area));
            page.callout(Explanations.AGENTS, area.getCenterX(), area.getCenterY() + 0.6 * hub.radius(), area);
        }
    }
}
