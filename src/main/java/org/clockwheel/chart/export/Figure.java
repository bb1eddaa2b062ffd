package org.clockwheel.chart.export;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.Lettering;
import org.clockwheel.chart.internal.Smoothing;

/**
 * A drawing that stands alone on a white ground.
 *
 * @param notes lines under it, which include the command that remakes it
 */
public record Figure(String title, List<String> notes, Drawing drawing) {
    private static final double EM = 16;
    private static final double MARGIN = 18;
    private static final double TITLE_LEADING = 1.28;
    private static final double NOTE_LEADING = 1.45;

    /** The picture itself. */
    @FunctionalInterface
    public interface Drawing {
        void draw(Graphics2D graphics, Rectangle2D area, Look look);
    }

    /** Control characters have no place in a title, and XML cannot hold them. */
    public Figure {
        title = title.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}\\p{Zl}\\p{Zp}]", " ");
        // In small type, "--sources-1 8" reads as 18.
        notes = notes.stream()
                .map(note -> note.replaceAll("(--[\\w-]+\\d) ", "$1="))
                .toList();
    }

    void paint(Graphics2D graphics, Rectangle2D sheet) {
        Smoothing.turnOn(graphics);
        Look look = Look.forPrint(Math.min(EM, Math.min(sheet.getWidth(), sheet.getHeight()) / 20));
        Pen pen = new Pen(graphics);
        pen.fill(sheet, look.palette().panel());
        double room = sheet.getWidth() - 2 * MARGIN;
        double top = MARGIN;
        // Long words get smaller type, and are never cut.
        Font heading = Lettering.fitted(
                List.of(title), Typeface.bold(1.25 * look.em()), room, sheet.getHeight() / 6, TITLE_LEADING);
        for (String line : Lettering.wrapped(title, heading, room)) {
            pen.text(line, heading, look.palette().ink(), MARGIN, top + 0.48 * heading.getSize2D());
            top += TITLE_LEADING * heading.getSize2D();
        }
        Font small =
                Lettering.fitted(notes, Typeface.regular(0.7 * look.em()), room, sheet.getHeight() / 4, NOTE_LEADING);
        List<String> lines = Lettering.lines(notes, small, room);
        double pitch = NOTE_LEADING * small.getSize2D();
        double bottom = sheet.getHeight() - MARGIN / 2 - lines.size() * pitch;
        for (int index = 0; index < lines.size(); index++) {
            pen.text(lines.get(index), small, look.palette().softInk(), MARGIN, bottom + (index + 0.5) * pitch);
        }
        drawing.draw(graphics, new Rectangle2D.Double(MARGIN, top + 6, room, bottom - top - 12), look);
    }

    /** The figure as pixels. */
    public BufferedImage render(PageSize size) {
        BufferedImage image = new BufferedImage(size.width(), size.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, size.width(), size.height());
        graphics.scale(size.pixelsPerUnit(), size.pixelsPerUnit());
        paint(graphics, size.sheet());
        graphics.dispose();
        return image;
    }
}
