package org.clockwheel.ui.field;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.Function;
import org.clockwheel.chart.field.FieldLayout;

/** The zoom and pan of the field. The grid always covers the place that it has unzoomed, so it cannot be lost off the edge. */
final class Viewport {
    private static final double LARGEST_PITCH = 64;

    private double zoom = 1;
    /** The point of the grid, as shares of its width and height, that is in the middle of the view. */
    private double focusX = 0.5;

    private double focusY = 0.5;

    void reset() {
        zoom = 1;
    }

    boolean isZoomed() {
        return zoom > 1;
    }

    FieldLayout layout(Function<Rectangle2D, FieldLayout> layouts, Rectangle2D view) {
        FieldLayout whole = layouts.apply(view);
        focusX = keptInView(focusX);
        focusY = keptInView(focusY);
        if (whole.cut(1).isPresent()) {
            return layouts.apply(new Rectangle2D.Double(
                    view.getCenterX() - focusX * zoom * view.getWidth(),
                    view.getCenterY() - focusY * zoom * view.getHeight(),
                    zoom * view.getWidth(),
                    zoom * view.getHeight()));
        }
        if (!(whole instanceof FieldLayout.Grid grid)) {
            return whole;
        }
        double pitch = grid.pitch() * zoom;
        double width = pitch * grid.columns();
        double height = pitch * grid.rows();
        return new FieldLayout.Grid(
                grid.agents(),
                grid.columns(),
                view.getCenterX() - focusX * width,
                view.getCenterY() - focusY * height,
                pitch);
    }

    private double keptInView(double focus) {
        return Math.max(0.5 / zoom, Math.min(1 - 0.5 / zoom, focus));
    }

    /** Zooms so that the agent under {@code anchor} stays there. */
    void zoom(double factor, Point2D anchor, Function<Rectangle2D, FieldLayout> layouts, Rectangle2D view) {
        double before = zoom;
        zoom = Math.max(
                1, Math.min(zoom * factor, LARGEST_PITCH / layouts.apply(view).pitch()));
        double growth = zoom / before - 1;
        pan((view.getCenterX() - anchor.getX()) * growth, (view.getCenterY() - anchor.getY()) * growth, layouts, view);
    }

    void pan(double byX, double byY, Function<Rectangle2D, FieldLayout> layouts, Rectangle2D view) {
        if (layout(layouts, view) instanceof FieldLayout.Grid grid) {
            focusX -= byX / (grid.pitch() * grid.columns());
            focusY -= byY / (grid.pitch() * grid.rows());
        } else {
            focusX -= byX / (zoom * view.getWidth());
            focusY -= byY / (zoom * view.getHeight());
        }
    }
}
