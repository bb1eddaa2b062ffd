package org.clockwheel.chart.field;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.agents.AgentKey;
import org.clockwheel.chart.internal.agents.AgentMarks;
import org.clockwheel.protocol.Description;
import org.clockwheel.simulation.insight.ValueBands;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.simulation.live.Portrait;
import org.clockwheel.simulation.live.Pupil;
import org.clockwheel.simulation.live.Rank;
import org.clockwheel.simulation.live.Shade;
import org.clockwheel.text.Words;

/** What the field's colours and shapes mean, as one centred line. */
public final class Legend {
    /** The width of the strip of values, in ems. */
    private static final double STRIP = 7;

    private final List<AgentKey> keys;
    private final Optional<Shade> wrong;
    private final boolean asPixels;
    private final boolean zoned;
    private final boolean inClass;
    private final ValueBands bands;
    private String title = "";

    public Legend(Description protocol, Portrait portrait) {
        this(protocol, portrait, OptionalLong.empty());
    }

    public Legend(Description protocol, Portrait portrait, OptionalLong rightBit) {
        inClass = portrait.size() <= Pupil.LARGEST_CLASS;
        zoned = portrait.zoneRange() > 0;
        asPixels = zoned || portrait.size() > FieldPainter.MOST_DRAWN_SINGLY * 1.1;
        wrong = AgentMarks.wrongShade(portrait, rightBit);
        bands = portrait.bands();
        keys = AgentKey.allOf(protocol, portrait, rightBit);
    }

    /** Puts a few words before the keys. */
    public Legend titled(String words) {
        title = words;
        return this;
    }

    /** What a lens shows, such as "C₂" or "output". */
    public static String nameOf(Lens lens, Description protocol) {
        return AgentKey.nameOf(lens, protocol);
    }

    /** Draws one centred line, in smaller type if the room is short. */
    public void paint(Graphics2D graphics, Look look, Rectangle2D room) {
        double size = 1.15 * look.em();
        size = Math.max(look.leastText(), Math.floor(Math.min(size, size * room.getWidth() / width(size))));
        Font font = Typeface.regular(size);
        AgentMarks marks = new AgentMarks(new Pen(graphics), look, wrong);
        double x = room.getCenterX() - width(size) / 2;
        Pen pen = marks.pen();
        pen.text(title, Typeface.bold(size), look.palette().ink(), x, room.getCenterY());
        x += titleWidth(size);
        if (bands.exist()) {
            paintBands(marks, font, x, room.getCenterY());
        }
        x += bandsWidth(size);
        for (AgentKey key : keys) {
            Point2D at = new Point2D.Double(x + 0.55 * size, room.getCenterY());
            if (zoned && key.shade() == Shade.AHEAD) {
                for (int zone = 1; zone <= 4; zone++) {
                    int row = (zone - 1) / 2;
                    pen.fill(
                            new Rectangle2D.Double(
                                    x + (zone - 1) % 2 * size / 2,
                                    at.getY() + (row - 1) * size / 2,
                                    size / 2,
                                    size / 2),
                            ZonePainter.colourOf(zone, look.palette()));
                }
            } else if (key.rank() == Rank.ORDINARY && asPixels) {
                pen.fill(
                        new Rectangle2D.Double(x, at.getY() - size / 2, size, size),
                        FieldRaster.colourOf(key.shade(), look.palette()));
            } else {
                key.paint(marks, at, size, inClass);
            }
            pen.text(key.text(), font, look.palette().softInk(), x + 1.4 * size, room.getCenterY());
            x += width(key, size);
        }
    }

    /** A strip of their colours between the lowest value and the highest. */
    private void paintBands(AgentMarks marks, Font font, double x, double y) {
        double size = font.getSize2D();
        Color ink = marks.look().palette().softInk();
        marks.pen().text("0", font, ink, x, y);
        marks.strip(bands, new Rectangle2D.Double(x + size, y - size / 2, STRIP * size, size));
        marks.pen().text(Words.number(bands.values() - 1), font, ink, x + (STRIP + 1.4) * size, y);
    }

    private double bandsWidth(double size) {
        return bands.exist()
                ? (STRIP + 2.2) * size + Pen.width(Words.number(bands.values() - 1), Typeface.regular(size))
                : 0;
    }

    private double titleWidth(double size) {
        return title.isEmpty() ? 0 : Pen.width(title, Typeface.bold(size)) + size;
    }

    private double width(double size) {
        return titleWidth(size)
                + bandsWidth(size)
                + keys.stream().mapToDouble(key -> width(key, size)).sum()
                - 0.8 * size;
    }

    private static double width(AgentKey key, double size) {
        return key.text().isEmpty() ? size : 2.2 * size + Pen.width(key.text(), Typeface.regular(size));
    }
}
