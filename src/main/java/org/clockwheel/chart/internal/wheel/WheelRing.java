package org.clockwheel.chart.internal.wheel;

import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One ring, laid out: a counter's dial, or the phases of a period.
 *
 * @param layer the counter that it shows, or −1 for phases that are worked out from several
 * @param top the value that its scale starts from
 * @param camps the largest first
 * @param numerals the angle of each value that is written on the dial
 * @param specks by seat, the angle of a sample of the agents whose camps are too small to draw
 * @param locked 1 if every agent holds one value, and otherwise 0, or in between while it locks
 */
public record WheelRing(
        Face face,
        int layer,
        Band band,
        DialScale scale,
        long top,
        List<CampMark> camps,
        Map<Long, Double> numerals,
        Map<Integer, Double> specks,
        double locked) {

    /** How a ring is laid out. */
    public enum Face {
        /** Most agents hold one value, which is turned to the top. */
        LED,

        /** No value leads. The dial turns as a counter does, so that camps stay where they are. */
        OPEN,

        /** A clock's face, which the agents walk round. */
        WALKED,

        PHASES
    }

    public long range() {
        return scale.range();
    }

    long offsetOf(long value) {
        return Math.floorMod(value - top, range());
    }

    public double angleOf(long value) {
        return scale.angleOf(offsetOf(value));
    }

    public long valueAt(Point2D point) {
        return (top + scale.offsetAt(band.angleOf(point))) % range();
    }

    /** The strip that its camps lie on. On a ring of phases, that is inside their names. */
    public Band lane() {
        return face == Face.PHASES ? PhaseRings.laneOf(band) : band;
    }

    /** Whether a camp goes all the way round. */
    boolean isFilledBy(CampMark camp) {
        return camp.length() > 0.98 * Band.TURN * band.radius();
    }

    /** Whether the leader goes all the way round, with any rivals lying on it. */
    boolean isClosed() {
        return camps.stream().anyMatch(this::isFilledBy);
    }

    /** The camp in the direction of a point. A small one may be missed by a little. */
    public Optional<CampMark> campAt(Point2D point) {
        double angle = band.angleOf(point);
        return camps.stream()
                .filter(camp -> locked == 1 || camp.reaches(angle, 0.3 * band.thickness(), lane().radius()))
                .min(Comparator.comparing(this::isFilledBy)
                        .thenComparingDouble(camp ->
                                Math.abs(Band.shortestWay(camp.angle(), angle)) * lane().radius() - camp.length() / 2));
    }
}
