package org.clockwheel.chart.internal.wheel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.clockwheel.chart.internal.Calm;
import org.clockwheel.simulation.internal.measure.Camps;

/** Lays out the ring of a period's phases. It stands still, with time 0 at the top, and the agents go round inside it. */
final class PhaseRings {

    /** The share of the ring's thickness that the agents have. */
    private static final double LANE = 0.3;

    /** Among so few camps, even the smallest is drawn large. */
    private static final int FEW_CAMPS = 6;

    private PhaseRings() {}

    static Band laneOf(Band whole) {
        return whole.part(0, LANE);
    }

    static Band namesOf(Band whole) {
        return whole.part(LANE, 1);
    }

    static WheelRing of(WheelSubject subject, Camps times, Band band) {
        DialScale scale = DialScale.even(times.range());
        Band lane = laneOf(band);
        boolean followed = Calm.canCircle(subject.pace(), subject.roundsPerStep(-1), times.range());
        List<CampMark> marks = new ArrayList<>();
        for (Camps.Camp camp : followed ? CounterRings.drawn(times) : List.<Camps.Camp>of()) {
            double girth = lane.thickness()
                    * Math.max(
                            times.largest().size() <= FEW_CAMPS ? 0.9 : 0.5,
                            Math.min(1, 1.7 * Math.sqrt(times.shareOf(camp))));
            boolean leads = marks.isEmpty() && times.shareOf(camp) > 0.25;
            CampMark mark = new CampMark(
                    camp.value(), camp.value(), camp.size(), scale.angleOf(camp.value()), girth, girth, leads ? 1 : 0);
            CounterRings.beside(mark, marks, lane.radius()).ifPresent(marks::add);
        }
        int layer = subject.handedClock();
        double locked = times.dissenters() == 0 && subject.tableau().face().share() == 1 ? 1 : 0;
        WheelRing bare = new WheelRing(WheelRing.Face.PHASES, layer, band, scale, 0, marks, Map.of(), Map.of(), locked);
        return new WheelRing(
                bare.face(),
                layer,
                band,
                scale,
                0,
                marks,
                Map.of(),
                // Where counters have rings, those show the scatter already.
                followed && layer >= 0 ? CounterRings.specks(bare, subject.crowd(), subject.crowd()::time) : Map.of(),
                locked);
    }
}
