package org.clockwheel.chart.internal.plot;

import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.Pen;
import org.clockwheel.chart.Typeface;

/** Writes each line's name at its end, or else on it, at the first place where no other line or name is in the way. */
final class LineLabels {
    private static final int PLACES_TRIED = 60;
    private static final int COST_OF_COVERING_A_LABEL = 20;

    private final List<Line> lines;
    private final List<List<Line2D>> paths;
    private final Rectangle2D area;
    private final Look look;
    private final Font font;
    private final List<Rectangle2D> taken = new ArrayList<>();

    LineLabels(LineChart chart, List<Line> lines, Look look) {
        this.lines = lines;
        this.look = look;
        area = chart.area();
        font = look.legible(Typeface.bold(0.95 * look.em()));
        paths = lines.stream().map(line -> segments(chart, line)).toList();
    }

    private List<Line2D> segments(LineChart chart, Line line) {
        return IntStream.range(1, line.xs().length)
                .filter(index -> !Double.isNaN(line.ys()[index - 1] + line.ys()[index]))
                .<Line2D>mapToObj(index -> new Line2D.Double(
                        chart.at(line.xs()[index - 1], line.ys()[index - 1]),
                        chart.at(line.xs()[index], line.ys()[index])))
                .filter(segment -> segment.getX2() >= area.getMinX() && segment.getX1() <= area.getMaxX())
                .toList();
    }

    /** The lines on top, which matter most, choose first. */
    void paint(Pen pen) {
        for (int index = lines.size() - 1; index >= 0; index--) {
            Line line = lines.get(index);
            if (!line.label().isEmpty() && !paths.get(index).isEmpty()) {
                Rectangle2D box = placeFor(index);
                taken.add(box);
                Shape pill = new RoundRectangle2D.Double(
                        box.getX(), box.getY(), box.getWidth(), box.getHeight(), look.em(), look.em());
                pen.fill(pill, look.palette().panel());
                pen.draw(pill, line.colour(), look.stroke(0.9));
                pen.centred(line.label(), font, line.colour(), box.getCenterX(), box.getCenterY());
            }
        }
    }

    private Rectangle2D placeFor(int index) {
        List<Line2D> path = paths.get(index);
        double width = Pen.width(lines.get(index).label(), font) + 0.8 * look.em();
        Point2D end = path.get(path.size() - 1).getP2();
        List<Point2D> places = new ArrayList<>(List.of(new Point2D.Double(end.getX() + width / 2 + 2, end.getY())));
        List<Point2D> along = along(path);
        // Starting a little way in keeps a name off the corner where all lines begin.
        Collections.rotate(along, -along.size() / 5);
        places.addAll(along);
        Rectangle2D best = box(end, width);
        long least = Long.MAX_VALUE;
        for (Point2D place : places) {
            Rectangle2D box = box(place, width);
            long cost = cost(index, box)
                    + (box.contains(place)
                                    && Math.abs(box.getCenterX() - place.getX()) > 1
                                    && place.equals(places.get(0))
                            ? 1
                            : 0);
            if (cost < least) {
                least = cost;
                best = box;
            }
            if (cost == 0) {
                break;
            }
        }
        return least < COST_OF_COVERING_A_LABEL ? best : nudged(best);
    }

    /** Where lines lie on one another all the way, their names stand in a column. */
    private Rectangle2D nudged(Rectangle2D box) {
        double step = (box.getCenterY() < area.getCenterY() ? 1 : -1) * (box.getHeight() + 1);
        Rectangle2D moved = box;
        while (taken.stream().anyMatch(moved::intersects)) {
            moved = new Rectangle2D.Double(box.getX(), moved.getY() + step, box.getWidth(), box.getHeight());
        }
        return moved;
    }

    private List<Point2D> along(List<Line2D> path) {
        double step = Math.max(
                look.em() / 2,
                path.stream()
                                .mapToDouble(segment -> Math.min(
                                        area.getWidth(), segment.getP1().distance(segment.getP2())))
                                .sum()
                        / PLACES_TRIED);
        List<Point2D> places = new ArrayList<>();
        double next = 0;
        for (Line2D segment : path) {
            double length = segment.getP1().distance(segment.getP2());
            for (; next <= length; next += length > 4 * area.getWidth() ? length / PLACES_TRIED : step) {
                places.add(Pen.towards(segment.getP1(), segment.getP2(), next));
            }
            next -= length;
        }
        return places;
    }

    private Rectangle2D box(Point2D middle, double width) {
        double height = 1.45 * look.em();
        return new Rectangle2D.Double(
                Math.max(
                        area.getMinX() + 2,
                        Math.min(area.getMaxX() + 1.5 * look.em() - width, middle.getX() - width / 2)),
                Math.max(
                        area.getMinY() - 0.3 * look.em(),
                        Math.min(area.getMaxY() - height, middle.getY() - height / 2)),
                width,
                height);
    }

    private long cost(int own, Rectangle2D box) {
        return COST_OF_COVERING_A_LABEL * taken.stream().filter(box::intersects).count()
                + 2
                        * IntStream.range(0, paths.size())
                                .filter(other -> other != own
                                        && paths.get(other).stream().anyMatch(box::intersectsLine))
                                .count();
    }
}
