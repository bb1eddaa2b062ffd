package org.clockwheel.chart;

import java.awt.BasicStroke;

/**
 * How a drawing is dressed.
 *
 * @param em the size of ordinary text
 * @param print whether it must stand alone: titled axes, and lines that differ in greyscale
 */
public record Look(Palette palette, double em, boolean print) {
    private static final Palette PAPER = new Palette("projector");

    public static Look forPrint(double em) {
        return new Look(PAPER, em, true);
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
