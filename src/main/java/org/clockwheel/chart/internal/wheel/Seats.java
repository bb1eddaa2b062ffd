package org.clockwheel.chart.internal.wheel;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockwheel.chart.Look;
import org.clockwheel.chart.internal.agents.CutLine;
import org.clockwheel.simulation.insight.Crowd;
import org.clockwheel.simulation.internal.network.Sides;
import org.clockwheel.simulation.live.Portrait;
import org.clockwheel.simulation.live.Tableau;

/** Seats the agents in the hub: evenly, as the seeds of a sunflower, or each at its own value on a clock's face. */
final class Seats {

    /** Up to this many sit in one circle. */
    private static final int MOST_IN_A_CIRCLE = 14;

    /** Up to this many sources and liars are drawn large, and so are kept apart. */
    static final int MOST_STANDING_OUT = 32;

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

    private Seats() {}

    static Hub even(Tableau tableau, Look look, Point2D middle, double radius, double medallion) {
        Crowd crowd = tableau.face().crowd();
        int count = crowd.seats();
        if (count <= MOST_IN_A_CIRCLE) {
            double pitch =
                    Math.min(0.8 * (radius - medallion), Math.min(0.42 * radius, Band.TURN * radius / (count + 4)));
            double orbit = Math.min(radius - 0.5 * pitch, Math.max((radius + medallion) / 2, count * pitch / 6));
            List<Point2D> seats = IntStream.range(0, count)
                    .mapToObj(seat -> Band.polar(middle, Band.TURN * seat / count, orbit))
                    .toList();
            return new Hub(crowd, middle, radius, medallion, seats, pitch);
        }
        double pitch = 0.93
                * Math.sqrt(Math.PI * (radius * radius - medallion * medallion) / (count + 1.5 * Math.sqrt(count)));
        double inner = medallion + 0.45 * pitch;
        double outer = Math.max(inner, radius - 0.45 * pitch);
        // In reading order, the agents under a brush have numbers that are close together.
        List<Point2D> seats = IntStream.range(0, count)
                .mapToObj(seed -> Band.polar(
                        middle,
                        seed * GOLDEN_ANGLE,
                        Math.sqrt(inner * inner + (outer * outer - inner * inner) * seed / (count - 1))))
                .sorted(Comparator.comparingLong((Point2D seat) -> Math.round((seat.getY() - middle.getY()) / pitch))
                        .thenComparingDouble(Point2D::getX))
                .toList();
        return keptApart(new Hub(crowd, middle, radius, medallion, seats, pitch), tableau.portrait(), look);
    }

    /** The seats of a whole disc, divided by an upright line in the sides' proportion, and drawn apart. */
    static Hub parted(Tableau tableau, Look look, Point2D middle, double radius, Sides sides) {
        Crowd crowd = tableau.face().crowd();
        double gap = Math.min(0.5 * radius, CutLine.GAP * look.em());
        double reach = radius - 0.4 * gap;
        int count = crowd.seats();
        double pitch = 0.93 * reach * Math.sqrt(Math.PI / (count + 2 * Math.sqrt(count)));
        List<Point2D> places = IntStream.range(0, count)
                .mapToObj(seed -> Band.polar(
                        middle, seed * GOLDEN_ANGLE, (reach - 0.5 * pitch) * Math.sqrt((seed + 0.5) / count)))
                .sorted(Comparator.comparingDouble(Point2D::getX))
                .toList();
        List<Integer> leftFirst = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingInt(seat -> sides.sideOf(crowd.agentIn(seat))))
                .toList();
        int left = (int) leftFirst.stream()
                .filter(seat -> sides.sideOf(crowd.agentIn(seat)) == 0)
                .count();
        Point2D[] seats = new Point2D[count];
        for (int place = 0; place < count; place++) {
            seats[leftFirst.get(place)] = new Point2D.Double(
                    places.get(place).getX() + (place < left ? -gap : gap) / 2,
                    places.get(place).getY());
        }
        double x = (places.get(Math.max(0, left - 1)).getX()
                        + places.get(Math.min(count - 1, left)).getX())
                / 2;
        double half = Math.max(2 * look.em(), Math.sqrt(radius * radius - Math.pow(x - middle.getX(), 2)) - look.em());
        return new Hub(
                crowd,
                middle,
                radius,
                0,
                List.of(seats),
                pitch,
                Optional.of(new CutLine(x, middle.getY() - half, middle.getY() + half)));
    }

    /** The size of a source's or a liar's mark, where there are few of them. */
    static double standingOut(Hub hub, Look look) {
        return Math.max(0.85 * hub.pitch(), Math.min(1.7 * look.em(), 0.15 * hub.radius()));
    }

    /** The sources and liars, if they are few. */
    static int[] fewSpecial(Portrait portrait) {
        int[] special = portrait.specialAgents().limit(MOST_STANDING_OUT + 1L).toArray();
        return special.length > MOST_STANDING_OUT ? new int[0] : special;
    }

    /** A source or a liar that would cover another changes places with the nearest agent that has room. */
    private static Hub keptApart(Hub hub, Portrait portrait, Look look) {
        double size = standingOut(hub, look);
        if (size <= hub.pitch()) {
            return hub;
        }
        List<Point2D> seats = new ArrayList<>(hub.seats());
        List<Point2D> taken = new ArrayList<>();
        for (int seat : IntStream.of(fewSpecial(portrait))
                .map(hub.crowd()::seatOf)
                .distinct()
                .toArray()) {
            Point2D own = seats.get(seat);
            IntStream.range(0, seats.size())
                    .filter(other -> hasRoom(hub, seats.get(other), taken, size))
                    .boxed()
                    .min(Comparator.comparingDouble(other -> seats.get(other).distanceSq(own)))
                    .ifPresent(other -> Collections.swap(seats, seat, other));
            taken.add(seats.get(seat));
        }
        return hub.withSeats(seats);
    }

    private static boolean hasRoom(Hub hub, Point2D at, List<Point2D> taken, double size) {
        double out = at.distance(hub.middle());
        return out > hub.medallion() + 0.5 * size
                && out < hub.radius() - 0.5 * size
                && taken.stream().allMatch(other -> other.distance(at) > 1.3 * size);
    }

    /** Each camp huddles inside the face, as near to its value as there is room. The largest goes first. */
    static Hub walking(Crowd crowd, WheelRing face, double radius, double medallion) {
        Point2D middle = face.band().centre();
        double pitch = radius * Math.min(0.22, 0.98 / Math.sqrt(crowd.seats()));
        Map<Long, List<Integer>> camps = IntStream.range(0, crowd.seats())
                .boxed()
                .collect(Collectors.groupingBy(
                        seat -> crowd.value(face.layer(), seat), TreeMap::new, Collectors.toList()));
        Point2D[] seats = new Point2D[crowd.seats()];
        List<Point2D> taken = new ArrayList<>();
        List<Point2D> huddle = huddle(radius, medallion, pitch);
        for (Map.Entry<Long, List<Integer>> camp : camps.entrySet().stream()
                .sorted(Comparator.comparingInt(each -> -each.getValue().size()))
                .toList()) {
            AffineTransform turned = AffineTransform.getTranslateInstance(middle.getX(), middle.getY());
            turned.rotate(face.angleOf(camp.getKey()));
            Iterator<Point2D> places = huddle.iterator();
            for (int seat : camp.getValue()) {
                Point2D place = places.hasNext() ? turned.transform(places.next(), null) : middle;
                while (places.hasNext() && isTaken(place, taken, pitch)) {
                    place = turned.transform(places.next(), null);
                }
                seats[seat] = place;
                taken.add(place);
            }
        }
        return new Hub(crowd, middle, radius, medallion, List.of(seats), pitch);
    }

    private static boolean isTaken(Point2D place, List<Point2D> taken, double pitch) {
        return taken.stream().anyMatch(other -> other.distanceSq(place) < 0.9 * pitch * pitch);
    }

    /** The places for a camp at the top, best first. It grows inwards sooner than sideways, to stay at its value. */
    private static List<Point2D> huddle(double radius, double medallion, double pitch) {
        Point2D origin = new Point2D.Double();
        double rim = radius - 0.52 * pitch;
        List<Point2D> places = new ArrayList<>();
        for (int row = 0; rim - 0.95 * row * pitch > medallion + 0.5 * pitch; row++) {
            double orbit = rim - 0.95 * row * pitch;
            int around = (int) (Band.TURN * orbit / pitch);
            for (int place = 0; place < around; place++) {
                places.add(Band.polar(origin, (place - around / 2 + 0.5 * (row % 2)) * pitch / orbit, orbit));
            }
        }
        places.sort(Comparator.comparingDouble(place -> Math.hypot(1.25 * place.getX(), place.getY() + rim)));
        return places;
    }
}
