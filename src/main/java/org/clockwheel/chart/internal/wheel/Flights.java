package org.clockwheel.chart.internal.wheel;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.clockwheel.simulation.insight.Crowd;
import org.clockwheel.simulation.internal.adversary.Victims;

/** The agents that a fault has just struck, on their way from their old camps to their new ones. */
final class Flights {

    private static final double SECONDS = 0.9;
    private static final int MOST_ON_A_RING = 24;
    private static final int MOST_IN_THE_HUB = 60;
    private static final int MOST_AT_ONCE = 300;

    /** One agent's way round a ring. In the hub, it stays at one angle. */
    private record Flight(WheelFrame.Spark.Kind kind, Band band, double from, double to, double start) {}

    private final List<Flight> flights = new ArrayList<>();

    /** Throws the victims of a fault that lies between two wheels, if one does. Tells whether one does. */
    boolean launch(Wheel before, Wheel after, double now) {
        Crowd crowd = after.subject().crowd();
        Victims victims = crowd.victims();
        Victims earlier = before.subject().crowd().victims();
        long roundBefore = before.subject().tableau().reading().round();
        boolean sameRound = victims.round() == earlier.round();
        int[] struck = IntStream.range(0, crowd.seats())
                .filter(seat -> victims.round() >= roundBefore
                        && !victims.equals(earlier)
                        && victims.includes(crowd.agentIn(seat)))
                .filter(seat -> !(sameRound && earlier.includes(crowd.agentIn(seat)))
                        || after.rings().stream()
                                .anyMatch(ring -> before.valueOn(ring, seat) != after.valueOn(ring, seat)))
                .toArray();
        for (int index = 0; index < after.rings().size() && !after.isWalked(); index++) {
            WheelRing from = before.rings().get(index);
            WheelRing to = after.rings().get(index);
            for (int seat : some(struck, MOST_ON_A_RING)) {
                if (before.valueOn(from, seat) != after.valueOn(to, seat)) {
                    flights.add(new Flight(
                            WheelFrame.Spark.Kind.THROWN,
                            to.lane(),
                            from.angleOf(before.valueOn(from, seat)),
                            to.angleOf(after.valueOn(to, seat)),
                            now + 0.25 * SECONDS * (seat * 0.618034 % 1)));
                }
            }
        }
        Hub hub = after.hub();
        for (int seat : some(struck, MOST_IN_THE_HUB)) {
            Point2D at = hub.seats().get(seat);
            flights.add(new Flight(
                    WheelFrame.Spark.Kind.STRUCK,
                    new Band(at, 0, Math.max(hub.pitch(), 0.09 * hub.radius())),
                    0,
                    0,
                    now));
        }
        flights.subList(0, Math.max(0, flights.size() - MOST_AT_ONCE)).clear();
        return struck.length > 0;
    }

    private static int[] some(int[] seats, int most) {
        int count = Math.min(most, seats.length);
        return IntStream.range(0, count)
                .map(index -> seats[index * seats.length / count])
                .toArray();
    }

    List<WheelFrame.Spark> at(double now) {
        flights.removeIf(flight -> now >= flight.start() + SECONDS);
        return flights.stream()
                .filter(flight -> now >= flight.start())
                .map(flight -> spark(flight, (now - flight.start()) / SECONDS))
                .toList();
    }

    private static WheelFrame.Spark spark(Flight flight, double progress) {
        Band band = flight.band();
        if (flight.kind() == WheelFrame.Spark.Kind.STRUCK) {
            return new WheelFrame.Spark(
                    flight.kind(), band.centre(), band.thickness() * (0.5 + 0.45 * Math.sin(Math.PI * progress)));
        }
        double flown = 1 - Math.pow(1 - progress, 2.5);
        double angle = flight.from() + flown * Band.shortestWay(flight.from(), flight.to());
        return new WheelFrame.Spark(
                flight.kind(), band.at(angle), 0.3 * band.thickness() * Math.min(1, 5 * (1 - progress)));
    }

    boolean areOver() {
        return flights.isEmpty();
    }

    void clear() {
        flights.clear();
    }
}
