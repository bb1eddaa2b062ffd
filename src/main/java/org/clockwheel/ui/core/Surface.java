package org.clockwheel.ui.core;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.BiConsumer;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jfree.fx.FXGraphics2D;

/** A canvas that is painted through Java2D's interface, so that the screen and the exports share their painters. */
public final class Surface extends CanvasPane {
    private BiConsumer<Graphics2D, Rectangle2D> painter = (graphics, area) -> {};

    private Optional<Raster> raster = Optional.empty();

    public Surface() {
        super(new Canvas());
    }

    /** A surface for wheels, which a canvas is too slow for. */
    public static Surface forCurves() {
        Surface surface = new Surface();
        Raster pixels = new Raster();
        surface.raster = Optional.of(pixels);
        surface.getChildren().setAll(pixels.view());
        return surface;
    }

    public void setPainter(BiConsumer<Graphics2D, Rectangle2D> newPainter) {
        painter = newPainter;
    }

    public Rectangle2D area() {
        return new Rectangle2D.Double(0, 0, getWidth(), getHeight());
    }

    public static Point2D pointOf(MouseEvent event) {
        return new Point2D.Double(event.getX(), event.getY());
    }

    /** Whether it is a right-click. On a Mac, so is Ctrl with the left button. */
    public static boolean isSecondary(MouseEvent event) {
        return event.isPopupTrigger() || event.getButton() == MouseButton.SECONDARY;
    }

    @Override
    protected void draw() {
        if (raster.isPresent()) {
            raster.get()
                    .draw(
                            getWidth(),
                            getHeight(),
                            getScene().getWindow().getRenderScaleX(),
                            graphics -> painter.accept(graphics, area()));
            return;
        }
        GraphicsContext context = canvas().getGraphicsContext2D();
        context.clearRect(0, 0, getWidth(), getHeight());
        context.save();
        context.setImageSmoothing(false);
        painter.accept(new FXGraphics2D(context), area());
        context.restore();
    }
}
