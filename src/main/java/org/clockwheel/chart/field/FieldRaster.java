package org.clockwheel.chart.field;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.internal.agents.AgentMarks;
import org.clockwheel.simulation.insight.ValueBands;
import org.clockwheel.simulation.live.Portrait;
import org.clockwheel.simulation.live.Shade;

/** The field as pixels, for when there are too many agents in view to draw each. */
final class FieldRaster {
    private static final double LEAST_PITCH_FOR_BORDERS = 2;
    private static final int CHANNEL_BITS = 21;
    private static final long CHANNEL = (1L << CHANNEL_BITS) - 1;

    private FieldRaster() {}

    /** A pixel that covers several agents takes their mean colour. */
    static BufferedImage render(
            Portrait portrait,
            FieldLayout.Grid grid,
            IntUnaryOperator agentIn,
            Rectangle2D area,
            double density,
            Palette palette) {
        int width = (int) Math.max(1, Math.round(area.getWidth() * density));
        int height = (int) Math.max(1, Math.round(area.getHeight() * density));
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        ValueBands bands = portrait.bands();
        boolean zoned = portrait.zoneRange() > 0;
        long[] colours = zoned
                ? IntStream.range(0, ZonePainter.ZONES)
                        .mapToLong(zone -> spread(ZonePainter.colourOf(zone, palette)))
                        .toArray()
                : bands.exist()
                        ? IntStream.range(0, bands.count())
                                .mapToLong(band -> spread(palette.band(band, bands.count())))
                                .toArray()
                        : Stream.of(Shade.values())
                                .mapToLong(shade -> spread(colourOf(shade, palette)))
                                .toArray();
        int[] columns = IntStream.rangeClosed(0, width)
                .map(x -> grid.columnAt(area.getX() + (x + 0.5) / density))
                .toArray();
        for (int y = 0; y < height; y++) {
            int firstRow = Math.max(0, grid.rowAt(area.getY() + (y + 0.5) / density));
            int endRow = Math.max(firstRow + 1, grid.rowAt(area.getY() + (y + 1.5) / density));
            for (int x = 0; x < width; x++) {
                int firstColumn = Math.max(0, columns[x]);
                int endColumn = Math.min(grid.columns(), Math.max(firstColumn + 1, columns[x + 1]));
                long sum = 0;
                int count = 0;
                for (int row = firstRow; row < endRow; row++) {
                    int end = Math.min(grid.agents(), row * grid.columns() + endColumn);
                    for (int cell = row * grid.columns() + firstColumn; cell < end; cell++) {
                        int agent = agentIn.applyAsInt(cell);
                        sum += colours[
                                zoned
                                        ? portrait.zone(agent)
                                        : bands.exist()
                                                ? portrait.band(agent)
                                                : portrait.shade(agent).ordinal()];
                        count++;
                    }
                }
                pixels[y * width + x] = count == 0 ? palette.panel().getRGB() : mean(sum, count);
            }
        }
        if (zoned && grid.pitch() * density >= LEAST_PITCH_FOR_BORDERS) {
            drawBorders(pixels, width, palette.panel().getRGB());
        }
        return image;
    }

    /** Where a cell has several pixels, its last is given up to the border, so that zones read without colour. */
    private static void drawBorders(int[] pixels, int width, int border) {
        for (int at = 0; at + width < pixels.length; at++) {
            if (pixels[at] != pixels[at + 1] || pixels[at] != pixels[at + width]) {
                pixels[at] = border;
            }
        }
    }

    /** A pixel has no shape, so its lightness must say what a cross or a ring would. */
    static Color colourOf(Shade shade, Palette palette) {
        return AgentMarks.OUT_OF_STEP.contains(shade) ? palette.differing() : palette.get(Palette.shadeName(shade));
    }

    /** Three channels far enough apart in one long to be summed together. */
    private static long spread(Color colour) {
        return (long) colour.getRed() << (2 * CHANNEL_BITS)
                | (long) colour.getGreen() << CHANNEL_BITS
                | colour.getBlue();
    }

    private static int mean(long sum, int count) {
        float scale = 1f / count;
        int red = (int) ((sum >>> (2 * CHANNEL_BITS)) * scale + 0.5f);
        int green = (int) (((sum >>> CHANNEL_BITS) & CHANNEL) * scale + 0.5f);
        int blue = (int) ((sum & CHANNEL) * scale + 0.5f);
        return 0xff000000 | Math.min(255, red) << 16 | Math.min(255, green) << 8 | Math.min(255, blue);
    }
}
