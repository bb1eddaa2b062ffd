package org.clockwheel.chart.internal;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import java.util.function.Consumer;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;

/** A canvas that draws nothing, and tells of every word and every filled shape where it would land. */
public final class ShapeCatcher extends AbstractGraphics2D {
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    /** A word where it lands, with the size of its type there. */
    public record Word(String text, Shape outline, double size) {}

    private final Consumer<Word> onWord;
    private final Consumer<Shape> onShape;
    private final Graphics2D measuring = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();

    public ShapeCatcher(Consumer<Word> onWord, Consumer<Shape> onShape) {
        super(false);
        gc = new GraphicContext();
        this.onWord = onWord;
        this.onShape = onShape;
        Smoothing.turnOn(measuring);
    }

    @Override
    public Graphics create() {
        ShapeCatcher copy = new ShapeCatcher(onWord, onShape);
        copy.gc = (GraphicContext) gc.clone();
        return copy;
    }

    @Override
    public void drawString(String text, float x, float y) {
        if (!text.isBlank()) {
            caught(text, getFont().createGlyphVector(EXACT, text).getOutline(x, y));
        }
    }

    @Override
    public void drawString(AttributedCharacterIterator text, float x, float y) {
        StringBuilder line = new StringBuilder();
        for (char letter = text.first(); letter != CharacterIterator.DONE; letter = text.next()) {
            line.append(letter);
        }
        caught(line.toString(), new TextLayout(text, EXACT).getOutline(AffineTransform.getTranslateInstance(x, y)));
    }

    private void caught(String text, Shape outline) {
        onWord.accept(new Word(
                text,
                getTransform().createTransformedShape(outline),
                getFont().getSize2D() * Math.sqrt(Math.abs(getTransform().getDeterminant()))));
    }

    @Override
    public void fill(Shape shape) {
        onShape.accept(getTransform().createTransformedShape(shape));
    }

    @Override
    public void draw(Shape shape) {
        fill(getStroke().createStrokedShape(shape));
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        return measuring.getFontMetrics(font);
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        return measuring.getDeviceConfiguration();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        return true;
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        return true;
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {}

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {}

    @Override
    public void setXORMode(Color colour) {}

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {}

    @Override
    public void dispose() {}
}
