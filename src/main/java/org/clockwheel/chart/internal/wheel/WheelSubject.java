package org.clockwheel.chart.internal.wheel;

import java.util.stream.IntStream;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.insight.ClockFace;
import org.clockwheel.simulation.insight.Crowd;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.simulation.live.Tableau;
import org.clockwheel.story.Row;
import org.clockwheel.story.Standing;

/**
 * What a wheel is drawn of.
 *
 * @param met whether the run has met its goal, and not by luck
 * @param awaited the counter that the slower ones are waiting for, or −1
 * @param pace rounds a second, or 0 for a still picture
 * @param withIgnored whether counters that the output ignores get a ring
 * @param firstLayer the counter at the rim. Any faster ones are left out
 */
public record WheelSubject(
        Tableau tableau, boolean met, int awaited, double pace, boolean withIgnored, int firstLayer) {
    public static WheelSubject of(Snapshot snapshot, double pace, boolean withIgnored) {
        return new WheelSubject(
                snapshot.tableau(),
                Standing.of(snapshot) == Standing.MET,
                Row.awaitedLayer(snapshot),
                pace,
                withIgnored,
                0);
    }

    public WheelSubject from(int layer) {
        return new WheelSubject(tableau, met, awaited, pace, withIgnored, layer);
    }

    Protocol protocol() {
        return tableau.setup().protocol();
    }

    Crowd crowd() {
        return tableau.face().crowd();
    }

    ClockFace.Digit digit(int layer) {
        return tableau.face().digits().get(layer);
    }

    long roundsPerStep(int layer) {
        return layer < 0
                ? protocol().slowdown()
                : protocol().layers().get(layer).roundsPerStep();
    }

    /** The clock that the agents are handed, if the ring of phases is all its dial; or −1. */
    int handedClock() {
        return IntStream.range(0, protocol().layers().size())
                .filter(layer -> protocol().layers().get(layer).handed()
                        && tableau.face()
                                .times()
                                .filter(times -> times.range() == digit(layer).range())
                                .isPresent())
                .findFirst()
                .orElse(-1);
    }

    /** The counters that get a dial of their own, from the rim inwards. */
    int[] dialled() {
        return IntStream.range(firstLayer, protocol().layers().size())
                .filter(layer -> layer != handedClock()
                        && (withIgnored || protocol().layers().get(layer).reachesOutput()))
                .toArray();
    }
}
