package org.clockwheel.ui.wheel;

import java.util.HashMap;
import java.util.Map;
import org.clockwheel.chart.internal.wheel.Wheel;
import org.clockwheel.chart.internal.wheel.WheelAnimator;
import org.clockwheel.chart.internal.wheel.WheelFrame;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;

/** Keeps the wheels on one surface moving from frame to frame, unless the user has turned motion off. */
public final class WheelMotion {

    private final WindowContext context;
    private final Surface surface;
    private final Map<Integer, WheelAnimator> byLane = new HashMap<>();

    public WheelMotion(WindowContext context, Surface surface) {
        this.context = context;
        this.surface = surface;
        // A wheel that comes back into sight starts from the present.
        Views.onChange(byLane::clear, surface.visibleProperty());
    }

    /** What to draw now of a lane's wheel. It asks for another frame if there is more to come. */
    public WheelFrame frame(int lane, Wheel latest) {
        if (!context.commands().checked(Command.MOTION).get()) {
            byLane.clear();
            return WheelFrame.still(latest);
        }
        WheelAnimator animator = byLane.computeIfAbsent(lane, any -> new WheelAnimator());
        WheelFrame frame =
                animator.frame(latest, context.appearance().look().get().palette(), System.nanoTime() / 1e9);
        if (animator.isMoving()) {
            surface.redraw();
        }
        return frame;
    }
}
