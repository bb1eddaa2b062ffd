package org.clockwheel.simulation.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.clockwheel.Runs;
import org.clockwheel.TestLength;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Population;
import org.clockwheel.simulation.RandomRuns;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.Target;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Going back and forth never changes a run. */
class TimelineTest {
    @Property(tries = 150, seed = "7", shrinking = ShrinkingMode.OFF)
    void anyMixOfStepsSeeksUndosAndSavesEqualsAStraightReplay(@ForAll long seed) {
        Assume.that(TestLength.takes(seed));
        RandomRuns random = new RandomRuns(seed);
        Timeline timeline = new Timeline(random.run(40, 2, 200));
        for (int move = 0; move < 25; move++) {
            timeline = move(timeline, random);
            Run run = timeline.simulation().run();
            Timeline straight = new Timeline(run);
            while (straight.round() < timeline.round()) {
                straight.step();
            }
            Supplier<String> replay = () -> RandomRuns.replayCommand(run) + " --rounds " + straight.round();
            Assertions.assertEquals(
                    straight.simulation().population().digest(),
                    timeline.simulation().population().digest(),
                    replay);
            Assertions.assertEquals(
                    straight.simulation().stability(), timeline.simulation().stability(), replay);
            Assertions.assertEquals(straight.reading(), timeline.reading(), replay);
        }
    }

    private static Timeline move(Timeline timeline, RandomRuns random) {
        Setup setup = timeline.simulation().setup();
        long round = timeline.round();
        Fault fault = random.fault(setup, round, List.of(Attack.Kind.values()));
        switch (random.below(9)) {
            case 0 -> timeline.stepAndRemember();
            case 1, 2 -> timeline.seek(random.below(300));
            case 3 -> timeline.inject(fault.attack(), fault.target(), new Object());
            case 4 -> {
                Object gesture = new Object();
                Attack brush = Attack.of(random.oneOf(List.of(Attack.Kind.SCRAMBLE, Attack.Kind.FLIP)));
                for (int dab = 0; dab < 3; dab++) {
                    timeline.inject(brush, new Target.Listed(random.agents(setup)), gesture);
                    timeline.seek(timeline.round() + random.below(2));
                }
            }
            case 5, 6 -> {
                random.<Consumer<Timeline>>oneOf(List.of(Timeline::undo, Timeline::undo, Timeline::redo))
                        .accept(timeline);
                timeline.seek(round);
            }
            case 7 -> timeline.roundBefore();
            default -> {
                Scenario opened = ScenarioFile.parse(
                        "saved",
                        ScenarioFile.toBytes(
                                new Scenario("", timeline.simulation().run(), round, List.of())));
                Assertions.assertEquals(timeline.simulation().run(), opened.run());
                Timeline reopened = new Timeline(opened.run());
                reopened.seek(opened.openAt());
                return reopened;
            }
        }
        return timeline;
    }

    @Test
    void aFaultInThePastForksTheRunAndUndoBringsTheOldFutureBack() {
        Fault later = new Fault(40, Attack.of(Attack.Kind.SCRAMBLE), new Target.Share(0.3));
        Timeline timeline = new Timeline(new Run(Runs.setup("syn-simple"), List.of(later)));
        timeline.seek(60);
        timeline.seek(30);

        timeline.inject(Attack.of(Attack.Kind.FLIP), new Target.Share(0.2), "flip");

        assertThat(timeline.simulation().run().faults())
                .extracting(Fault::round)
                .containsExactly(30L);
        assertThat(timeline.spans()).last().extracting(Span::last).isEqualTo(30L);
        assertThat(timeline.abandonedSpans()).last().extracting(Span::last).isEqualTo(60L);
        timeline.undo();
        assertThat(timeline.simulation().run().faults()).containsExactly(later);
    }

    @Test
    void faultsThatCameWithAScenarioCanBeUndoneAndRedone() {
        List<Fault> faults = List.of(
                new Fault(3, Attack.of(Attack.Kind.FLIP), Target.EVERYONE),
                new Fault(5, Attack.of(Attack.Kind.SCRAMBLE), Target.EVERYONE));
        Timeline timeline = new Timeline(new Run(Runs.setup("syn-simple"), faults));
        timeline.undo();
        timeline.undo();
        assertThat(timeline.simulation().run().faults()).isEmpty();
        assertThat(timeline.canUndo()).isFalse();
        timeline.redo();
        assertThat(timeline.simulation().run().faults()).containsExactly(faults.get(0));
    }

    @Test
    void checkpointsStayWithinTheirBudgetAndNearEveryRound() {
        Simulation simulation = Runs.start("maj-consensus agents=100000 start=synchronized");
        Checkpoints checkpoints = new Checkpoints(simulation.setup());
        Reading reading = new Meter(simulation.setup().protocol()).read(simulation, null);
        while (simulation.round() < 6000) {
            simulation.step();
            checkpoints.offer(simulation, reading);
            assertThat(checkpoints.size()
                            * 100_000L
                            * Population.bytesPerAgent(simulation.setup().protocol()))
                    .isLessThanOrEqualTo(Checkpoints.BUDGET_BYTES);
        }

        assertThat(checkpoints.latestBefore(3001).orElseThrow().saved().round()).isBetween(2900L, 3000L);
    }

    @ParameterizedTest
    @ValueSource(ints = {Integer.MAX_VALUE, 50})
    void aLongTraceIsBoundedAndKeepsAOneRoundSpike(int faultEvery) {
        Trace trace = new Trace();
        for (int round = 0; round < 1_000_000; round++) {
            Agreement output = new Agreement(0, round == 777_777 ? 0.25 : 1, OptionalLong.empty());
            trace.add(new Reading(round, List.of(), output, 0, List.of(), 0, -1), round % faultEvery == 0);
        }

        assertThat(trace.spans()).hasSizeLessThanOrEqualTo(Trace.MOST_SPANS);
        assertThat(trace.spans().stream().filter(span -> span.low(0) == 0.25))
                .singleElement()
                .matches(span -> span.first() <= 777_777 && span.last() >= 777_777);
    }

    /** The even checkpoints of so large a population are soon hundreds of rounds apart. */
    @Test
    void aStepBackInALargeLongRunReplaysOnlyAFewRounds() {
        Timeline timeline = new Timeline(Run.of(Runs.setup("syn-intermediate agents=1000000 start=synchronized")));
        timeline.seek(1021);

        for (long target = 1020; target > 1004; target--) {
            timeline.approach(target);
            assertThat(target - timeline.round()).isBetween(1L, 8L);
            timeline.seek(target);
        }
        assertThat(timeline.reading().output().value()).isEqualTo(1005 % 64);
    }
}
