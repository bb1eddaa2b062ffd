package org.clockwheel.chart.internal.wheel;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.clockwheel.chart.internal.agents.CutLine;
import org.clockwheel.chart.internal.agents.Seating;
import org.clockwheel.simulation.insight.Crowd;

/**
 * Where the agents sit inside the rings.
 *
 * @param medallion the radius of the middle, which is kept for the verdict
 * @param seats the place of each of the crowd's seats
 */
public record Hub(
        Crowd crowd,
        Point2D middle,
        double radius,
        double medallion,
        List<Point2D> seats,
        double pitch,
        Optional<CutLine> cut)
        implements Seating {
    Hub(Crowd crowd, Point2D middle, double radius, double medallion, List<Point2D> seats, double pitch) {
        this(crowd, middle, radius, medallion, seats, pitch, Optional.empty());
    }

    @Override
    public Point2D centre(int agent) {
        return seats.get(crowd.seatOf(agent));
    }

    public boolean contains(Point2D point) {
        return point.distance(middle) <= radius;
    }

    @Override
    public OptionalInt agentAt(Point2D point) {
        int seat = nearest(point, any -> true);
        return seats.get(seat).distance(point) <= 0.62 * pitch
                ? OptionalInt.of(crowd.agentIn(seat))
                : OptionalInt.empty();
    }

    private int nearest(Point2D point, IntPredicate allowed) {
        return IntStream.range(0, seats.size())
                .filter(allowed)
                .boxed()
                .min(Comparator.comparingDouble(seat -> seats.get(seat).distanceSq(point)))
                .orElse(0);
    }

    /** A seat that is touched gives all the agents that it stands for. */
    @Override
    public BitSet agentsNear(Line2D stroke, double reach) {
        BitSet near = new BitSet();
        IntStream.range(0, seats.size())
                .filter(seat -> stroke.ptSegDist(seats.get(seat)) <= reach)
                .forEach(seat -> near.set(seat * crowd.block(), Math.min(crowd.agents(), (seat + 1) * crowd.block())));
        return near;
    }

    /** Sideways it takes the seats in turn, so that the keys reach every one. */
    @Override
    public int neighbour(int agent, int across, int down) {
        int from = Math.floorMod(crowd.seatOf(agent) + across, seats.size());
        Point2D at = seats.get(from);
        return crowd.agentIn(
                down == 0
                        ? from
                        : nearest(
                                new Point2D.Double(at.getX(), at.getY() + down * pitch),
                                seat -> seat == from || down * (seats.get(seat).getY() - at.getY()) > pitch / 2));
    }

    Hub withSeats(List<Point2D> moved) {
        return new Hub(crowd, middle, radius, medallion, moved, pitch, cut);
    }
}
