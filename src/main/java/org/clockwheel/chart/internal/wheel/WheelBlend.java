package org.clockwheel.chart.internal.wheel;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clockwheel.chart.Pen;

/** A wheel that is part of the way from one layout to another. Camps grow, shrink and merge where they are. */
final class WheelBlend {

    /** A mark that is thinner than this has gone. */
    private static final double LEAST_GIRTH = 0.5;

    private WheelBlend() {}

    /** Whether one is a later state of the other, with the same rings in the same places. */
    static boolean suit(Wheel from, Wheel to) {
        return from.subject().tableau().setup().equals(to.subject().tableau().setup())
                && from.rings().stream()
                        .map(WheelRing::band)
                        .toList()
                        .equals(to.rings().stream().map(WheelRing::band).toList())
                && from.area().equals(to.area())
                && from.isWalked() == to.isWalked();
    }

    /** Each ring has come its own share of the way, by its place from the rim. The hub comes after the last ring. */
    static Wheel of(Wheel from, Wheel to, IntToDoubleFunction shares) {
        List<WheelRing> rings = IntStream.range(0, to.rings().size())
                .mapToObj(index -> ring(from.rings().get(index), to.rings().get(index), shares.applyAsDouble(index)))
                .toList();
        double last = shares.applyAsDouble(rings.size());
        return new Wheel(
                to.subject(),
                to.area(),
                rings,
                to.isWalked()
                        ? walked(from.hub(), to.hub(), shares.applyAsDouble(0))
                        : from.hub().cut().equals(to.hub().cut()) ? to.hub() : parting(from.hub(), to.hub(), last),
                between(from.success(), to.success(), last));
    }

    private static double between(double from, double to, double share) {
        return Math.abs(to - from) * (1 - share) < 0.01 ? to : from + share * (to - from);
    }

    private static WheelRing ring(WheelRing from, WheelRing to, double share) {
        if (share >= 1) {
            return to;
        }
        Map<Long, Double> numerals = new LinkedHashMap<>();
        to.numerals()
                .forEach((value, angle) -> numerals.put(
                        value, turned(from.numerals().getOrDefault(value, from.angleOf(value)), angle, share)));
        Map<Integer, Double> specks = new LinkedHashMap<>();
        to.specks()
                .forEach((seat, angle) ->
                        specks.put(seat, turned(from.specks().getOrDefault(seat, angle), angle, share)));
        return new WheelRing(
                to.face(),
                to.layer(),
                to.band(),
                to.scale(),
                to.top(),
                camps(from, to, share),
                share < 0.05 ? from.numerals() : numerals,
                specks,
                between(from.locked(), to.locked(), share));
    }

    private static double turned(double from, double to, double share) {
        return from + share * Band.shortestWay(from, to);
    }

    private static List<CampMark> camps(WheelRing from, WheelRing to, double share) {
        long moved = drift(from, to);
        Map<Long, CampMark> earlier = new LinkedHashMap<>();
        from.camps().forEach(camp -> earlier.putIfAbsent(Math.floorMod(camp.offset() + moved, to.range()), camp));
        List<CampMark> camps = new ArrayList<>();
        for (CampMark camp : to.camps()) {
            CampMark start = earlier.remove(camp.offset());
            camps.add((start == null ? camp.vanished() : start).towards(camp, share));
        }
        earlier.forEach((offset, camp) -> {
            CampMark fading =
                    camp.towards(new CampMark(camp.value(), offset, 0, camp.angle(), 0, 0, camp.lead()), share);
            if (fading.girth() > LEAST_GIRTH) {
                camps.add(fading);
            }
        });
        return camps;
    }

    /** How far the camps have moved against the ring's top. A dial that turns with them keeps them still. */
    private static long drift(WheelRing from, WheelRing to) {
        boolean turnsWithThem =
                from.face() == to.face() && (to.face() == WheelRing.Face.LED || to.face() == WheelRing.Face.OPEN);
        return turnsWithThem || from.camps().isEmpty() || to.camps().isEmpty()
                ? 0
                : to.camps().get(0).offset() - from.camps().get(0).offset();
    }

    /** The sides of a cut move apart, and together again. */
    private static Hub parting(Hub from, Hub to, double share) {
        return to.withSeats(IntStream.range(0, to.seats().size())
                .mapToObj(seat -> Pen.towards(
                        from.seats().get(seat),
                        to.seats().get(seat),
                        share * from.seats().get(seat).distance(to.seats().get(seat))))
                .toList());
    }

    /** Agents walk round the middle, and not through it. */
    private static Hub walked(Hub from, Hub to, double share) {
        Band around = new Band(to.middle(), to.radius(), 0);
        return to.withSeats(IntStream.range(0, to.seats().size())
                .mapToObj(seat -> {
                    Point2D start = from.seats().get(seat);
                    Point2D end = to.seats().get(seat);
                    return Band.polar(
                            to.middle(),
                            turned(around.angleOf(start), around.angleOf(end), share),
                            between(start.distance(to.middle()), end.distance(to.middle()), share));
                })
                .toList());
    }
}
