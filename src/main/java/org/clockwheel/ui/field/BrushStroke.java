package org.clockwheel.ui.field;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.BitSet;
import org.clockwheel.chart.internal.agents.Seating;
import org.clockwheel.simulation.AgentSet;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Target;
import org.clockwheel.ui.adversary.Brush;
import org.clockwheel.ui.core.Gesture;
import org.clockwheel.ui.core.WindowContext;
import org.jspecify.annotations.Nullable;

/** A click on one agent, or one sweep of the brush. However many rounds it spans, it is undone as one. */
final class BrushStroke {
    /** In pixels. A hand moves this much in a click. */
    private static final double TREMBLE = 6;

    private final Gesture gesture;
    private final Brush brush;
    private final Point2D start;
    private @Nullable Attack attack;
    private Point2D last;
    private boolean sweeping;
    private BitSet underBrush = new BitSet();

    BrushStroke(WindowContext context, Brush brush, Point2D start) {
        this.brush = brush;
        this.start = start;
        gesture = context.commands().gestures().begin(() -> {});
        gesture.onCancel(controls -> controls.takeBack(this));
        last = start;
    }

    boolean isOver() {
        return gesture.isOver();
    }

    void end() {
        gesture.end();
    }

    /** Uses the brush's whole width from the start, where a click would strike one agent. */
    void sweep() {
        sweeping = true;
    }

    /** Moves without striking, as when the pointer is outside the field. */
    void skipTo(Point2D point) {
        last = point;
    }

    /** Strikes the agents that the brush newly covers on its way to a point. */
    void moveTo(Point2D point, Seating layout, double radius) {
        double reach = Math.max(radius, layout.pitch() / 2);
        sweeping |= point.distance(start) > TREMBLE;
        BitSet touched = sweeping ? layout.agentsNear(new Line2D.Double(last, point), reach) : new BitSet();
        layout.agentAt(sweeping ? point : start).ifPresent(touched::set);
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
        gesture.send(controls -> controls.inject(chosen, target, this));
    }
}
