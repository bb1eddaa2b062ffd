package org.clockwheel.chart.internal.paper;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.function.Consumer;

/**
 * A page that is ready to be written, in any format.
 *
 * @param description goes into the file's metadata
 */
public record Artwork(String title, String description, Paper paper, Consumer<Graphics2D> painter) {
    /** Control characters have no place in a title, and XML cannot hold them. */
    public static String printable(String line) {
        return line.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}\\p{Zl}\\p{Zp}]", " ");
    }

    public BufferedImage render(double pixelsPerUnit) {
        BufferedImage image = new BufferedImage(
                (int) Math.max(1, Math.round(paper.width() * pixelsPerUnit)),
                (int) Math.max(1, Math.round(paper.height() * pixelsPerUnit)),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(pixelsPerUnit, pixelsPerUnit);
        painter.accept(graphics);
        graphics.dispose();
        return image;
    }
}
