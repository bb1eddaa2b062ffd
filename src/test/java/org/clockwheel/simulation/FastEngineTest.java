package org.clockwheel.simulation;

import java.util.List;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.clockwheel.Runs;
import org.clockwheel.simulation.history.Meter;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fast engine is held to the plain one: the same registers, verdicts and measurements. */
class FastEngineTest {
    @Property(tries = 400, seed = "11", shrinking = ShrinkingMode.OFF)
    void matchesThePlainEngineUnderAnyFaults(@ForAll long seed) {
        RandomRuns random = new RandomRuns(seed);
        assertSameRun(random.run(random.oneOf(List.of(12, 70, 70, 400)), 4, 900), 1000, 1 + random.below(300));
    }

    @ParameterizedTest
    @CsvSource({
        "syn-phase-spread agents=300 gamma-phase=4, 26000",
        "syn-phase-spread-4 agents=300 model=bit, 9000",
        "syn-clock agents=300 variant=min, 7000",
        "syn-certainty agents=300 emul=1, 4000",
        "syn-intermediate agents=100 modulus=2^32, 40000",
        "syn-phase-spread-4 agents=5000 gamma-phase=1 gamma=1, 2500",
        "syn-clock-4 agents=3000 modulus=1000 gamma=1, 4000",
        "syn-clock agents=20001, 450",
        "syn-phase-spread agents=20001 start=wrong gamma-phase=1, 450"
    })
    void matchesThroughEveryLayerAndAcrossThreads(String setup, int rounds) {
        assertSameRun(Run.of(Runs.setup(setup)), rounds, rounds / 7 + 1);
    }

    /** Digests are compared only now and then, since taking one makes the fast engine write its buffers back. */
    private static void assertSameRun(Run run, int rounds, int digestEvery) {
        Simulation fast = new Simulation(run);
        Simulation plain = new Simulation(run, PlainEngine::new);
        Meter meter = new Meter(run.setup().protocol());
        Supplier<String> replay = () -> RandomRuns.replayCommand(run) + " --rounds " + plain.round();
        while (plain.round() < rounds) {
            fast.step();
            plain.step();
            Assertions.assertEquals(plain.stability(), fast.stability(), replay);
            Assertions.assertEquals(meter.read(plain, null), meter.read(fast, null), replay);
            if (plain.round() % digestEvery == 0 || plain.round() == rounds) {
                Assertions.assertEquals(
                        plain.population().digest(), fast.population().digest(), replay);
            }
        }
    }
}
