package org.clockwheel.chart.internal.page;

import java.awt.geom.Rectangle2D;

/** A rectangle that a picture is laid out from, by cutting named parts off its sides. */
public final class Box extends Rectangle2D.Double {
    private static final long serialVersionUID = 1L;

    public Box(double x, double y, double width, double height) {
        super(x, y, Math.max(0, width), Math.max(0, height));
    }

    public static Box of(Rectangle2D area) {
        return new Box(area.getX(), area.getY(), area.getWidth(), area.getHeight());
    }

    public Box cutTop(double size) {
        Box part = new Box(x, y, width, Math.min(size, height));
        setRect(x, y + part.height, width, height - part.height);
        return part;
    }

    public Box cutBottom(double size) {
        double cut = Math.min(size, height);
        height -= cut;
        return new Box(x, y + height, width, cut);
    }

    public Box cutLeft(double size) {
        Box part = new Box(x, y, Math.min(size, width), height);
        setRect(x + part.width, y, width - part.width, height);
        return part;
    }

    public Box cutRight(double size) {
        double cut = Math.min(size, width);
        width -= cut;
        return new Box(x + width, y, cut, height);
    }

    public Box inset(double across, double down) {
        return new Box(x + across, y + down, width - 2 * across, height - 2 * down);
    }

    /** This box's columns, at the height of another. */
    public Box beside(Rectangle2D other) {
        return new Box(x, other.getY(), width, other.getHeight());
    }

    /** A share of the way to another place. */
    public Box towards(Box end, double share) {
        return new Box(
                x + share * (end.x - x),
                y + share * (end.y - y),
                width + share * (end.width - width),
                height + share * (end.height - height));
    }
}
