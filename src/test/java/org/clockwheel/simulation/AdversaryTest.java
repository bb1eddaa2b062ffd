package org.clockwheel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clockwheel.Runs;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts, faults and Byzantine agents do what their names say. */
class AdversaryTest {
    static Stream<String> protocols() {
        return Runs.protocolNames();
    }

    @ParameterizedTest
    @MethodSource("protocols")
    void aSynchronizedStartIsStableFromRoundZero(String name) {
        assertThat(Runs.start(name + " agents=100 start=synchronized").stabilize(100_000))
                .hasValue(0);
    }

    @ParameterizedTest
    @MethodSource("protocols")
    void aRandomStartCoversTheWholeRangeOfEveryRegisterButTheGivenOnes(String name) {
        Simulation simulation = Runs.start(name + " agents=4000");
        for (Register register : simulation.setup().protocol().registers()) {
            LongSummaryStatistics values = IntStream.range(0, 4000)
                    .mapToLong(agent -> simulation.population().value(agent, register))
                    .summaryStatistics();
            if (register.role().corruptible()) {
                assertThat(values.getAverage())
                        .as(register.name())
                        .isCloseTo((register.range() - 1) / 2.0, within(0.03 * register.range()));
                assertThat(values.getMax())
                        .as(register.name())
                        .isBetween((long) (0.99 * (register.range() - 1)), register.range() - 1);
            } else if (register.role() == Register.Role.HANDED) {
                assertThat(values.getMax()).isZero();
            }
        }
        assertThat(simulation.sources()).isEqualTo(simulation.setup().sources());
    }

    @ParameterizedTest
    @CsvSource({
        "maj-consensus, 1",
        "syn-simple, 32",
        "syn-intermediate, 32",
        "syn-clock, 30",
        "syn-clock modulus=7, 3",
        "syn-phase-spread, 1"
    })
    void aSplitStartHasTwoEqualCampsHalfATurnApart(String words, long second) {
        long[] outputs = Runs.outputs(Runs.start(words + " agents=100 start=split"));

        assertThat(Arrays.copyOf(outputs, 50)).containsOnly(0);
        assertThat(Arrays.copyOfRange(outputs, 50, 100)).containsOnly(second);
    }

    @Test
    void aFaultTouchesOnlyItsAgentsAndItsLayer() {
        String words = "syn-phase-spread agents=50 start=synchronized";
        Population before = Runs.start(words).population();
        Simulation after = Runs.start(
                words,
                new Fault(0, new Attack(Attack.Kind.SCRAMBLE_LAYER, "q", 0), new Target.Listed(AgentSet.parse("3-5"))));

        assertThat(after.setup().protocol().registers().stream()
                        .flatMap(register -> IntStream.range(0, 50)
                                .filter(agent -> before.value(agent, register)
                                        != after.population().value(agent, register))
                                .mapToObj(agent -> register.name() + agent)))
                .containsExactly("Q3", "Q4", "Q5");
    }

    @Test
    void shiftingASectorMovesOnlyThoseAgents() {
        Fault shift = new Fault(0, new Attack(Attack.Kind.SHIFT, "C", -35), new Target.Sector("C", 30, 4));

        assertThat(Runs.outputs(Runs.start("syn-simple agents=4 start=split", shift)))
                .containsExactly(0, 0, 61, 61);
    }

    @Test
    void copyingAndFlippingMakeRivalClocks() {
        Fault flip = new Fault(0, Attack.of(Attack.Kind.FLIP), new Target.Listed(AgentSet.of(1)));
        Fault copy = new Fault(0, new Attack(Attack.Kind.COPY, "", 1), new Target.Listed(AgentSet.of(3)));

        assertThat(Runs.outputs(Runs.start("syn-clock agents=4 start=synchronized", flip, copy)))
                .containsExactly(0, 30, 0, 30);
    }

    @Test
    void theSourcesChangeTheirMindAndEveryoneFollows() {
        Simulation simulation = Runs.start(
                "phase-spread agents=200 start=synchronized",
                new Fault(10, Attack.of(Attack.Kind.CHANGE_MIND), Target.EVERYONE));

        assertThat(simulation.stabilize(100_000)).hasValue(2240);
        assertThat(simulation.sources()).isEqualTo(new Sources(2, 8));
        assertThat(Runs.outputs(simulation)).containsOnly(0);
    }

    @Test
    void noiseKeepsRestartingTheSearchUntilItStops() {
        Simulation simulation = Runs.start(
                "syn-simple start=synchronized",
                new Fault(0, new Attack(Attack.Kind.NOISE, "", 5), Target.EVERYONE),
                new Fault(50, Attack.of(Attack.Kind.NOISE), Target.EVERYONE));
        simulation.step();

        assertThat(LongStream.of(Runs.outputs(simulation))
                        .filter(time -> time != 1)
                        .count())
                .isEqualTo(5);
        assertThat(simulation.stabilize(1000).orElseThrow()).isBetween(51L, 55L);
    }

    @Test
    void eachStrategyDisplaysWhatItShould() {
        assertThat(lies("adaptive")).as("the complement of the honest time").containsExactly(63L, 62L, 61L, 60L);
        assertThat(lies("stubborn")).containsOnly(0L);
        assertThat(lies("random")).doesNotHaveDuplicates();
    }

    private static List<Long> lies(String strategy) {
        Simulation simulation = Runs.start("syn-simple start=synchronized byzantine=1 strategy=" + strategy);
        int liar = IntStream.range(0, 500)
                .filter(agent -> !simulation.population().isHonest(agent))
                .findFirst()
                .orElseThrow();
        List<Long> lies = new ArrayList<>();
        while (lies.size() < 4) {
            Exchange exchange = simulation.nextExchange();
            lies.add(exchange.displayed(liar));
            IntStream.range(0, 500)
                    .boxed()
                    .flatMap(agent -> exchange.pullsOf(agent).stream())
                    .filter(pull -> pull.senders().contains(liar))
                    .forEach(pull -> assertThat(pull.message()).isEqualTo(exchange.displayed(liar)));
            simulation.step();
        }
        return lies;
    }

    @ParameterizedTest
    @CsvSource({"0, 0, true", "0, 1, false", "0.29, 29, true", "0.29, 30, false"})
    void legalityCountsHonestAgentsWithTheTolerance(String tolerance, int dissenters, boolean legal) {
        Target liars = new Target.Listed(AgentSet.parse("100-109"));
        Simulation simulation = Runs.start(
                "maj-consensus agents=110 start=synchronized tolerance=" + tolerance,
                new Fault(0, new Attack(Attack.Kind.MAKE_BYZANTINE, "random", 0), liars),
                new Fault(0, Attack.of(Attack.Kind.FLIP), liars),
                new Fault(
                        0,
                        Attack.of(Attack.Kind.FLIP),
                        dissenters == 0
                                ? new Target.Count(0)
                                : new Target.Listed(AgentSet.parse("0-" + (dissenters - 1)))));

        assertThat(simulation.stability().legal()).isEqualTo(legal);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "phase-spread sources-1=3 sources-0=3|tied",
                "sensitive sources-1=0|no source",
                "syn-simple byzantine=40|√n",
                "syn-simple byzantine=500|every agent",
                "syn-clock byzantine=5|tolerance",
                "sensitive byzantine=1|margin",
                "phase-spread sources-1=6 sources-0=4|γ_phase",
                "certainty model=bit|bitwise independence",
                "syn-certainty emul=1|the compiler",
                "bfs sources-1=2 sources-0=1|disagree",
                "rumor|not self-stabilizing"
            })
    void aSetupOutsideTheGuaranteeSaysWhy(String words, String reason) {
        assertThat(Caveats.of(Runs.start(words))).anyMatch(caveat -> caveat.contains(reason));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "syn-phase-spread",
                "syn-simple model=bit",
                "rumor start=clean",
                "phase-spread sources-1=6 sources-0=4 gamma-phase=80"
            })
    void aSetupInsideItHasNoCaveat(String words) {
        assertThat(Caveats.of(Runs.start(words))).isEmpty();
    }

    /** Saved runs replay through the dice and the order of registers, so these digests must never change. */
    @ParameterizedTest
    @CsvFileSource(resources = "/digests.csv", numLinesToSkip = 1)
    void aSeedAlwaysGivesTheSameRun(String name, String early, String late) {
        Run run = Run.of(Runs.setup(name + " agents=100"));

        assertThat(List.of(Runs.digestAt(run, 7), Runs.digestAt(run, 3000))).containsExactly(early, late);
    }
}
