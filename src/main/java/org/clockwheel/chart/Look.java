package org.clockwheel.chart;

import java.awt.BasicStroke;
import java.awt.Font;
import org.clockwheel.chart.internal.Finish;

/**
 * How a drawing is dressed.
 *
 * @param em the size of ordinary text
 * @param print whether it must stand alone: titled axes, and lines that differ in greyscale
 * @param leastText no text is smaller than this. Marks that are too small for their labels go without
 * @param finish internal
 */
public record Look(Palette palette, double em, boolean print, double leastText, Finish finish) {
    private static final Palette PAPER = new Palette("projector");

    public Look(Palette palette, double em, boolean print) {
        this(palette, em, print, 0);
    }

    public Look(Palette palette, double em, boolean print, double leastText) {
        this(palette, em, print, leastText, Finish.NONE);
    }

    /** Whether it has a size on paper, where every line of type counts. */
    public boolean isOnPaper() {
        return print && isForSlides();
    }

    public static Look forPrint(double em) {
        return new Look(PAPER, em, true);
    }

    /** Whether it is for the back row of a lecture hall, or for paper, where pictures give up detail and not the size of their text. */
    public boolean isForSlides() {
        return leastText > 0;
    }

    /** The font, enlarged if it is under the least size. */
    public Font legible(Font font) {
        return allows(font) ? font : font.deriveFont((float) leastText);
    }

    public boolean allows(Font font) {
        return font.getSize2D() >= leastText;
    }

    /** The width of a line that is {@code weight} wide at the usual text size. */
    public float line(double weight) {
        return (float) (weight * em / 14 * (print ? 1 : palette.lineWeight()));
    }

    public BasicStroke stroke(double weight) {
        return new BasicStroke(line(weight), BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
    }

    /** Dash lengths are in line widths. */
    public BasicStroke dashed(double weight, float... pattern) {
        if (pattern.length == 0) {
            return stroke(weight);
        }
        float[] dashes = new float[pattern.length];
        for (int index = 0; index < dashes.length; index++) {
            dashes[index] = pattern[index] * line(weight);
        }
        return new BasicStroke(line(weight), BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes, 0);
    }
}
