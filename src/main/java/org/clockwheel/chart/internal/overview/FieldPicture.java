package org.clockwheel.chart.internal.overview;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.OptionalDouble;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.field.ClassPainter;
import org.clockwheel.chart.field.FieldLayout;
import org.clockwheel.chart.field.FieldPainter;
import org.clockwheel.chart.field.Legend;
import org.clockwheel.chart.internal.agents.AgentKey;
import org.clockwheel.chart.internal.agents.CutDrawing;
import org.clockwheel.chart.internal.agents.CutLine;
import org.clockwheel.chart.internal.agents.FollowMarks;
import org.clockwheel.chart.internal.page.Box;
import org.clockwheel.chart.internal.page.Motion;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.chart.internal.page.Painter;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.plot.RoundAxis;
import org.clockwheel.experiment.internal.MixThreshold;
import org.clockwheel.simulation.internal.network.Sides;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.words.Explanations;

/** The agents of a snapshot, over their key. */
public final class FieldPicture implements Painter {
    /** In ems. */
    public static final double KEY_HEIGHT = 1.8;

    @Override
    public Optional<RoundAxis> paint(Page page, Box area, Snapshot snapshot, Viewing viewing) {
        Box key = area.cutBottom(KEY_HEIGHT * page.em);
        FieldLayout layout = layoutOf(snapshot, area, page.em);
        paintAgents(
                page,
                area,
                layout,
                snapshot,
                viewing,
                Math.max(2, page.graphics().getTransform().getScaleX()));
        legend(snapshot).titled(AgentKey.title(snapshot.tableau())).paint(page.graphics(), page.look, key);
        return Optional.empty();
    }

    public static FieldLayout layoutOf(Snapshot snapshot, Rectangle2D area, double em) {
        return FieldLayout.of(
                snapshot.verdict().interference().network(), snapshot.setup().agents(), area, em);
    }

    static OptionalDouble thresholdOf(Snapshot snapshot) {
        return snapshot.verdict().byzantine() > 0 || snapshot.verdict().noise() > 0
                ? OptionalDouble.empty()
                : MixThreshold.of(snapshot.setup(), snapshot.verdict().interference());
    }

    private static void paintCut(Page page, CutLine line, FieldLayout layout, Snapshot snapshot, double pace) {
        CutDrawing cut = new CutDrawing(new Pen(page.graphics()), page.look, snapshot.tableau());
        Sides sides = snapshot.verdict().interference().network().sides().orElseThrow();
        for (int side = 0; side < 2; side++) {
            double across =
                    layout.pitch() * sides.size(side) / Math.max(1, (line.foot() - line.top()) / layout.pitch());
            cut.side(
                    side,
                    new Point2D.Double(
                            line.x() + (2 * side - 1) * Math.max(5 * page.em, across / 2 + 2 * page.em),
                            line.top() - 1.6 * page.em),
                    pace);
        }
        cut.line(line, thresholdOf(snapshot));
    }

    /** The density is device pixels per unit. In a class, a stepped round's pulls cross before anyone changes. */
    public static void paintAgents(
            Page page, Rectangle2D view, FieldLayout layout, Snapshot snapshot, Viewing viewing, double density) {
        Optional<Motion> crossing = viewing.motion()
                .filter(motion -> !motion.voted() && !snapshot.pupils().isEmpty());
        Snapshot shown = crossing.map(Motion::before).orElse(snapshot);
        FieldPainter field = new FieldPainter(page.graphics(), page.look).judging(shown.tableau());
        ClassPainter pupils = new ClassPainter(page.graphics(), page.look);
        crossing.ifPresent(motion -> pupils.paintPullsUnderWay(shown, layout, motion.travelled()));
        field.paint(shown.tableau().portrait(), layout, view, density);
        layout.cut(page.em).ifPresent(line -> paintCut(page, line, layout, snapshot, viewing.pace()));
        if (!shown.pupils().isEmpty() && shown.tableau().portrait().zoneRange() == 0) {
            // Numbers round a ring look like a clock's face, so a slide only has them to go with one agent's pulls.
            if (!(layout instanceof FieldLayout.Seats) || (page.look.isForSlides() && !viewing.pointsAtAgent())) {
                pupils.paintValues(shown, layout);
            } else {
                pupils.paintLabels(shown, layout, new Point2D.Double(view.getCenterX(), view.getCenterY()));
            }
        }
        snapshot.encounter()
                .filter(any -> viewing.pointsAtAgent())
                .ifPresent(encounter -> field.paintPulls(
                        encounter.focus().agent(),
                        encounter.pulls().stream()
                                .flatMap(pull -> pull.senders().stream())
                                .distinct()
                                .toList(),
                        layout));
        shown.evidence()
                .followed()
                .ifPresent(followed -> new FollowMarks(new Pen(page.graphics()), page.look, followed, view)
                        .paint(layout::centre, layout.pitch(), viewing.pace()));
        if (viewing.explained()) {
            page.callout(Explanations.AGENTS, view.getCenterX(), view.getCenterY() - page.em, view);
        }
    }

    public static Legend legend(Snapshot snapshot) {
        return new Legend(
                snapshot.protocol(),
                snapshot.tableau().portrait(),
                snapshot.tableau().rightBit());
    }
}
