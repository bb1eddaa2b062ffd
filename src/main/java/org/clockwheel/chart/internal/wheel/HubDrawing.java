package org.clockwheel.chart.internal.wheel;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.internal.Calm;
import org.clockwheel.chart.internal.agents.AgentMarks;
import org.clockwheel.protocol.Goal;
import org.clockwheel.simulation.insight.Crowd;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.simulation.live.Portrait;
import org.clockwheel.simulation.live.Rank;
import org.clockwheel.simulation.live.Shade;
import org.clockwheel.simulation.live.Tableau;

/**
 * Draws the agents in the hub, and the verdict in their midst.
 *
 * @param lit the seats that are not dimmed
 */
record HubDrawing(AgentMarks marks, WheelFrame frame, IntPredicate lit) {

    /** In ems: from this pitch on, an agent is a disc that bears its value. */
    private static final double NUMBERED = 1.45;

    private static final double DIMMED = 0.16;

    static boolean isNumbered(Wheel wheel, Look look) {
        return wheel.hub().pitch() >= NUMBERED * look.em();
    }

    private Wheel wheel() {
        return frame.wheel();
    }

    void paint() {
        Hub hub = wheel().hub();
        Tableau tableau = wheel().subject().tableau();
        Portrait portrait = tableau.portrait();
        Crowd crowd = hub.crowd();
        int[] special = Seats.fewSpecial(portrait);
        for (int seat = 0; seat < crowd.seats(); seat++) {
            int agent = crowd.agentIn(seat);
            if (portrait.rank(agent) == Rank.ORDINARY) {
                ordinary(seat);
            } else if (special.length == 0) {
                special(agent, 0.8 * hub.pitch());
            }
        }
        double size = Seats.standingOut(hub, marks.look());
        int[] dissenters = AgentMarks.fewDissenters(tableau);
        // Large marks for more than a few would overstate their share.
        double spot = Math.min(size, 0.55 * hub.radius() / Math.sqrt(dissenters.length));
        for (int agent : spot > hub.pitch() && 40 * dissenters.length < crowd.seats() ? dissenters : new int[0]) {
            marks.spotlit(portrait.shade(agent), colourOf(crowd.seatOf(agent), agent), hub.centre(agent), spot);
        }
        for (int agent : special) {
            special(agent, size);
        }
        if (hub.cut().isEmpty()) {
            new Medallion(marks.pen(), marks.look(), wheel()).paint();
        }
    }

    /** A source that is itself off has the usual cross at its corner. */
    private void special(int agent, double size) {
        Portrait portrait = wheel().subject().tableau().portrait();
        Point2D at = wheel().hub().centre(agent);
        marks.marker(portrait.rank(agent), Shade.OFF, at, size);
        if (portrait.rank(agent) != Rank.BYZANTINE && marks.isCrossed(portrait.shade(agent))) {
            marks.dot(
                    portrait.shade(agent),
                    new Point2D.Double(at.getX() + 0.46 * size, at.getY() - 0.46 * size),
                    0.62 * size);
        }
    }

    private Color colourOf(int seat, int agent) {
        Palette palette = marks.look().palette();
        Color colour = frame.tints()
                .getOrDefault(
                        seat, AgentMarks.colourOf(wheel().subject().tableau().portrait(), agent, palette));
        return lit.test(seat) ? colour : palette.faded(colour, DIMMED);
    }

    private void ordinary(int seat) {
        Hub hub = wheel().hub();
        WheelSubject subject = wheel().subject();
        int agent = hub.crowd().agentIn(seat);
        Point2D at = hub.seats().get(seat);
        Shade shade = frame.tints().containsKey(seat)
                ? Shade.ON
                : subject.tableau().portrait().shade(agent);
        if (isNumbered(wheel(), marks.look()) && !marks.wrong().equals(Optional.of(shade))) {
            boolean readable = Calm.canRead(subject.pace(), 1)
                    || (subject.protocol().goal() != Goal.CLOCK
                            && !frame.tints().containsKey(seat)
                            && subject.tableau().portrait().lens().equals(Lens.OUTPUT));
            marks.numbered(
                    readable ? AgentMarks.valueIn(subject.tableau(), seat) : "",
                    shade,
                    colourOf(seat, agent),
                    at,
                    hub.pitch());
        } else {
            marks.dot(shade, colourOf(seat, agent), at, hub.pitch());
        }
    }
}
