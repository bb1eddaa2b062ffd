package org.clockwheel.ui.wheel;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.internal.wheel.RingGround;

/** The pixels of the rings' grounds, which are only drawn again when one of them changes. */
final class GroundCache {
    private List<RingGround> kept = List.of();
    private BufferedImage pixels = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB_PRE);

    /** It must be the first thing that is painted, since it replaces what is there. */
    void paint(Graphics2D graphics, Rectangle2D area, List<RingGround> grounds) {
        AffineTransform scaled = graphics.getTransform();
        Rectangle size = scaled.createTransformedShape(area).getBounds();
        if (!grounds.equals(kept) || size.width != pixels.getWidth() || size.height != pixels.getHeight()) {
            kept = grounds;
            pixels = new BufferedImage(size.width, size.height, BufferedImage.TYPE_INT_ARGB_PRE);
            Graphics2D fresh = pixels.createGraphics();
            fresh.setRenderingHints(graphics.getRenderingHints());
            fresh.setTransform(scaled);
            grounds.forEach(ground -> ground.paint(new Pen(fresh)));
            fresh.dispose();
        }
        Graphics2D copying = (Graphics2D) graphics.create();
        copying.setTransform(new AffineTransform());
        copying.setComposite(AlphaComposite.Src);
        copying.drawImage(pixels, 0, 0, null);
        copying.dispose();
    }
}
