package org.clockwheel.chart.export;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.internal.Finish;
import org.clockwheel.chart.internal.paper.Artwork;
import org.clockwheel.chart.internal.paper.FigureFrame;
import org.clockwheel.chart.internal.paper.Paper;

/**
 * A drawing that stands alone on a white ground.
 *
 * @param notes lines under it, which include the command that remakes it
 */
public record Figure(String title, List<String> notes, Drawing drawing) {
    /** The picture itself. */
    @FunctionalInterface
    public interface Drawing {
        void draw(Graphics2D graphics, Rectangle2D area, Look look);
    }

    public Figure {
        title = Artwork.printable(title);
        // In small type, "--sources-1 8" reads as 18.
        notes = notes.stream()
                .map(note -> note.replaceAll("(--[\\w-]+\\d) ", "$1="))
                .toList();
    }

    Artwork artwork(PageSize size) {
        Paper paper = Paper.inPixels(size.width(), size.height(), size.dotsPerInch());
        Look look = paper.look(Finish.NONE);
        return new Artwork(
                title,
                String.join("\n", notes),
                paper,
                graphics -> drawing.draw(
                        graphics, new FigureFrame(title, notes).paint(graphics, paper.sheet(), look), look));
    }

    /** The figure as pixels. */
    public BufferedImage render(PageSize size) {
        Artwork artwork = artwork(size);
        return artwork.render(artwork.paper().pixelsPerUnit());
    }
}
