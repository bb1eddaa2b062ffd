package org.clockwheel.ui.field;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.internal.agents.Seating;
import org.clockwheel.chart.internal.overview.FieldPicture;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.race.RacePicture;
import org.clockwheel.simulation.AgentSet;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.ui.adversary.Attacks;
import org.clockwheel.ui.adversary.Brush;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.WindowContext;
import org.jspecify.annotations.Nullable;

/** The mouse on the lanes of a race. A stroke over one lane's agents strikes the same agents in all of them. */
public final class LaneInput {
    private final WindowContext context;
    private final Attacks attacks;
    private final Surface surface;
    private final boolean asAgents;
    private final Supplier<Viewing> viewing;
    private @Nullable Consumer<Point2D> stroke;
    private Runnable ending = () -> {};

    /** With {@code asAgents}, the lanes are fields and not wheels. */
    public LaneInput(
            WindowContext context, Attacks attacks, Surface surface, boolean asAgents, Supplier<Viewing> viewing) {
        this.viewing = viewing;
        this.context = context;
        this.attacks = attacks;
        this.surface = surface;
        this.asAgents = asAgents;
        surface.setOnMousePressed(this::pressed);
        surface.setOnMouseDragged(this::moved);
        surface.setOnMouseReleased(release -> {
            moved(release);
            ending.run();
        });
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
            if (body.contains(point) && attacks.brush().get().equals(Brush.KNIFE)) {
                // The lanes may seat their agents differently, so no one line divides them all.
                context.session()
                        .inject(
                                Attack.of(Attack.Kind.CUT),
                                new Target.Listed(AgentSet.parse(
                                        "0-" + (lanes.get(lane).setup().agents() / 2 - 1))));
                attacks.putKnifeAway();
            } else if (body.contains(point)) {
                BrushStroke started = new BrushStroke(context, attacks.brush().get(), point);
                Seating layout = asAgents
                        ? new FieldSeating(FieldPicture.layoutOf(lanes.get(lane), body, look.em()), look.em())
                        : RacePicture.wheelOf(lanes.get(lane), viewing.get(), body, look)
                                .hub();
                ending = started::end;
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
