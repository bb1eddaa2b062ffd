package org.clockwheel.ui.field;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.IntConsumer;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.shape.Rectangle;
import org.clockwheel.chart.field.FieldLayout;
import org.clockwheel.chart.internal.agents.Seating;
import org.clockwheel.chart.internal.overview.FieldPicture;
import org.clockwheel.ui.adversary.Attacks;
import org.clockwheel.ui.core.Command;
import org.clockwheel.ui.core.Surface;
import org.clockwheel.ui.core.WindowContext;

/** The mouse on the field: it zooms and pans here, and leaves the rest to the brush. */
final class FieldInput implements BrushInput.Ground {

    private static final double ZOOM_STEP = 1.5;
    private static final PseudoClass ZOOMED = PseudoClass.getPseudoClass("zoomed");

    private final WindowContext context;
    private final Surface surface;
    private final Viewport viewport = new Viewport();
    private final Button whole = new Button("Zoomed in: show all");
    private Point2D pointer = new Point2D.Double();

    FieldInput(WindowContext context, Surface surface) {
        this.context = context;
        this.surface = surface;
    }

    void install(Attacks attacks, IntConsumer inspect) {
        BrushInput brush = new BrushInput(context, attacks, surface, this, inspect);
        new CutInput(context, attacks, surface, this::seating);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(surface.widthProperty());
        clip.heightProperty().bind(surface.heightProperty());
        surface.setClip(clip);
        surface.setOnMousePressed(press -> pointer = Surface.pointOf(press));
        surface.setOnMouseDragged(drag -> {
            if (!brush.isBrushing()) {
                pan(drag.getX() - pointer.getX(), drag.getY() - pointer.getY());
            }
            pointer = Surface.pointOf(drag);
        });
        surface.setOnScroll(scroll -> {
            // A finger on a touch screen scrolls as it brushes, and goes on scrolling after it has left.
            if (!scroll.isDirect()) {
                zoom(Math.pow(ZOOM_STEP, scroll.getDeltaY() / 40), new Point2D.Double(scroll.getX(), scroll.getY()));
            }
        });
        surface.setOnZoom(pinch -> zoom(pinch.getZoomFactor(), new Point2D.Double(pinch.getX(), pinch.getY())));
        whole.setId("field-whole");
        whole.getStyleClass().add("small");
        whole.setOnAction(pressed -> showWhole());
        whole.setFocusTraversable(false);
        surface.getChildren().add(whole);
        context.session().onSetup(setup -> showWhole());
        context.commands().after(Command.RESTART, this::showWhole);
        context.commands().after(Command.BACK_OUT, this::showWhole);
    }

    private void showWhole() {
        viewport.reset();
        zoom(1, middle());
    }

    FieldLayout layout() {
        return viewport.layout(this::layoutIn, surface.area());
    }

    @Override
    public Seating seating() {
        return new FieldSeating(layout(), context.appearance().look().get().em());
    }

    @Override
    public boolean covers(Point2D point) {
        return true;
    }

    @Override
    public void reveal(Point2D point) {
        if (!surface.area().contains(point)) {
            pan(middle().getX() - point.getX(), middle().getY() - point.getY());
        }
    }

    private FieldLayout layoutIn(Rectangle2D area) {
        return FieldPicture.layoutOf(
                context.session().snapshot(),
                area,
                context.appearance().look().get().em());
    }

    Point2D middle() {
        return new Point2D.Double(surface.getWidth() / 2, surface.getHeight() / 2);
    }

    private void pan(double across, double down) {
        viewport.pan(across, down, this::layoutIn, surface.area());
        surface.redraw();
    }

    void zoom(double factor, Point2D anchor) {
        viewport.zoom(factor, anchor, this::layoutIn, surface.area());
        surface.pseudoClassStateChanged(ZOOMED, viewport.isZoomed());
        whole.setVisible(viewport.isZoomed());
        surface.redraw();
    }
}
