package org.clockwheel.chart.internal.wheel;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clockwheel.chart.Look;
import org.clockwheel.simulation.internal.measure.Camps;
import org.clockwheel.simulation.internal.network.Sides;

/**
 * The wheel, laid out in an area: the painter draws this value, and the mouse asks it.
 *
 * @param rings from the rim inwards
 * @param success 1 if the goal is met and otherwise 0, or in between while that changes
 */
public record Wheel(WheelSubject subject, Rectangle2D area, List<WheelRing> rings, Hub hub, double success) {

    /** Beyond this many, agents are too small to follow round a face. */
    private static final int MOST_WALKING = 60;

    /** In shares of the wheel's radius. */
    private static final double THICKEST_RING = 0.17;

    private static final double SMALLEST_HUB = 0.45;
    private static final double SMALLEST_HUB_ON_A_SLIDE = 0.27;

    /** In shares of a counter's ring. */
    private static final double PHASES = 1.2;

    private static final double GAP = 0.11;

    public static Wheel of(WheelSubject subject, Rectangle2D area, Look look) {
        Point2D middle = new Point2D.Double(area.getCenterX(), area.getCenterY());
        double radius = Math.max(20, Math.min(area.getWidth(), area.getHeight()) / 2 - 2);
        int[] dialled = subject.dialled();
        Optional<Camps> times = subject.tableau().face().times();
        double units = dialled.length + (times.isPresent() ? PHASES : 0);
        double smallestHub =
                look.isForSlides() && subject.crowd().districts().sides().isEmpty()
                        ? SMALLEST_HUB_ON_A_SLIDE
                        : SMALLEST_HUB;
        double pitch = radius * Math.min(THICKEST_RING, (1 - smallestHub) / Math.max(1, units));
        Optional<Sides> sides = subject.crowd().districts().network().sides();
        boolean walks = sides.isEmpty()
                && dialled.length == 1
                && subject.firstLayer() == 0
                && times.isEmpty()
                && subject.crowd().isMeasured()
                && subject.crowd().agents() <= MOST_WALKING;
        List<WheelRing> rings = new ArrayList<>();
        double outer = radius;
        for (int layer : dialled) {
            CounterRings counter = new CounterRings(subject, look, layer, band(middle, outer, (1 - GAP) * pitch));
            rings.add(walks ? counter.walked() : counter.turning());
            outer -= pitch;
        }
        if (times.isPresent()) {
            rings.add(PhaseRings.of(subject, times.get(), band(middle, outer, (PHASES - GAP) * pitch)));
            outer -= PHASES * pitch;
        }
        double medallion = Math.min(0.36 * outer, (walks ? 0.19 : 0.28) * radius);
        Hub hub = sides.isPresent()
                ? Seats.parted(subject.tableau(), look, middle, outer, sides.get())
                : walks
                        ? Seats.walking(subject.crowd(), rings.get(0), outer, medallion)
                        : Seats.even(subject.tableau(), look, middle, outer, medallion);
        return new Wheel(subject, area, List.copyOf(rings), hub, subject.met() ? 1 : 0);
    }

    private static Band band(Point2D middle, double outer, double thickness) {
        return new Band(middle, outer - thickness / 2, thickness);
    }

    /** A share of the way to a later state of this wheel. */
    public Wheel towards(Wheel later, double share) {
        return WheelBlend.suit(this, later) ? WheelBlend.of(this, later, ring -> share) : later;
    }

    public Optional<WheelRing> ringAt(Point2D point) {
        return rings.stream().filter(ring -> ring.band().contains(point)).findFirst();
    }

    public double radius() {
        return rings.isEmpty()
                ? hub.radius()
                : rings.get(0).band().radius() + rings.get(0).band().thickness() / 2;
    }

    boolean isWalked() {
        return rings.stream().anyMatch(ring -> ring.face() == WheelRing.Face.WALKED);
    }

    /** The value that a seat's agent has on a ring. */
    long valueOn(WheelRing ring, int seat) {
        return ring.face() == WheelRing.Face.PHASES
                ? subject.crowd().time(seat)
                : subject.crowd().value(ring.layer(), seat);
    }
}
