package org.clockwheel.chart.field;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Palette;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;
import org.clockwheel.simulation.live.Portrait;

/**
 * Draws the time zones of a grid. A colour stands for an offset from the commonest time, so a zone keeps it while the
 * clocks tick. Borders, lightness and the written offsets say the same without colour.
 */
record ZonePainter(Pen pen, Look look, Portrait portrait, FieldLayout.Grid grid) {
    static final int ZONES = 256;

    /** The layers' colours that are no green, which means agreement. */
    private static final List<Integer> COLOURS = List.of(5, 2, 0, 3, 4, 7);

    private static final int MOST_NAMED = 12;

    static Color colourOf(int zone, Palette palette) {
        if (zone == 0) {
            return palette.agreeing();
        }
        Color colour = zone % (COLOURS.size() + 1) == 0
                ? palette.get("waiting")
                : palette.layer(COLOURS.get(zone % (COLOURS.size() + 1) - 1));
        return palette.faded(colour, zone % 2 == 0 ? 1 : 0.55);
    }

    void paintCells(Rectangle2D view) {
        double pitch = grid.pitch();
        Path2D borders = new Path2D.Double();
        grid.within(view).forEach(agent -> {
            double left = grid.centre(agent).getX() - pitch / 2;
            double top = grid.centre(agent).getY() - pitch / 2;
            pen.fill(
                    new Rectangle2D.Double(left, top, pitch + 0.5, pitch + 0.5),
                    colourOf(portrait.zone(agent), look.palette()));
            if ((agent + 1) % grid.columns() != 0 && differs(agent, agent + 1)) {
                borders.append(new Line2D.Double(left + pitch, top, left + pitch, top + pitch), false);
            }
            if (differs(agent, agent + grid.columns())) {
                borders.append(new Line2D.Double(left, top + pitch, left + pitch, top + pitch), false);
            }
        });
        pen.draw(borders, look.palette().panel(), new BasicStroke((float) Math.min(look.line(2.5), pitch / 5)));
    }

    private boolean differs(int agent, int other) {
        return other < grid.agents() && portrait.zone(agent) != portrait.zone(other);
    }

    /** Zones with room for it bear their offset. The places that are tried are fixed, so that a name stands still. */
    void paintNames(Rectangle2D area) {
        Font font = look.legible(Typeface.bold(1.25 * look.em()));
        double reach = 0.9 * font.getSize2D();
        Map<Point2D, Integer> named = new LinkedHashMap<>();
        for (double room : new double[] {2.2 * reach, reach}) {
            for (double y = area.getY() + reach;
                    y < area.getMaxY() - reach && portrait.zoneRange() <= ZONES;
                    y += reach / 2) {
                for (double x = area.getX() + reach;
                        x < area.getMaxX() - reach && named.size() < MOST_NAMED;
                        x += reach / 2) {
                    Point2D at = new Point2D.Double(x, y);
                    zoneAround(at, room).stream()
                            .filter(zone -> named.entrySet().stream()
                                    .allMatch(other -> other.getKey().distance(at)
                                            > (other.getValue() == zone ? area.getWidth() / 2 : 2.6 * reach)))
                            .forEach(zone -> named.put(at, zone));
                }
            }
        }
        named.forEach((at, zone) -> pen.centred(
                zone == 0 ? "0" : 2 * zone <= portrait.zoneRange() ? "+" + zone : "−" + (portrait.zoneRange() - zone),
                font,
                look.palette().readableOn(colourOf(zone, look.palette())),
                at.getX(),
                at.getY()));
    }

    private OptionalInt zoneAround(Point2D at, double room) {
        int zone = zoneAt(at.getX(), at.getY());
        for (int probe = 0; probe < 25 && zone >= 0; probe++) {
            int row = probe / 5;
            if (zoneAt(at.getX() + (probe % 5 - 2) * room / 2, at.getY() + (row - 2) * room / 2.6) != zone) {
                return OptionalInt.empty();
            }
        }
        return zone < 0 ? OptionalInt.empty() : OptionalInt.of(zone);
    }

    private int zoneAt(double x, double y) {
        OptionalInt agent = grid.agentAt(new Point2D.Double(x, y));
        return agent.isPresent() ? portrait.zone(agent.getAsInt()) : -1;
    }
}
