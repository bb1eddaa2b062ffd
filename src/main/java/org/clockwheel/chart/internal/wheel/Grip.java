package org.clockwheel.chart.internal.wheel;

import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What the pointer is on, or holds: a ring, and perhaps a camp on it.
 *
 * @param tears whether the ring has agreed, so that a drag tears a rival camp off it. Shifting everyone would change nothing
 * @param destination the value that a drag has brought the camp to, once that is another than its own
 */
public record Grip(WheelRing ring, Optional<CampMark> camp, boolean tears, OptionalLong destination) {

    public static Optional<Grip> at(Wheel wheel, Point2D point) {
        return wheel.ringAt(point).map(ring -> {
            Optional<CampMark> camp = ring.campAt(point);
            boolean tears = ring.layer() >= 0
                    && wheel.subject().digit(ring.layer()).agreed()
                    && camp.filter(held -> held.lead() == 1).isPresent();
            return new Grip(ring, camp, tears, OptionalLong.empty());
        });
    }

    /** Phases that are worked out from several counters are attacked through those. */
    public boolean canDrag() {
        return ring.layer() >= 0 && camp.isPresent() && ring.range() > 1;
    }

    /** A tear that goes straight out of its ring lands on the opposite value. */
    public Grip draggedTo(Point2D point) {
        long own = camp.orElseThrow().value();
        long under = ring.valueAt(point);
        boolean onItself = under == own
                || (ring.locked() < 1
                        && !ring.isFilledBy(camp.orElseThrow())
                        && ring.campAt(point).equals(camp));
        long value = !onItself
                ? under
                : tears && !ring.band().contains(point) ? (own + ring.range() / 2) % ring.range() : own;
        return new Grip(ring, camp, tears, value == own ? OptionalLong.empty() : OptionalLong.of(value));
    }

    /** How far the drag shifts the counter, by the shorter way round. */
    public long shift() {
        long ahead =
                Math.floorMod(destination.orElseThrow() - camp.orElseThrow().value(), ring.range());
        return 2 * ahead > ring.range() ? ahead - ring.range() : ahead;
    }
}
