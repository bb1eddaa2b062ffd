package org.clockwheel.chart.field;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.clockwheel.chart.internal.agents.CutLine;
import org.clockwheel.simulation.internal.network.Network;
import org.clockwheel.simulation.live.Pupil;

/** Where each agent is in the field. */
public sealed interface FieldLayout permits FieldLayout.Seats, FieldLayout.Grid, Parted {
    /** The field unzoomed: a class sits in a circle, and anything larger in a grid. */
    static FieldLayout of(int agents, Rectangle2D bounds) {
        return agents <= Pupil.LARGEST_CLASS ? new Seats(agents, bounds) : Grid.fitted(agents, bounds);
    }

    /** Internal. On a grid the agents stand where their neighbours are, and the sides of a cut stand apart. */
    static FieldLayout of(Network network, int agents, Rectangle2D bounds, double em) {
        return network.sides()
                .<FieldLayout>map(sides -> Parted.of(sides, bounds, em))
                .orElseGet(
                        () -> network.isGrid() ? Grid.inColumns(agents, network.width(), bounds) : of(agents, bounds));
    }

    /** Internal. The line between the sides, if they stand apart. */
    default Optional<CutLine> cut(double em) {
        return Optional.empty();
    }

    int agents();

    Point2D centre(int agent);

    /** The distance between neighbours. */
    double pitch();

    /** The agent under a point, if there is one. */
    OptionalInt agentAt(Point2D point);

    /** The agents within {@code radius} of a stroke. */
    BitSet agentsNear(Line2D stroke, double radius);

    /** Seats round an ellipse, so that pulls can be drawn across the middle. */
    record Seats(int agents, Rectangle2D bounds) implements FieldLayout {
        private static final int STEPS = 360;
        private static final double MOST_STRETCH = 2.2;

        /** In pitches: room for the seats, and outside them for their numbers. */
        private static final double INSET = 2.5;

        @Override
        public double pitch() {
            double girth = Math.PI * (width() + height()) / 2;
            return Math.min(Math.min(width(), height()) / 6.5, girth / (1.15 * agents + Math.PI * INSET));
        }

        private double width() {
            return Math.min(bounds.getWidth(), MOST_STRETCH * bounds.getHeight());
        }

        private double height() {
            return Math.min(bounds.getHeight(), MOST_STRETCH * bounds.getWidth());
        }

        /** Walks round the ellipse, since equal angles would crowd its ends. */
        @Override
        public Point2D centre(int agent) {
            double[] walked = new double[STEPS + 1];
            for (int step = 1; step <= STEPS; step++) {
                walked[step] = walked[step - 1] + at(step).distance(at(step - 1));
            }
            int found = Arrays.binarySearch(walked, walked[STEPS] * agent / agents);
            return at(found >= 0 ? found : -found - 1);
        }

        private Point2D at(int step) {

            double angle = 2 * Math.PI * step / STEPS;
            return new Point2D.Double(
                    bounds.getCenterX() + (width() - INSET * pitch()) / 2 * Math.sin(angle),
                    bounds.getCenterY() - (height() - INSET * pitch()) / 2 * Math.cos(angle));
        }

        @Override
        public OptionalInt agentAt(Point2D point) {
            return agentsNear(new Line2D.Double(point, point), pitch() / 2).stream()
                    .findFirst();
        }

        @Override
        public BitSet agentsNear(Line2D stroke, double radius) {
            BitSet near = new BitSet();
            IntStream.range(0, agents)
                    .filter(agent -> stroke.ptSegDist(centre(agent)) <= radius)
                    .forEach(near::set);
            return near;
        }
    }

    /** Rows of cells, in reading order. */
    record Grid(int agents, int columns, double left, double top, double pitch) implements FieldLayout {
        /** Room for a marker that is larger than its cell. */
        private static final double MARGIN = 4;

        private static final double ASPECT = 1.55;

        /** The shape depends on n alone, so that agents keep their neighbours when the window changes. */
        static Grid fitted(int agents, Rectangle2D bounds) {
            double ideal = Math.sqrt(agents * ASPECT);
            int columns = IntStream.rangeClosed((int) (0.97 * ideal), (int) Math.ceil(1.03 * ideal))
                    .boxed()
                    .min(Comparator.comparingInt(tried -> Math.floorMod(-agents, tried)))
                    .orElseThrow();
            return inColumns(agents, columns, bounds);
        }

        static Grid inColumns(int agents, int columns, Rectangle2D bounds) {
            int rows = (agents + columns - 1) / columns;
            double pitch = Math.min(
                    Math.max(1, bounds.getWidth() - 2 * MARGIN) / columns,
                    Math.max(1, bounds.getHeight() - 2 * MARGIN) / rows);
            return new Grid(
                    agents,
                    columns,
                    bounds.getCenterX() - pitch * columns / 2,
                    bounds.getCenterY() - pitch * rows / 2,
                    pitch);
        }

        public int rows() {
            return (agents + columns - 1) / columns;
        }

        int columnAt(double x) {
            return (int) Math.floor((x - left) / pitch);
        }

        int rowAt(double y) {
            return (int) Math.floor((y - top) / pitch);
        }

        @Override
        public Point2D centre(int agent) {
            int row = agent / columns;
            return new Point2D.Double(left + (agent % columns + 0.5) * pitch, top + (row + 0.5) * pitch);
        }

        @Override
        public OptionalInt agentAt(Point2D point) {
            int column = columnAt(point.getX());
            int row = rowAt(point.getY());
            boolean inside = column >= 0 && column < columns && row >= 0 && (long) row * columns + column < agents;
            return inside ? OptionalInt.of(row * columns + column) : OptionalInt.empty();
        }

        @Override
        public BitSet agentsNear(Line2D stroke, double radius) {
            Rectangle2D box = stroke.getBounds2D();
            BitSet near = new BitSet();
            within(new Rectangle2D.Double(
                            box.getX() - radius,
                            box.getY() - radius,
                            box.getWidth() + 2 * radius,
                            box.getHeight() + 2 * radius))
                    .filter(agent -> stroke.ptSegDistSq(centre(agent)) <= radius * radius)
                    .forEach(near::set);
            return near;
        }

        /** The agents whose cells touch a rectangle. */
        IntStream within(Rectangle2D area) {
            int first = Math.max(0, columnAt(area.getMinX()));
            int last = Math.min(columns - 1, columnAt(area.getMaxX()));
            return IntStream.rangeClosed(
                            Math.max(0, rowAt(area.getMinY())), Math.min(rows() - 1, rowAt(area.getMaxY())))
                    .flatMap(row ->
                            IntStream.rangeClosed(row * columns + first, Math.min(agents - 1, row * columns + last)));
        }
    }
}
