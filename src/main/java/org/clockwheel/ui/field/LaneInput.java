package org.clockwheel.ui.field;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.field.FieldLayout;
import org.clockwheel.chart.internal.race.RacePicture;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.ui.adversary.Attacks;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.WindowContext;
import org.jspecify.annotations.Nullable;

/** The mouse on the lanes of a race. A stroke over one lane's agents strikes the same agents in all of them. */
public final class LaneInput {
    private final WindowContext context;
    private final Attacks attacks;
    private final Surface surface;
    private final boolean asAgents;
    private @Nullable Consumer<Point2D> stroke;

    /** With {@code asAgents}, even a lane that has a wheel is drawn as its agents. */
    public LaneInput(WindowContext context, Attacks attacks, Surface surface, boolean asAgents) {
        this.context = context;
        this.attacks = attacks;
        this.surface = surface;
        this.asAgents = asAgents;
        surface.setOnMousePressed(this::pressed);
        surface.setOnMouseDragged(this::moved);
        surface.setOnMouseReleased(this::moved);
    }

    private void pressed(MouseEvent event) {
        stroke = null;
        Look look = context.appearance().look().get();
        List<Snapshot> lanes = context.session().snapshot().lanes();
        Point2D point = new Point2D.Double(event.getX(), event.getY());
        for (int lane = 0;
                lane < lanes.size() && event.getButton() == MouseButton.PRIMARY && !event.isPopupTrigger();
                lane++) {
            Rectangle2D body = RacePicture.bodyOf(surface.area(), lane, lanes.size(), look);
            if (body.contains(point) && (asAgents || !RacePicture.showsWheel(lanes.get(lane)))) {
                BrushStroke started =
                        new BrushStroke(context.session(), attacks.brush().get(), point);
                FieldLayout layout = FieldLayout.of(lanes.get(lane).setup().agents(), body);
                stroke = to -> started.moveTo(to, layout, attacks.brushRadius().get() * look.em());
            }
        }
        moved(event);
    }

    private void moved(MouseEvent event) {
        if (stroke != null) {
            stroke.accept(new Point2D.Double(event.getX(), event.getY()));
        }
    }
}
