package org.clockwheel.chart.internal.wheel;

/**
 * A camp as it lies on its ring: a bar with round ends, which shrinks to a disc.
 *
 * @param offset how far its value is past the ring's top value
 * @param size how many agents it has
 * @param length along the ring
 * @param girth across the ring
 * @param lead 1 for the largest camp and 0 for the others, and in between while the lead changes hands
 */
public record CampMark(long value, long offset, int size, double angle, double length, double girth, double lead) {

    CampMark movedTo(double newAngle) {
        return new CampMark(value, offset, size, newAngle, length, girth, lead);
    }

    CampMark thinned(double most) {
        return new CampMark(value, offset, size, angle, length, Math.min(girth, most), lead);
    }

    CampMark vanished() {
        return new CampMark(value, offset, size, angle, 0, 0, lead);
    }

    /** A share of the way to another mark. Its value turns halfway. */
    CampMark towards(CampMark end, double share) {
        return new CampMark(
                share < 0.5 ? value : end.value,
                end.offset,
                end.size,
                angle + share * Band.shortestWay(angle, end.angle),
                length + share * (end.length - length),
                girth + share * (end.girth - girth),
                lead + share * (end.lead - lead));
    }

    /** Whether it comes within {@code margin} of an angle, along a ring of this radius. */
    boolean reaches(double other, double margin, double radius) {
        return Math.abs(Band.shortestWay(angle, other)) * radius < length / 2 + margin;
    }
}
