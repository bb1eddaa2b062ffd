package org.clockwheel.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.clockwheel.Runs;
import org.clockwheel.TestLength;
import org.clockwheel.protocol.Emul;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Registers;
import org.clockwheel.rulefile.RuleTexts;
import org.clockwheel.simulation.history.Meter;
import org.clockwheel.simulation.internal.engine.PlainEngine;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fast engine is held to the plain one: the same registers, verdicts and measurements. */
class FastEngineTest {
    private static final int MOST_AGENT_ROUNDS = 1_200_000;

    @Test
    void matchesThePlainEngineUnderAnyFaults() {
        new SplittableRandom(11).longs(TestLength.of(120, 400)).forEach(FastEngineTest::matchesUnderFaults);
    }

    @Test
    void andOnRandomRuleFiles() {
        new SplittableRandom(12).longs(TestLength.of(70, 250)).forEach(FastEngineTest::matchesOnARuleFile);
    }

    private static void matchesUnderFaults(long seed) {
        RandomRuns random = new RandomRuns(seed);
        assertSameRun(random.run(random.oneOf(List.of(12, 70, 70, 400)), 4, 900), 1000, 1 + random.below(300));
    }

    private static void matchesOnARuleFile(long seed) {
        RandomRuns random = new RandomRuns(seed);
        int agents = random.oneOf(List.of(5, 70, 70, 70, 300, 300, 300, 4200));
        Setup setup =
                RuleTexts.setup(new RandomRules(random).text(), "agents=" + agents + " seed=" + random.below(1000));
        if (setup.values().containsKey("clock")) {
            setup = setup.with("clock", random.oneOf(List.of("handed", "syn-clock")));
        }
        int rounds = Math.min(200, 60_000 / agents);
        assertSameRun(random.run(random.varied(setup), 3, rounds), rounds, 1 + random.below(50));
    }

    @ParameterizedTest
    @CsvSource({
        "syn-phase-spread agents=100 gamma-phase=1 gamma=1 one-bit=yes, 40000",
        "syn-clock agents=20001 one-bit=yes byzantine=300 sleep=0.001, 150",
        "certainty agents=300 one-bit=yes garble=0.01, 500",
        "syn-phase-spread agents=300 gamma-phase=4, 26000",
        "syn-phase-spread-4 agents=300 model=bit, 9000",
        "syn-clock agents=300 variant=min, 7000",
        "syn-certainty agents=300 emul=1, 4000",
        "syn-intermediate agents=100 modulus=2^32, 40000",
        "syn-phase-spread-4 agents=5000 gamma-phase=1 gamma=1, 2500",
        "syn-clock-4 agents=3000 modulus=1000 gamma=1, 4000",
        "syn-clock agents=20001, 450",
        "phase-spread agents=9000 gamma-phase=3, 300",
        "syn-phase-spread agents=20001 start=wrong gamma-phase=1, 450",
        "syn-phase-spread agents=20001 start=synchronized byzantine=40 garble=0.001 sleep=0.01, 60",
        "syn-clock agents=2000 byzantine=10 strategy=adaptive tolerance=0.2, 3000",
        "syn-simple agents=20001 byzantine=30 tolerance=0.01, 100",
        "certainty agents=300 emul=1 sleep=0.1, 500"
    })
    void matchesThroughEveryLayerAndAcrossThreads(String words, int whole) {
        Setup setup = Runs.setup(words);
        int rounds = TestLength.of(Math.min(whole, MOST_AGENT_ROUNDS / setup.agents()), whole);
        assertSameRun(Run.of(setup), rounds, rounds / 7 + 1);
    }

    /** The plain engine runs a rule once for each agent and round, so far fewer runs prove that the fast one played. */
    @ParameterizedTest
    @CsvSource({"0, 0, 0", "2, 0, 0", "2, 10, 0", "2, 0, 1"})
    void aSimulationRarelyRunsTheRuleItselfEvenUnderAttack(int emul, int liars, int noise) {
        AtomicLong runs = new AtomicLong();
        TestRule rule = new TestRule(8, 2, 3) {
            @Override
            public long display(Registers self) {
                runs.incrementAndGet();
                return super.display(self);
            }
        };
        Setup setup = rule.setup("agents=2000 emul=" + emul + " byzantine=" + liars);
        Run run = new Run(setup, List.of(new Fault(0, new Attack(Attack.Kind.NOISE, "", noise), Target.EVERYONE)));
        Runs.at(run, 500);
        long fast = runs.getAndSet(0);
        Simulation plain = new Simulation(run, PlainEngine::new);
        IntStream.range(0, 500).forEach(round -> plain.step());
        assertThat(fast).isPositive().isLessThan(runs.get() / 50);
    }

    @Test
    void matchesOnARuleThatDrawsRandomNumbers() {
        TestRule rule = new TestRule(4, 1, 2) {
            @Override
            public void update(Registers self, long[] pulled) {
                self.set(x, pulled[0] == self.get(x) && self.random(10) > 0 ? pulled[0] : self.random(4));
            }

            @Override
            public boolean randomized() {
                return true;
            }
        };
        assertSameRun(Run.of(rule.setup("agents=300 start=synchronized")), 50, 1);
        assertSameRun(Run.of(rule.setup("agents=300 emul=1")), 50, 1);
    }

    /** The engines know a compiler only by what it says of itself. */
    @ParameterizedTest
    @CsvSource({"agents=70 sleep=0.1, 120", "agents=5000, 20", "agents=70 emul=1, 120"})
    void matchesOnACompilerThatIsNotEmul(String words, int rounds) {
        for (Protocol inner :
                List.of(new TestRule(16, 2, 4), Runs.setup("certainty").protocol())) {
            assertSameBehindAProxy(new Emul(inner), words, rounds);
        }
    }

    private static void assertSameBehindAProxy(Emul emul, String words, int rounds) {
        Protocol compiler = (Protocol) Proxy.newProxyInstance(
                Protocol.class.getClassLoader(),
                new Class<?>[] {Protocol.class},
                (proxy, method, arguments) -> method.invoke(emul, arguments));
        assertThat(compiler.relay()).isPresent();
        assertSameRun(Run.of(TestRule.setupOf(compiler, words)), rounds, 1);
    }

    static void assertSameRun(Run run, int rounds, int digestEvery) {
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
