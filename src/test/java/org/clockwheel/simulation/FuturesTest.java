package org.clockwheel.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.LongStream;
import org.clockwheel.Runs;
import org.clockwheel.files.Resources;
import org.clockwheel.protocol.Lists;
import org.clockwheel.rulefile.RuleTexts;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.simulation.history.Timeline;
import org.clockwheel.simulation.internal.futures.Future;
import org.clockwheel.simulation.internal.futures.Futures;
import org.clockwheel.simulation.internal.futures.FuturesRun;
import org.clockwheel.simulation.internal.futures.Question;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FuturesTest {
    private static final Fault SCRAMBLE = new Fault(40, Attack.of(Attack.Kind.SCRAMBLE), new Target.Share(0.6));

    private static Futures play(Question question, int threads) {
        return FuturesRun.start(question, threads, 0).await(done -> {});
    }

    private static List<OptionalLong> ends(Futures futures) {
        return futures.finished().stream().map(Future::stabilizedAt).toList();
    }

    /** The chances of each number of ones after a round of Maj-Consensus, worked out agent by agent. */
    private static double[] moves(int ones, int agents) {
        double share = (double) ones / agents;
        double[] chances = new double[agents + 1];
        chances[0] = 1;
        for (int agent = 0; agent < agents; agent++) {
            double one = agent < ones ? 1 - (1 - share) * (1 - share) : share * share;
            for (int count = agents; count >= 0; count--) {
                chances[count] = chances[count] * (1 - one) + (count > 0 ? chances[count - 1] * one : 0);
            }
        }
        return chances;
    }

    @Test
    void theRoundsAndTheWinnersFollowTheExactChainFromTheStateAtTheBranch() {
        int agents = 30;
        int count = 4000;
        Run run = Run.of(Runs.setup("maj-consensus agents=30 start=split seed=4"));
        int ones = (int) LongStream.of(Runs.outputs(Runs.at(run, 1))).sum();
        assertThat(ones)
                .as("the first round favours one side, and leaves the other a chance")
                .isBetween(11, 19)
                .isNotEqualTo(15);
        Futures futures = play(new Question(run, 1, count, 1000), 2);

        double[] chances = new double[agents + 1];
        chances[ones] = 1;
        for (int round = 2; round <= 60; round++) {
            double[] next = new double[agents + 1];
            for (int before = 0; before <= agents; before++) {
                double[] moves = moves(before, agents);
                for (int after = 0; after <= agents; after++) {
                    next[after] += chances[before] * moves[after];
                }
            }
            chances = next;
            long by = round;
            double done = (double) ends(futures).stream()
                            .filter(end -> end.orElseThrow() <= by)
                            .count()
                    / count;
            // Kolmogorov's bound, which a true sample breaks once in a thousand.
            assertThat(done)
                    .as("round " + round)
                    .isCloseTo(chances[0] + chances[agents], within(1.95 / Math.sqrt(count)));
        }
        assertThat((double) futures.wins().getOrDefault(1L, 0) / count).isCloseTo(chances[agents], within(0.025));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "maj-consensus agents=300",
                "syn-simple agents=100 emul=1 modulus=16",
                "voter agents=30 sleep=0.2"
            })
    void eachReplaysFromItsRunAndTheThreadsChangeNothing(String setup) {
        Question question = new Question(new Run(Runs.setup(setup + " seed=2"), List.of(SCRAMBLE)), 3, 12, 3000);
        Futures alone = play(question, 1);
        Futures together = play(question, 4);

        assertThat(ends(together)).isEqualTo(ends(alone)).hasSize(12);
        assertThat(Set.copyOf(ends(alone))).hasSizeGreaterThan(1);
        for (Future future : Lists.join(together.own().stream().toList(), together.finished())) {
            Run run = question.runOf(future.number());
            assertThat(new Simulation(run).stabilize(3000)).isEqualTo(future.stabilizedAt());
            assertThat(Runs.digestAt(run, 3)).isEqualTo(Runs.digestAt(question.run(), 3));
            Simulation struck = Runs.at(run, 41);
            double share = question.followsOnes()
                    ? LongStream.of(Runs.outputs(struck)).average().orElseThrow()
                    : struck.agreement();
            assertThat(future.curve().at(41)).isCloseTo(share, within(1e-6));
        }
    }

    @Test
    void theFuturesOfARuleFileReplayToo() {
        Run run = Run.of(RuleTexts.setup(RuleTexts.textOf("maj-consensus"), "agents=100 seed=3"));
        Question question = new Question(run, 2, 12, 500);

        assertThat(play(question, 3).finished())
                .hasSize(12)
                .allSatisfy(future -> assertThat(new Simulation(question.runOf(future.number())).stabilize(500))
                        .isPresent()
                        .isEqualTo(future.stabilizedAt()));
    }

    @Test
    void aReseedIsNoFaultAndLeavesTheLaterFaultsAsTheyWere() {
        Run run = new Run(Runs.setup("maj-consensus agents=200 seed=1"), List.of(SCRAMBLE));
        Run turned = run.turning(new Reseed(35, 1));

        assertThat(Runs.at(run, 35).stability().stabilizedAt()).isPresent();
        assertThat(Runs.at(turned, 39).stability()).isEqualTo(Runs.at(run, 39).stability());
        assertThat(Runs.digestAt(turned, 40)).isEqualTo(Runs.digestAt(run, 40));
        assertThat(Runs.digestAt(turned, 41)).isNotEqualTo(Runs.digestAt(run, 41));
    }

    @Test
    void aTimelineTurnsIntoAFutureAndUndoBringsTheRunBack() {
        Run run = Run.of(Runs.setup("voter agents=500 seed=1"));
        Run future = run.turning(new Reseed(20, 7));
        Timeline timeline = new Timeline(run);
        timeline.seek(90);

        timeline.revert(future);
        timeline.seek(90);
        assertThat(timeline.simulation().digest())
                .isEqualTo(Runs.digestAt(future, 90))
                .isNotEqualTo(Runs.digestAt(run, 90));
        timeline.undo();
        timeline.seek(90);
        assertThat(timeline.simulation().digest()).isEqualTo(Runs.digestAt(run, 90));
    }

    @ParameterizedTest
    @CsvSource({"19, 0", "20, 1"})
    void aNewFaultDropsOnlyTheReseedsThatAreStillToCome(long round, int kept) {
        Simulation simulation =
                Runs.at(Run.of(Runs.setup("voter agents=100 seed=1")).turning(new Reseed(20, 7)), round);
        simulation.inject(SCRAMBLE.attack(), SCRAMBLE.target());
        while (simulation.round() < 30) {
            simulation.step();
        }

        assertThat(simulation.run().reseeds()).hasSize(kept);
        assertThat(simulation.digest()).isEqualTo(Runs.digestAt(simulation.run(), 30));
    }

    @Test
    void aRunThatHasStabilizedIsAskedAboutFromItsLastFault() {
        Run run = new Run(Runs.setup("maj-consensus agents=200 seed=1"), List.of(SCRAMBLE));

        assertThat(LongStream.of(2, 35, 41, 90)
                        .map(round -> Question.at(
                                        run, round, Runs.at(run, round).stability())
                                .branch()))
                .containsExactly(2L, 35L, 41L, 40L);
    }

    @Test
    void continuingPlaysOnlyThoseThatAreMissing() {
        Question question = new Question(Run.of(Runs.setup("maj-consensus agents=100 seed=1")), 0, 20, 500);
        Futures all = play(question, 1);
        Futures rest = FuturesRun.continuing(
                        new Futures(question, all.own(), all.finished().subList(0, 5)), 2, 0)
                .await(done -> {});

        assertThat(ends(rest)).isEqualTo(ends(all));
        assertThat(rest.finished().get(4)).isSameAs(all.finished().get(4));
    }

    @Test
    void futuresThatDoNotFitAreRefused() {
        Setup setup = Runs.setup("syn-clock agents=100000 seed=1");

        assertThatThrownBy(() -> FuturesRun.check(setup, (int) Memory.copiesThatFit(setup)))
                .hasMessageContaining("too large for its futures")
                .hasMessageContaining("-Xmx");
    }

    @Test
    void formatFiveReplaysAsItAlwaysHas() {
        Scenario scenario = ScenarioFile.parse("saved", Resources.bytes("format-5.json"));
        byte[] saved = ScenarioFile.toBytes(scenario);
        Scenario without = scenario.with(scenario.run().withoutReseedsFrom(0), 0);

        assertThat(Runs.digestAt(scenario.run(), 33)).isEqualTo("4df84865e0125226");
        assertThat(ScenarioFile.parse("saved", saved)).isEqualTo(scenario);
        assertThat(new String(saved, StandardCharsets.UTF_8)).contains("\"format\": 5");
        assertThat(new String(ScenarioFile.toBytes(without), StandardCharsets.UTF_8))
                .contains("\"format\": 3")
                .doesNotContain("reseeds");
    }
}
