package org.clockwheel.chart.internal.paper;

import java.awt.geom.Rectangle2D;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.internal.Finish;

/**
 * A page in the units that painters draw in.
 *
 * @param type the size of ordinary text in points; 0 for a picture in pixels, whose design does not depend on its size
 */
public record Paper(double width, double height, double pointsPerUnit, int dotsPerInch, double type) {
    /** Ordinary text is always this large in units, since painters round the sizes of their fonts. */
    public static final double EM = 16;

    public static final double LEAST_TYPE = 7;
    public static final double POINTS_PER_INCH = 72;
    private static final Palette INKS = new Palette("paper");

    public static Paper inPoints(double width, double height, double type, int dotsPerInch) {
        return new Paper(width * EM / type, height * EM / type, type / EM, dotsPerInch, type);
    }

    /** It is laid out on a sheet of constant area, so that its size changes its sharpness and not its design. */
    public static Paper inPixels(int width, int height, int dotsPerInch) {
        double scale = Math.sqrt(960.0 * 540 / width / height);
        return new Paper(width * scale, height * scale, POINTS_PER_INCH / dotsPerInch / scale, dotsPerInch, 0);
    }

    public boolean isPhysical() {
        return type > 0;
    }

    public Rectangle2D sheet() {
        return new Rectangle2D.Double(0, 0, width, height);
    }

    public double pixelsPerUnit() {
        return pointsPerUnit * dotsPerInch / POINTS_PER_INCH;
    }

    public Paper resized(double newWidth, double newHeight) {
        return new Paper(newWidth, newHeight, pointsPerUnit, dotsPerInch, type);
    }

    public Look look(Finish finish) {
        return isPhysical()
                ? new Look(INKS, EM, true, Math.ceil(EM * Math.max(7.0 / 8, LEAST_TYPE / type)), finish)
                : new Look(Look.forPrint(EM).palette(), Math.min(EM, Math.min(width, height) / 20), true, 0, finish);
    }
}
