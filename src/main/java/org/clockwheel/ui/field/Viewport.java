package org.clockwheel.ui.field;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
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

    FieldLayout layout(int agents, Rectangle2D view) {
        FieldLayout whole = FieldLayout.of(agents, view);
        if (!(whole instanceof FieldLayout.Grid grid)) {
            return whole;
        }
        double pitch = grid.pitch() * zoom;
        double width = pitch * grid.columns();
        double height = pitch * grid.rows();
        focusX = keptInView(focusX);
        focusY = keptInView(focusY);
        return new FieldLayout.Grid(
                agents, grid.columns(), view.getCenterX() - focusX * width, view.getCenterY() - focusY * height, pitch);
    }

    private double keptInView(double focus) {
        return Math.max(0.5 / zoom, Math.min(1 - 0.5 / zoom, focus));
    }

    /** Zooms so that the agent under {@code anchor} stays there. */
    void zoom(double factor, Point2D anchor, int agents, Rectangle2D view) {
        double before = zoom;
        zoom = Math.max(
                1,
                Math.min(
                        zoom * factor,
                        LARGEST_PITCH / FieldLayout.of(agents, view).pitch()));
        double growth = zoom / before - 1;
        pan((view.getCenterX() - anchor.getX()) * growth, (view.getCenterY() - anchor.getY()) * growth, agents, view);
    }

    void pan(double byX, double byY, int agents, Rectangle2D view) {
        if (layout(agents, view) instanceof FieldLayout.Grid grid) {
            focusX -= byX / (grid.pitch() * grid.columns());
            focusY -= byY / (grid.pitch() * grid.rows());
        }
    }
}
