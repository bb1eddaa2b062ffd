package org.clockwheel.chart.export;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;

/**
 * A drawing that stands alone on a white ground.
 *
 * @param notes lines under it, which include the command that remakes it
 */
public record Figure(String title, List<String> notes, Drawing drawing) {
    private static final double EM = 16;
    private static final double MARGIN = 18;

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
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        Look look = Look.forPrint(Math.min(EM, Math.min(sheet.getWidth(), sheet.getHeight()) / 20));
        Pen pen = new Pen(graphics);
        pen.fill(sheet, look.palette().panel());
        double room = sheet.getWidth() - 2 * MARGIN;
        double top = MARGIN;
        Font heading = Typeface.bold(1.25 * look.em());
        for (String line : wrapped(title, heading, room).stream().limit(2).toList()) {
            pen.text(line, heading, look.palette().ink(), MARGIN, top + 0.6 * look.em());
            top += 1.6 * look.em();
        }
        Font small = Typeface.regular(0.7 * look.em());
        List<String> lines = notes.stream()
                .flatMap(note -> wrapped(note, small, room).stream())
                .limit(8)
                .toList();
        double bottom = sheet.getHeight() - MARGIN / 2 - lines.size() * look.em();
        for (int index = 0; index < lines.size(); index++) {
            pen.text(lines.get(index), small, look.palette().softInk(), MARGIN, bottom + (index + 0.5) * look.em());
        }
        drawing.draw(graphics, new Rectangle2D.Double(MARGIN, top + 6, room, bottom - top - 12), look);
    }

    private static List<String> wrapped(String text, Font font, double room) {
        List<String> lines = new ArrayList<>();
        for (String word : text.strip().split(" +", -1)) {
            int last = lines.size() - 1;
            if (last >= 0 && Pen.width(lines.get(last) + " " + word, font) <= room) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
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
