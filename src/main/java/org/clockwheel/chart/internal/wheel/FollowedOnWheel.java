package org.clockwheel.chart.internal.wheel;

import java.awt.geom.Point2D;
import java.util.Optional;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.internal.agents.AgentMarks;
import org.clockwheel.chart.internal.agents.FollowMarks;
import org.clockwheel.simulation.insight.Followed;
import org.clockwheel.simulation.live.Portrait;
import org.clockwheel.simulation.live.Tableau;

/** Draws the agent that is followed: on every ring at its value, and in the hub with its pulls. */
public record FollowedOnWheel(Pen pen, Look look, Wheel wheel, Followed followed) {
    public void paint() {
        Hub hub = wheel.hub();
        FollowMarks marks = new FollowMarks(
                pen,
                look,
                followed,
                Pen.disc(hub.middle().getX(), hub.middle().getY(), hub.radius() - 0.5 * look.em()));
        for (WheelRing ring : wheel.rings()) {
            followed.holdings().stream()
                    .filter(holding -> holding.layer() >= 0
                            && holding.layer() == ring.layer()
                            && ring.face() != WheelRing.Face.WALKED)
                    .filter(holding -> ring.face() != WheelRing.Face.PHASES
                            || !ring.camps().isEmpty())
                    .forEach(holding -> onRing(marks, ring, holding.own()));
        }

        Tableau tableau = wheel.subject().tableau();
        Portrait portrait = tableau.portrait();
        if (hub.crowd().block() > 1) {
            // Its seat may be showing another agent of its block.
            AgentMarks.judging(pen, look, tableau)
                    .spotlit(
                            portrait.shade(followed.agent()),
                            AgentMarks.colourOf(portrait, followed.agent(), look.palette()),
                            hub.centre(followed.agent()),
                            1.1 * look.em());
        }
        marks.paint(hub::centre, hub.pitch(), wheel.subject().pace());
    }

    /** In a long camp it stands beside the camp's label, and a short one is ringed whole. */
    private void onRing(FollowMarks marks, WheelRing ring, long value) {
        Band lane = ring.lane();
        Optional<CampMark> camp = ring.camps().stream()
                .filter(each -> each.offset() == ring.offsetOf(value))
                .findFirst();
        double label = ring.face() == WheelRing.Face.LED && value == ring.top()
                ? new RingWords(wheel.subject(), look, ring.layer(), lane).readingWidth(ring.locked() >= 0.5) / 2
                : 0;
        double aside = label + 0.95 * lane.thickness();
        boolean isLong = camp.filter(each -> each.length() / 2 > aside).isPresent() || label > 0;
        Point2D at =
                lane.at(camp.map(CampMark::angle).orElse(ring.angleOf(value)) + (isLong ? aside / lane.radius() : 0));
        marks.ring(at, (isLong ? 0.28 : 0.62) * lane.thickness());
    }
}
