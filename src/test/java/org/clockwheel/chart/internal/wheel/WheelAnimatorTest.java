package org.clockwheel.chart.internal.wheel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.clockwheel.Runs;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.insight.Focus;
import org.clockwheel.simulation.insight.Race;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.simulation.live.Snapshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The wheel's motion, at times that the test chooses. */
class WheelAnimatorTest {
    private static final double FRAME = 1.0 / 60;
    private static final String CLOCK = "syn-clock agents=200 modulus=60 start=synchronized";

    private final WheelAnimator animator = new WheelAnimator();

    /** Every frame from one wheel at rest until the next is at rest. */
    private List<WheelFrame> film(Wheel before, Wheel after) {
        animator.rest(before);
        List<WheelFrame> frames = new ArrayList<>();
        do {
            frames.add(animator.frame(after, Wheels.LOOK.palette(), frames.size() * FRAME));
        } while (animator.isMoving() && frames.size() < 600);
        assertThat(frames.get(frames.size() - 1)).isEqualTo(WheelFrame.still(after));
        return frames;
    }

    private static List<WheelFrame.Spark> sparks(List<WheelFrame> frames, WheelFrame.Spark.Kind kind) {
        return frames.stream()
                .flatMap(frame -> frame.sparks().stream())
                .filter(spark -> spark.kind() == kind)
                .toList();
    }

    @Test
    void aCarryPassesInwardsFromRingToRing() {
        Wheel after = Wheels.at(CLOCK, 16);
        List<WheelFrame> frames = film(Wheels.at(CLOCK, 15), after);
        List<Integer> arrivals = IntStream.range(0, 3)
                .mapToObj(ring -> IntStream.range(0, frames.size())
                        .filter(frame -> frames.get(frame)
                                .wheel()
                                .rings()
                                .get(ring)
                                .equals(after.rings().get(ring)))
                        .findFirst()
                        .orElseThrow())
                .toList();
        assertThat(arrivals).isSorted().doesNotHaveDuplicates();
        assertThat(sparks(frames, WheelFrame.Spark.Kind.CARRY))
                .extracting(spark -> spark.at().getY())
                .isNotEmpty()
                .isSorted();
    }

    @Test
    void aStepWithNoCarryShowsNone() {
        assertThat(film(Wheels.at(CLOCK, 1), Wheels.at(CLOCK, 2)))
                .hasSizeGreaterThan(10)
                .allMatch(frame -> frame.sparks().isEmpty());
    }

    @Test
    void aFaultThrowsAgentsOutOfTheirCampAndTheRivalGrowsWhereItIs() {
        Wheel after = Wheels.at(CLOCK, 3, Wheels.shift(3, "C2", 2, 0.3));
        List<WheelFrame> frames = film(Wheels.at(CLOCK, 3), after);
        WheelRing struck = after.rings().get(1);
        assertThat(sparks(frames, WheelFrame.Spark.Kind.THROWN))
                .isNotEmpty()
                .allMatch(spark -> struck.band().contains(spark.at()));
        List<CampMark> rival = frames.stream()
                .map(frame -> frame.wheel().rings().get(1).camps().get(1))
                .toList();
        assertThat(rival).extracting(CampMark::length).startsWith(0.0).isSorted();
        assertThat(rival)
                .extracting(CampMark::angle)
                .containsOnly(struck.camps().get(1).angle());
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 600, 6000})
    void anAgreedWheelIsStillAtAFastPace(int pace) {
        Race race = new Race(Run.of(Runs.setup(CLOCK)), List.of());
        for (int frame = 0; frame < 40; frame++) {
            for (int round = 0; round < pace * FRAME; round++) {
                race.step();
            }
            WheelFrame shown = animator.frame(
                    Wheels.of(Snapshot.of(race, Lens.AUTO, new Focus(0, 0)), pace),
                    Wheels.LOOK.palette(),
                    frame * FRAME);
            assertThat(shown.sparks()).isEmpty();
            assertThat(shown.tints()).isEmpty();
            assertThat(shown.wheel().rings().get(0).numerals()).isEmpty();
            assertThat(shown.wheel().rings()).allSatisfy(ring -> {
                assertThat(ring.locked()).isOne();
                assertThat(ring.camps().get(0).angle()).isCloseTo(0, within(1e-9));
            });
        }
    }
}
