package org.clockwheel.ui.field;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.BitSet;
import org.clockwheel.chart.internal.agents.Seating;
import org.clockwheel.simulation.AgentSet;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Target;
import org.clockwheel.ui.adversary.Brush;
import org.clockwheel.ui.core.RunLink;
import org.clockwheel.ui.core.Session;
import org.jspecify.annotations.Nullable;

/** One sweep of the brush. However many rounds it spans, it is undone as one. */
final class BrushStroke {
    private final RunLink run;
    private final Brush brush;
    private @Nullable Attack attack;
    private Point2D last;
    private BitSet underBrush = new BitSet();

    BrushStroke(Session session, Brush brush, Point2D start) {

        this.brush = brush;
        run = session.shownRun();
        last = start;
    }

    /** Moves without striking, as when the pointer is outside the field. */
    void skipTo(Point2D point) {
        last = point;
    }

    /** Strikes the agents that the brush newly covers on its way to a point. */
    void moveTo(Point2D point, Seating layout, double radius) {
        double reach = Math.max(radius, layout.pitch() / 2);
        BitSet touched = layout.agentsNear(new Line2D.Double(last, point), reach);
        layout.agentAt(point).ifPresent(touched::set);
        BitSet fresh = (BitSet) touched.clone();
        fresh.andNot(underBrush);
        underBrush = touched;
        last = point;
        if (fresh.isEmpty()) {
            return;
        }
        Attack chosen = attack == null ? brush.startingAt(layout.agentAt(point).orElse(fresh.nextSetBit(0))) : attack;
        attack = chosen;
        Target target = new Target.Listed(AgentSet.of(fresh));
        run.send(controls -> controls.inject(chosen, target, this));
    }
}
