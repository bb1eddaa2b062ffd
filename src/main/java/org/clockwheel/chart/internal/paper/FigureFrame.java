package org.clockwheel.chart.internal.paper;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.Lettering;
import org.clockwheel.chart.internal.Smoothing;

/** The white ground of a figure, with a title over its picture and notes under it. */
public record FigureFrame(String title, List<String> notes) {
    private static final double MARGIN = 18;

    /** A page of a paper has margins of its own. */
    private static final double MARGIN_ON_PAPER = 3;

    private static final double TITLE_LEADING = 1.28;
    private static final double NOTE_LEADING = 1.3;

    /** Gives the room that is left for the picture. */
    public Rectangle2D paint(Graphics2D graphics, Rectangle2D sheet, Look look) {
        Smoothing.turnOn(graphics);
        Pen pen = new Pen(graphics);
        pen.fill(sheet, look.palette().panel());
        double margin = look.isOnPaper() ? MARGIN_ON_PAPER : MARGIN;
        double room = sheet.getWidth() - 2 * margin;
        double top = margin;
        if (!title.isEmpty()) {
            // Long words get smaller type, or on paper more lines, and are never cut.
            Font heading = look.isOnPaper()
                    ? Typeface.bold(look.em())
                    : Lettering.fitted(
                            List.of(title),
                            Typeface.bold(1.25 * look.em()),
                            room,
                            sheet.getHeight() / 6,
                            TITLE_LEADING);
            for (String line : Lettering.wrapped(title, heading, room)) {
                pen.text(line, heading, look.palette().ink(), margin, top + 0.48 * heading.getSize2D());
                top += TITLE_LEADING * heading.getSize2D();
            }
            top += margin / 3;
        }
        Font small = look.legible(
                Lettering.fitted(notes, Typeface.regular(0.7 * look.em()), room, sheet.getHeight() / 4, NOTE_LEADING));
        List<String> lines = Lettering.lines(notes, small, room);
        double pitch = NOTE_LEADING * small.getSize2D();
        double bottom = sheet.getHeight() - margin / 2 - lines.size() * pitch;
        for (int index = 0; index < lines.size(); index++) {
            pen.text(lines.get(index), small, look.palette().softInk(), margin, bottom + (index + 0.5) * pitch);
        }
        return new Rectangle2D.Double(margin, top, room, Math.max(1, bottom - top - margin / 3));
    }
}
