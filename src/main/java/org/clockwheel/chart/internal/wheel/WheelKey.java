package org.clockwheel.chart.internal.wheel;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.agents.AgentKey;
import org.clockwheel.chart.internal.agents.AgentMarks;
import org.clockwheel.simulation.insight.Crowd;
import org.clockwheel.simulation.insight.ValueBands;
import org.clockwheel.simulation.live.Rank;
import org.clockwheel.simulation.live.Shade;
import org.clockwheel.simulation.live.Tableau;
import org.clockwheel.text.Words;

/** Writes the number of agents and the key to their marks in the corners that the wheel leaves free. */
record WheelKey(AgentMarks marks, Wheel wheel) {

    private static final double LEADING = 1.4;

    void paint() {
        Tableau tableau = wheel.subject().tableau();
        Look look = marks.look();
        Crowd crowd = wheel.hub().crowd();
        List<String> title = new ArrayList<>(AgentKey.titleParts(tableau));
        if (crowd.block() > 1) {
            title.add(Words.number(crowd.block()) + " to a dot");
        }
        for (int line = 0; line < title.size(); line++) {
            Font font = fitted(title.get(line), line == 0 ? Typeface.bold(size()) : Typeface.regular(size()), line, 0);
            if (look.allows(font)) {
                marks.pen()
                        .text(
                                title.get(line),
                                font,
                                line == 0
                                        ? look.palette().ink()
                                        : look.palette().softInk(),
                                left(),
                                top() + (line + 0.5) * LEADING * size());
            }
        }
        List<AgentKey> keys = AgentKey.allOf(tableau.setup().protocol(), tableau.portrait(), tableau.rightBit());
        corner(keys.stream().filter(key -> key.rank() == Rank.ORDINARY).toList(), true);
        corner(keys.stream().filter(key -> key.rank() != Rank.ORDINARY).toList(), false);
        if (keys.stream().noneMatch(key -> key.shade() == Shade.IN_STEP)
                && wheel.rings().stream().anyMatch(ring -> ring.locked() < 1)) {
            ringColours();
        }
        if (tableau.portrait().bands().exist()) {
            strip(tableau.portrait().bands());
        }
    }

    private double size() {
        return Math.max(marks.look().leastText(), Math.min(1.1 * marks.look().em(), 0.085 * wheel.radius()));
    }

    /** In a wide area the key stays near the wheel. */
    private double halfWidth() {
        return Math.min(wheel.area().getWidth() / 2, wheel.radius() + 4 * size());
    }

    private double halfHeight() {
        return Math.min(wheel.area().getHeight() / 2, wheel.radius() + 2 * size());
    }

    private double left() {
        return wheel.area().getCenterX() - halfWidth();
    }

    private double top() {
        return wheel.area().getCenterY() - halfHeight();
    }

    /** The width that the wheel leaves in a corner, on a line counted from the edge. */
    private double room(int line) {
        double down = halfHeight() - (line + 0.85) * LEADING * size();
        return halfWidth() - Math.sqrt(Math.max(0, wheel.radius() * wheel.radius() - down * down)) - 0.2 * size();
    }

    private Font fitted(String text, Font font, int line, double taken) {
        return Pen.fitted(text, font, room(line) - taken);
    }

    private double lineFromBottom(int line) {
        return wheel.area().getCenterY() + halfHeight() - (line + 0.5) * LEADING * size();
    }

    /** A column of entries, which ends at the bottom edge. */
    private void corner(List<AgentKey> keys, boolean onTheLeft) {
        double size = size();
        for (int index = 0; index < keys.size(); index++) {
            AgentKey key = keys.get(index);
            int line = keys.size() - 1 - index;
            Font font = fitted(key.text(), Typeface.regular(size), line, 1.4 * size);
            double x = onTheLeft ? left() : left() + 2 * halfWidth() - Pen.width(key.text(), font) - 1.4 * size;
            if (marks.look().allows(font)) {
                key.paint(
                        marks,
                        new Point2D.Double(x + 0.55 * size, lineFromBottom(line)),
                        size,
                        HubDrawing.isNumbered(wheel, marks.look()));
                marks.pen()
                        .text(key.text(), font, marks.look().palette().softInk(), x + 1.4 * size, lineFromBottom(line));
            }
        }
    }

    /** Where the agents have other colours than the camps, the camps need an entry of their own. */
    private void ringColours() {
        String text = "clocks differ";
        Font font = fitted(text, Typeface.regular(size()), 0, 2 * size());
        double x = left() + 2 * halfWidth() - Pen.width(text, font);
        double y = top() + 0.5 * LEADING * size();
        Palette palette = marks.look().palette();
        if (marks.look().allows(font)) {
            marks.pen()
                    .draw(
                            new Line2D.Double(x - 1.5 * size(), y, x - 0.8 * size(), y),
                            palette.dissenting(),
                            new BasicStroke((float) (0.8 * size()), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
            marks.pen().text(text, font, palette.softInk(), x, y);
        }
    }

    private void strip(ValueBands bands) {
        Font font = Typeface.regular(size());
        Color ink = marks.look().palette().softInk();
        String highest = Words.number(bands.values() - 1);
        double width = Math.max(size(), Math.min(7 * size(), room(0) - Pen.width(highest, font) - 1.4 * size()));
        double y = lineFromBottom(0);
        marks.pen().text("0", font, ink, left(), y);
        marks.strip(bands, new Rectangle2D.Double(left() + size(), y - size() / 2, width, size()));
        marks.pen().text(highest, font, ink, left() + 1.4 * size() + width, y);
    }
}
