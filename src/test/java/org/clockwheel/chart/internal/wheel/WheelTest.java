package org.clockwheel.chart.internal.wheel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockwheel.Runs;
import org.clockwheel.Snapshots;
import org.clockwheel.chart.internal.agents.AgentMarks;
import org.clockwheel.protocol.Layer;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Population;
import org.clockwheel.simulation.RandomRuns;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.words.Headline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The wheel's layout, which the painter draws and the mouse asks. */
class WheelTest {
    private static final int RUNS = 150;

    @ParameterizedTest
    @CsvSource({"500, 1024", "100000, 1024", "500, 2^32", "100000, 2^20"})
    void closeValuesAreCampsOfTheirOwn(int agents, String modulus) {
        WheelRing ring = Wheels.at(
                        "syn-simple start=synchronized agents=" + agents + " modulus=" + modulus,
                        5,
                        Wheels.shift(5, "C", 3, 0.4))
                .rings()
                .get(0);
        assertThat(ring.camps()).extracting(CampMark::value).containsExactly(5L, 8L);
        assertThat(ring.camps()).extracting(CampMark::size).containsExactly(agents * 6 / 10, agents * 4 / 10);
        assertThat(ring.camps().get(1).length() / ring.camps().get(0).length()).isCloseTo(4.0 / 6, within(1e-9));
        assertThat(ring.camps().get(0).angle()).isCloseTo(0, within(1e-9));
    }

    @Test
    void everyCampIsExactAndCanBePointedAt() {
        int split = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            RandomRuns random = new RandomRuns(seed);
            int round = random.below(30);
            Run run = random.run(300, 2, round);
            Population agents = Runs.at(run, round).population();
            for (WheelRing ring : Wheels.of(Snapshots.at(run, round), 0).rings()) {
                if (ring.face() != WheelRing.Face.PHASES) {
                    check(ring, agents, run.setup().protocol().layers().get(ring.layer()), "seed " + seed);
                    split += ring.camps().size() > 1 ? 1 : 0;
                }
            }
        }
        assertThat(split).isGreaterThan(RUNS / 4);
    }

    private static void check(WheelRing ring, Population agents, Layer layer, String name) {
        Map<Long, Long> sizes = IntStream.range(0, agents.size())
                .filter(agents::isHonest)
                .boxed()
                .collect(Collectors.groupingBy(
                        agent -> agents.value(agent, layer.register())
                                % layer.live().range(),
                        Collectors.counting()));
        for (CampMark camp : ring.camps()) {
            assertThat((long) camp.size()).as(name).isEqualTo(sizes.get(camp.value()));
            assertThat(ring.campAt(ring.band().at(camp.angle()))).as(name).contains(camp);
        }
        if (ring.face() != WheelRing.Face.WALKED) {
            assertThat(ring.camps().stream()
                            .sorted(Comparator.comparingLong(CampMark::offset))
                            .map(CampMark::angle))
                    .as(name)
                    .isSorted();
            assertThat(ring.camps().stream().map(CampMark::value))
                    .as(name)
                    .containsAll(sizes.keySet().stream()
                            .filter(value -> 20 * sizes.get(value) > agents.honest())
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 14, 15, 60, 61, 500, 5000})
    void everySeatIsInTheHubAndGivesItsAgent(int agents) {
        for (String rule : List.of("syn-simple modulus=8", "syn-phase-spread sources-1=1 sources-0=0", "voter")) {
            Hub hub = Wheels.at(rule + " agents=" + agents, 2).hub();
            for (int seat = 0; seat < hub.seats().size(); seat++) {
                assertThat(hub.contains(hub.seats().get(seat))).isTrue();
                assertThat(hub.agentAt(hub.seats().get(seat)))
                        .hasValue(hub.crowd().agentIn(seat));
            }
            assertThat(hub.agentsNear(new Line2D.Double(hub.middle(), hub.middle()), hub.radius())
                            .cardinality())
                    .isEqualTo(agents);
        }
    }

    @Test
    void aFewDozenAgentsWalkRoundAFaceThatStandsStill() {
        for (long round = 0; round < 8; round++) {
            Wheel wheel = Wheels.at("syn-simple agents=24 modulus=8 start=synchronized", round);
            WheelRing face = wheel.rings().get(0);
            assertThat(face.angleOf(0)).isCloseTo(0, within(1e-9));
            Point2D huddle = new Point2D.Double(
                    wheel.hub().seats().stream()
                            .mapToDouble(Point2D::getX)
                            .average()
                            .orElseThrow(),
                    wheel.hub().seats().stream()
                            .mapToDouble(Point2D::getY)
                            .average()
                            .orElseThrow());
            assertThat(face.valueAt(huddle)).isEqualTo(round);
        }
    }

    @Test
    void aRuleThatReadsAClockShowsThePlaceInItsPeriod() {
        Wheel wheel = Wheels.at("sensitive agents=200 start=synchronized", 5);
        assertThat(wheel.rings()).extracting(WheelRing::face).containsExactly(WheelRing.Face.PHASES);
        WheelRing phases = wheel.rings().get(0);
        assertThat(phases.camps().get(0).angle()).isCloseTo(Band.TURN * 5 / phases.range(), within(1e-9));
    }

    @Test
    void aRuleWithNoClockGivesTheRoomToItsAgents() {
        Wheel wheel = Wheels.at("voter agents=200", 5);
        assertThat(wheel.rings()).isEmpty();
        assertThat(wheel.hub().radius()).isGreaterThan(0.48 * Wheels.AREA.getHeight());
    }

    @Test
    void aFewAmongAMillionAreFound() {
        Run run = Snapshots.scenario("few-among-a-million").run();
        IntToLongFunction outputs = Runs.at(run, 0).population().outputs();
        Snapshot snapshot = Snapshots.at(run, 0);
        assertThat(AgentMarks.fewDissenters(snapshot.tableau()))
                .hasSize(20)
                .containsExactly(IntStream.range(0, 1_000_000)
                        .filter(agent -> outputs.applyAsLong(agent) == 0)
                        .toArray());
        assertThat(Headline.of(snapshot).verdict()).endsWith("20 differ");
    }

    @Test
    void lockedRingsAreNoSuccessWhileTheOutputsAreWrong() {
        Wheel wheel = Wheels.at(
                "syn-phase-spread agents=200 start=synchronized",
                5,
                new Fault(5, Attack.of(Attack.Kind.CHANGE_MIND), Target.EVERYONE));
        assertThat(wheel.rings()).allMatch(ring -> ring.locked() == 1);
        assertThat(wheel.success()).isZero();
        assertThat(Wheels.at("syn-phase-spread agents=200 start=synchronized", 5)
                        .success())
                .isOne();
    }

    @Test
    void aDragShiftsACampAndTearsAnAgreedRing() {
        Wheel split = Wheels.at("syn-simple agents=200 modulus=16 start=synchronized", 2, Wheels.shift(2, "C", 4, 0.3));
        WheelRing ring = split.rings().get(0);
        Grip rival = Grip.at(split, ring.band().at(ring.angleOf(6))).orElseThrow();
        assertThat(rival.tears()).isFalse();
        assertThat(rival.draggedTo(ring.band().at(ring.angleOf(9))).shift()).isEqualTo(3);
        assertThat(rival.draggedTo(ring.band().at(ring.angleOf(2))).shift()).isEqualTo(-4);
        assertThat(rival.draggedTo(ring.band().at(ring.angleOf(6) + 0.05)).destination())
                .isEmpty();

        Wheel agreed = Wheels.at("syn-simple agents=200 modulus=16 start=synchronized", 2);
        Band band = agreed.rings().get(0).band();
        Grip all = Grip.at(agreed, band.at(0)).orElseThrow();
        assertThat(all.tears()).isTrue();
        assertThat(all.draggedTo(Band.polar(band.centre(), 0, 0.5 * band.radius()))
                        .shift())
                .isEqualTo(8);
    }
}
