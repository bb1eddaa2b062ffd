package org.clockwheel.ui.wheel;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.internal.agents.Seating;
import org.clockwheel.chart.internal.overview.WheelPicture;
import org.clockwheel.chart.internal.page.Page;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.wheel.Wheel;
import org.clockwheel.chart.internal.wheel.WheelDrawing;
import org.clockwheel.chart.internal.wheel.WheelFrame;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.ui.adversary.Attacks;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.WindowContext;
import org.clockwheel.ui.field.BrushInput;
import org.clockwheel.ui.field.CutInput;
import org.jspecify.annotations.Nullable;

/** The wheel in the window. It is laid out once for each snapshot, and the painter and the mouse share that layout. */
public final class WheelPane {

    /** Everything that a layout depends on. */
    private record Inputs(Snapshot snapshot, Viewing viewing, Rectangle2D area, Look look) {

        boolean isSameAs(Inputs other) {
            return snapshot.tableau().portrait().equals(other.snapshot.tableau().portrait())
                    && viewing.pace() == other.viewing.pace()
                    && viewing.withIgnored() == other.viewing.withIgnored()
                    && viewing.motion().equals(other.viewing.motion())
                    && area.equals(other.area)
                    && look.equals(other.look);
        }
    }

    private final WindowContext context;
    private final Surface surface = Surface.forCurves();
    private final GroundCache grounds = new GroundCache();
    private final Supplier<Viewing> viewing;
    private @Nullable Inputs inputs;
    private @Nullable Wheel layout;

    /** The agent of a right-click goes to {@code inspect}. */
    public WheelPane(WindowContext context, Attacks attacks, IntConsumer inspect, Supplier<Viewing> viewing) {
        this.context = context;
        this.viewing = viewing;
        WheelMotion motion = new WheelMotion(context, surface);
        BrushInput brush = new BrushInput(
                context,
                attacks,
                surface,
                new BrushInput.Ground() {
                    @Override
                    public Seating seating() {
                        return layout().hub();
                    }

                    @Override
                    public boolean covers(Point2D point) {
                        return layout().hub().contains(point)
                                && layout().ringAt(point).isEmpty();
                    }
                },
                inspect);
        new CutInput(context, attacks, surface, () -> layout().hub());
        WheelInput rings = new WheelInput(context, attacks, surface, this::layout, brush);
        surface.setPainter((graphics, area) -> {
            WheelFrame frame = rings.held().map(WheelFrame::still).orElseGet(() -> motion.frame(0, layout()));
            Look look = context.appearance().look().get();
            grounds.paint(graphics, area, new WheelDrawing(new Pen(graphics), look, frame).grounds());
            WheelPicture.paintOnGrounds(
                    new Page(graphics, look),
                    frame,
                    rings.grip(),
                    context.session().snapshot(),
                    viewing.get());
        });
    }

    public Surface surface() {
        return surface;
    }

    private Wheel layout() {
        Inputs now = new Inputs(
                context.session().snapshot(),
                viewing.get(),
                surface.area(),
                context.appearance().look().get());
        if (layout == null || inputs == null || !now.isSameAs(inputs)) {
            inputs = now;
            layout = WheelPicture.layOut(now.snapshot(), now.viewing(), now.area(), now.look());
        }
        return layout;
    }
}
