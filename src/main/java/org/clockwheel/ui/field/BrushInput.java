package org.clockwheel.ui.field;

import java.awt.geom.Point2D;
import java.util.function.IntConsumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Circle;
import org.clockwheel.chart.internal.agents.Seating;
import org.clockwheel.ui.adversary.Attacks;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.jspecify.annotations.Nullable;

/** The brush on some agents, in the field or in the wheel's hub, by mouse, finger or keys. */
public final class BrushInput {

    /** The agents that are brushed. */
    public interface Ground {

        Seating seating();

        /** Whether a press at this point is meant for the agents. */
        boolean covers(Point2D point);

        /** Brings a point into sight, if it can be out of it. */
        default void reveal(Point2D point) {}
    }

    private final WindowContext context;
    private final Attacks attacks;
    private final Surface surface;
    private final Ground ground;
    private final IntConsumer inspect;
    private final Circle outline = new Circle();
    private final BooleanProperty aiming = new SimpleBooleanProperty();
    private @Nullable BrushStroke stroke;
    private Point2D pointer = new Point2D.Double();
    private int cursorAgent;
    private boolean asksToInspect;

    /** A finger only brushes once it moves or lifts, since it may be the first of a pinch. */
    private boolean fingerResting;

    /** The agent of a right-click goes to {@code inspect}. */
    public BrushInput(WindowContext context, Attacks attacks, Surface surface, Ground ground, IntConsumer inspect) {
        this.context = context;
        this.attacks = attacks;
        this.surface = surface;
        this.ground = ground;
        this.inspect = inspect;
        outline.getStyleClass().add("brush-outline");
        outline.setMouseTransparent(true);
        outline.setManaged(false);
        outline.visibleProperty().bind(surface.hoverProperty().and(aiming).or(surface.focusedProperty()));
        // A pointer that was only left here must not hide the agents from someone who goes on by keys.
        surface.sceneProperty()
                .addListener((property, none, scene) -> scene.addEventFilter(
                        KeyEvent.KEY_RELEASED,
                        key -> aiming.set(aiming.get() && (key.isShiftDown() || key.getCode() == KeyCode.SHIFT))));
        surface.getChildren().add(outline);
        surface.addEventHandler(MouseEvent.MOUSE_MOVED, move -> pointAt(Surface.pointOf(move)));
        surface.addEventHandler(MouseEvent.MOUSE_PRESSED, this::pressed);
        surface.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::dragged);
        surface.addEventHandler(MouseEvent.MOUSE_RELEASED, this::released);
        surface.setOnZoomStarted(pinch -> stop());
        surface.setOnTouchPressed(touch -> {
            if (touch.getTouchCount() > 1) {
                stop();
            }
        });
        surface.setFocusTraversable(true);
        surface.setOnKeyPressed(this::keyPressed);
        Views.onChange(() -> pointAt(ground.seating().centre(cursorAgent)), surface.focusedProperty());
        Views.onChange(() -> pointAt(pointer), attacks.brushRadius());
        context.session().onSetup(setup -> {
            stroke = null;
            cursorAgent = 0;
            aiming.set(false);
        });
    }

    /** Whether the button that is down belongs to the brush. */
    public boolean isBrushing() {
        return (stroke != null && !stroke.isOver()) || fingerResting;
    }

    private double em() {
        return context.appearance().look().get().em();
    }

    private double radius() {
        return attacks.brushRadius().get() * em();
    }

    private void pointAt(Point2D point) {
        pointer = point;
        aiming.set(stroke != null || ground.covers(point));
        outline.setCenterX(point.getX());
        outline.setCenterY(point.getY());
        outline.setRadius(Math.max(radius(), Math.max(3, ground.seating().pitch() / 2)));
    }

    private void pressed(MouseEvent event) {
        stop();
        pointAt(Surface.pointOf(event));
        asksToInspect = Surface.isSecondary(event);
        boolean brushes = event.getButton() == MouseButton.PRIMARY && !asksToInspect && ground.covers(pointer);
        fingerResting = brushes && event.isSynthesized();
        stroke = brushes && !fingerResting ? apply() : null;
    }

    private void stop() {
        if (stroke != null) {
            stroke.end();
        }
        stroke = null;
        fingerResting = false;
    }

    /** Uses the brush where the pointer is, and gives the stroke that this starts. */
    private BrushStroke apply() {
        BrushStroke started = new BrushStroke(context, attacks.brush().get(), pointer);
        started.moveTo(pointer, ground.seating(), radius());
        return started;
    }

    private void dragged(MouseEvent event) {
        if (fingerResting) {
            if (pointer.distance(event.getX(), event.getY()) < em()) {
                return;
            }
            fingerResting = false;
            stroke = apply();
        }
        if (stroke == null) {
            aiming.set(false);
            return;
        }
        BrushStroke going = stroke;
        Point2D before = pointer;
        pointAt(Surface.pointOf(event));
        if (surface.area().contains(pointer) || surface.area().contains(before)) {
            going.moveTo(pointer, ground.seating(), radius());
        } else {
            going.skipTo(pointer);
        }
    }

    private void released(MouseEvent event) {
        if (stroke != null) {
            // In a quick flick, the last stretch may come with the release alone.
            dragged(event);
        }
        if ((asksToInspect || event.isPopupTrigger()) && event.isStillSincePress()) {
            ground.seating().agentAt(pointer).ifPresent(inspect);
        } else if (fingerResting) {
            apply().end();
        }
        stop();
    }

    private void keyPressed(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> moveCursor(-1, 0);
            case RIGHT -> moveCursor(1, 0);
            case UP -> moveCursor(0, -1);
            case DOWN -> moveCursor(0, 1);
            case ENTER -> {
                moveCursor(0, 0);
                BrushStroke dab = apply();
                if (ground.seating().pitch() < radius() / 2) {
                    // Agents this small cannot be aimed at one by one.
                    dab.sweep();
                    dab.moveTo(pointer, ground.seating(), radius());
                }
                dab.end();
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void moveCursor(int across, int down) {
        cursorAgent = ground.seating().neighbour(cursorAgent, across, down);
        ground.reveal(ground.seating().centre(cursorAgent));
        pointAt(ground.seating().centre(cursorAgent));
    }
}
