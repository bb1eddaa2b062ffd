package org.clockwheel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.clockwheel.Runs;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Registers;
import org.clockwheel.simulation.history.Timeline;
import org.clockwheel.simulation.internal.engine.PlainEngine;
import org.clockwheel.simulation.live.Player;
import org.clockwheel.simulation.live.Simulator;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The engines stay exact, or stop with a reason, for rules that were not written with them in mind. */
class ForeignRuleTest {
    @ParameterizedTest
    @CsvSource({"1, 0", "1, 1", "3, 0", "3, 2"})
    void aRuleGetsJustAsManyMessagesAsItPulls(int pulls, int emul) {
        Set<Integer> lengths = ConcurrentHashMap.newKeySet();
        TestRule rule = new TestRule(2, pulls, 1) {
            @Override
            public void update(Registers self, long[] pulled) {
                lengths.add(pulled.length);
                self.set(x, pulled[pulled.length - 1]);
                // Scribbling on the messages must not reach the next agent.
                Arrays.fill(pulled, 0);
            }
        };
        FastEngineTest.assertSameRun(Run.of(rule.setup("agents=100 start=synchronized emul=" + emul)), 40, 1);
        FastEngineTest.assertSameRun(Run.of(rule.setup("agents=100 emul=" + emul)), 40, 1);
        assertThat(lengths).containsExactly(pulls);
    }

    private static TestRule countingUp() {
        return new TestRule(5, 2, 3) {
            @Override
            public void update(Registers self, long[] pulled) {
                self.set(x, self.get(x) + 1);
            }
        };
    }

    @Test
    void aValueOutsideItsRegisterStopsEveryEngine() {
        Setup setup = countingUp().setup("agents=20000 start=split");
        for (Playable run : List.of(
                new Simulation(Run.of(setup)), new Simulation(Run.of(setup), PlainEngine::new), new Census(setup))) {
            assertThatThrownBy(run::step)
                    .isInstanceOf(BadInputException.class)
                    .hasMessage("the rule stores 5, and its register x holds 0 to 4, in round 1");
        }
    }

    @Test
    void aTimelineStaysWholeAtTheRoundBeforeAMistake() {
        Run run = new Run(
                countingUp().setup("agents=50"),
                List.of(
                        new Fault(0, new Attack(Attack.Kind.SET, "x", 1), Target.EVERYONE),
                        new Fault(1, new Attack(Attack.Kind.SET, "x", 3), new Target.Listed(AgentSet.of(30)))));
        Timeline timeline = new Timeline(run);
        assertThatThrownBy(() -> timeline.seek(9)).hasMessageEndingWith("in round 3");
        assertThat(timeline.round()).isEqualTo(2);
        assertThat(timeline.simulation().digest()).isEqualTo(Runs.digestAt(run, 2));
    }

    @Test
    void aMessageThatIsTooLongAndAWriteWhileDisplayingAreRefused() {
        assertThatThrownBy(() -> new Simulation(Run.of(new TestRule(8, 2, 2).setup("start=synchronized"))))
                .hasMessage("the rule displays 7, and its message holds 0 to 3, in round 0");
        TestRule writing = new TestRule(2, 2, 1) {
            @Override
            public long display(Registers self) {
                self.set(x, 1);
                return 0;
            }
        };
        assertThatThrownBy(() -> new Simulation(Run.of(writing.setup("agents=9"))))
                .hasMessageContaining("only change a register");
    }

    @Test
    void aLongMessageArrivesWholeUpToTheLimit() {
        TestRule rule = new TestRule(1L << 62, 2, 62);
        Simulation simulation = new Simulation(Run.of(rule.setup("agents=100")));
        long sent = simulation.population().value(simulation.nextSenders().applyAsInt(7, 0), rule.x);
        simulation.step();
        assertThat(simulation.population().value(7, rule.x)).isEqualTo(sent).isGreaterThan(1L << 32);
        FastEngineTest.assertSameRun(Run.of(rule.setup("agents=100 emul=1")), 200, 20);
        assertThatThrownBy(() -> new TestRule(2, 2, 63).setup("agents=9")).hasMessageContaining("more than 62 bits");
    }

    @ParameterizedTest
    @CsvSource({"0, false", "1, true", "2, false"})
    void aClockHasOnlyStabilizedIfItGoesUpByOne(int step, boolean stabilizes) {
        TestRule clock = new TestRule(8, 2, 3) {
            @Override
            public void update(Registers self, long[] pulled) {
                self.set(x, (self.get(x) + step) % 8);
            }

            @Override
            public long output(Registers self) {
                return self.get(x);
            }

            @Override
            public long outputs() {
                return 8;
            }

            @Override
            public Goal goal() {
                return Goal.CLOCK;
            }
        };
        Setup setup = clock.setup("agents=50 start=synchronized");
        Simulation simulation = new Simulation(Run.of(setup));
        Census census = new Census(setup);
        IntStream.range(0, 20).forEach(round -> census.step());
        assertThat(simulation.stabilize(20).isPresent()).isEqualTo(stabilizes);
        assertThat(census.stability().stabilizedAt().isPresent()).isEqualTo(stabilizes);
        assertThat(Caveats.of(simulation).toString().contains("do not go up by one"))
                .isEqualTo(!stabilizes);
    }

    @Test
    void aStackOverflowIsReportedAndTheThreadGoesOn() throws Exception {
        TestRule endless = new TestRule(2, 2, 1) {
            @Override
            public void update(Registers self, long[] pulled) {
                update(self, pulled.clone());
                self.set(x, 0);
            }
        };
        CompletableFuture<Throwable> reported = new CompletableFuture<>();
        Simulator.Listener listener = new Simulator.Listener() {
            @Override
            public void published(Snapshot snapshot) {}

            @Override
            public void failed(Throwable cause) {
                reported.complete(cause);
            }
        };
        try (Simulator simulator = new Simulator(Run.of(endless.setup("agents=100")), listener)) {
            simulator.send(Player::play);
            assertThat(reported.get(1, TimeUnit.MINUTES)).isInstanceOf(StackOverflowError.class);
            CompletableFuture<Long> answered = new CompletableFuture<>();
            simulator.send(player -> answered.complete(player.present()));
            assertThat(answered.get(1, TimeUnit.MINUTES)).isZero();
        }
    }
}
