package org.clockwheel.ui.field;

import java.awt.geom.Point2D;
import java.util.function.IntConsumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import org.clockwheel.chart.field.FieldLayout;
import org.clockwheel.ui.adversary.Attacks;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Commands;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.Views;
import org.clockwheel.ui.core.WindowContext;
import org.jspecify.annotations.Nullable;

/** The mouse and the keyboard on the field: brushing, inspecting, zooming and panning. */
final class FieldInput {
    private static final double ZOOM_STEP = 1.5;
    private static final PseudoClass ZOOMED = PseudoClass.getPseudoClass("zoomed");

    private final WindowContext context;
    private final Attacks attacks;
    private final Surface surface;
    private final IntConsumer inspect;
    private final Viewport viewport = new Viewport();
    private final Circle outline = new Circle();
    private final BooleanProperty aiming = new SimpleBooleanProperty();
    private @Nullable BrushStroke stroke;
    private Point2D pointer = new Point2D.Double();
    private int cursorAgent;
    private boolean asksToInspect;

    /** A finger only brushes once it moves or lifts, since it may be the first of a pinch. */
    private boolean fingerResting;

    FieldInput(WindowContext context, Attacks attacks, Surface surface, IntConsumer inspect) {
        this.context = context;
        this.attacks = attacks;
        this.surface = surface;
        this.inspect = inspect;
    }

    void install() {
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
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(surface.widthProperty());
        clip.heightProperty().bind(surface.heightProperty());
        surface.setClip(clip);
        surface.setOnMouseMoved(move -> pointAt(new Point2D.Double(move.getX(), move.getY())));
        surface.setOnMousePressed(this::pressed);
        surface.setOnMouseDragged(this::dragged);
        surface.setOnMouseReleased(this::released);
        surface.setOnScroll(scroll -> {
            // A finger on a touch screen scrolls as it brushes, and goes on scrolling after it has left.
            if (!scroll.isDirect()) {
                zoom(Math.pow(ZOOM_STEP, scroll.getDeltaY() / 40), new Point2D.Double(scroll.getX(), scroll.getY()));
            }
        });
        surface.setOnZoom(pinch -> zoom(pinch.getZoomFactor(), new Point2D.Double(pinch.getX(), pinch.getY())));
        surface.setOnZoomStarted(pinch -> stopBrushing());
        surface.setOnTouchPressed(touch -> {
            if (touch.getTouchCount() > 1) {
                stopBrushing();
            }
        });
        surface.setFocusTraversable(true);
        surface.setOnKeyPressed(this::keyPressed);
        Views.onChange(() -> pointAt(layout().centre(cursorAgent)), surface.focusedProperty());
        Views.onChange(() -> pointAt(pointer), attacks.brushRadius());

        Commands commands = context.commands();

        commands.bind(Command.KEYBOARD_BRUSH, () -> {
            if (!Views.isShown(surface)) {
                context.notices().tell("That needs the agents of a single run in sight.");
                return;
            }
            surface.requestFocus();
            context.notices().tell("Arrows move the brush, Enter applies it, and Esc leaves the field.");
        });
        context.session().onSetup(setup -> {
            viewport.reset();
            stroke = null;
            cursorAgent = 0;
            aiming.set(false);
            zoom(1, middle());
        });
    }

    FieldLayout layout() {
        return viewport.layout(agents(), surface.area());
    }

    private int agents() {
        return context.session().snapshot().setup().agents();
    }

    Point2D middle() {
        return new Point2D.Double(surface.getWidth() / 2, surface.getHeight() / 2);
    }

    private double radius() {
        return attacks.brushRadius().get() * context.appearance().look().get().em();
    }

    private void pointAt(Point2D point) {
        pointer = point;
        aiming.set(true);
        outline.setCenterX(point.getX());
        outline.setCenterY(point.getY());
        outline.setRadius(Math.max(radius(), Math.max(3, layout().pitch() / 2)));
    }

    private void pressed(MouseEvent event) {
        pointAt(new Point2D.Double(event.getX(), event.getY()));
        // On a Mac, Ctrl with the left button is the right button.
        asksToInspect = event.isPopupTrigger() || event.getButton() == MouseButton.SECONDARY;
        boolean brushes = event.getButton() == MouseButton.PRIMARY && !asksToInspect;
        fingerResting = brushes && event.isSynthesized();
        stroke = brushes && !fingerResting ? apply() : null;
    }

    private void stopBrushing() {
        stroke = null;
        fingerResting = false;
    }

    /** Uses the tool where the pointer is, and gives the stroke that this starts. */
    private BrushStroke apply() {
        BrushStroke started = new BrushStroke(context.session(), attacks.brush().get(), pointer);
        started.moveTo(pointer, layout(), radius());
        return started;
    }

    private void inspect() {
        layout().agentAt(pointer).ifPresent(inspect);
    }

    private void dragged(MouseEvent event) {
        if (fingerResting) {
            if (pointer.distance(event.getX(), event.getY())
                    < context.appearance().look().get().em()) {
                return;
            }
            fingerResting = false;
            stroke = apply();
        }
        Point2D before = pointer;
        pointAt(new Point2D.Double(event.getX(), event.getY()));
        if (stroke == null) {
            viewport.pan(pointer.getX() - before.getX(), pointer.getY() - before.getY(), agents(), surface.area());
            surface.redraw();
        } else if (surface.area().contains(pointer) || surface.area().contains(before)) {
            stroke.moveTo(pointer, layout(), radius());
        } else {
            stroke.skipTo(pointer);
        }
    }

    private void released(MouseEvent event) {
        if (stroke != null) {
            // In a quick flick, the last stretch may come with the release alone.
            dragged(event);
        }
        if ((asksToInspect || event.isPopupTrigger()) && event.isStillSincePress()) {
            inspect();
        } else if (fingerResting) {
            apply();
        }
        stopBrushing();
    }

    private void keyPressed(KeyEvent event) {
        int row = layout() instanceof FieldLayout.Grid grid ? grid.columns() : 1;
        switch (event.getCode()) {
            case LEFT -> moveCursor(-1);
            case RIGHT -> moveCursor(1);
            case UP -> moveCursor(-row);
            case DOWN -> moveCursor(row);
            case ENTER, SPACE -> {
                moveCursor(0);
                apply();
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void moveCursor(int by) {
        cursorAgent = Math.floorMod(cursorAgent + by, agents());
        Point2D at = layout().centre(cursorAgent);
        if (!surface.area().contains(at)) {
            viewport.pan(middle().getX() - at.getX(), middle().getY() - at.getY(), agents(), surface.area());
            surface.redraw();
        }
        pointAt(layout().centre(cursorAgent));
    }

    void zoom(double factor, Point2D anchor) {
        viewport.zoom(factor, anchor, agents(), surface.area());
        surface.pseudoClassStateChanged(ZOOMED, viewport.isZoomed());
        surface.redraw();
    }
}
