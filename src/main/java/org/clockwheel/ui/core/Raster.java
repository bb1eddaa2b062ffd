package org.clockwheel.ui.core;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.clockwheel.chart.internal.Smoothing;

/**
 * Shows what Java2D has drawn into pixels. For a picture of large curves that changes in every frame, that is several
 * times faster than a canvas on a machine with no graphics card.
 */
final class Raster {
    /** Pixels that Java2D writes and JavaFX reads. */
    private record Pixels(BufferedImage drawn, PixelBuffer<IntBuffer> shared, WritableImage shown) {
        static Pixels of(int width, int height) {
            BufferedImage drawn = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB_PRE);
            int[] pixels = ((DataBufferInt) drawn.getRaster().getDataBuffer()).getData();
            PixelBuffer<IntBuffer> shared =
                    new PixelBuffer<>(width, height, IntBuffer.wrap(pixels), PixelFormat.getIntArgbPreInstance());
            return new Pixels(drawn, shared, new WritableImage(shared));
        }
    }

    private final ImageView view = new ImageView();

    /** Two take turns, since the last one may still be on its way to the screen. */
    private List<Pixels> buffers = List.of();

    Raster() {
        view.setManaged(false);
        view.setMouseTransparent(true);
    }

    ImageView view() {
        return view;
    }

    /** Draws in the window's units, with {@code scale} pixels to each. */
    void draw(double width, double height, double scale, Consumer<Graphics2D> painter) {
        int across = (int) Math.ceil(width * scale);
        int down = (int) Math.ceil(height * scale);
        boolean fits = !buffers.isEmpty()
                && buffers.get(0).drawn().getWidth() == across
                && buffers.get(0).drawn().getHeight() == down;
        buffers = fits
                ? List.of(buffers.get(1), buffers.get(0))
                : List.of(Pixels.of(across, down), Pixels.of(across, down));
        Pixels buffer = buffers.get(0);
        Arrays.fill(buffer.shared().getBuffer().array(), 0);
        Graphics2D graphics = buffer.drawn().createGraphics();
        Smoothing.turnOn(graphics);
        graphics.scale(scale, scale);
        painter.accept(graphics);
        graphics.dispose();
        buffer.shared().updateBuffer(all -> null);
        view.setImage(buffer.shown());
        view.setFitWidth(across / scale);
        view.setFitHeight(down / scale);
    }
}
