package org.clockwheel.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.clockwheel.Runs;
import org.clockwheel.protocol.Goal;
import org.clockwheel.rulefile.RuleTexts;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;
import org.junit.jupiter.api.Test;

/** The checker against {@link BruteForce}, on random rules. */
class RandomRulesTest {
    private static final Budget SMALL = new Budget(1e9, 2e7, 3000);

    private static Setup setup(BruteForce.Rule rule, boolean withJunk, int agents) {
        return RuleTexts.setup(rule.python(withJunk), "seed=1 agents=" + agents);
    }

    @Test
    void theExactMethodAgreesOnVerdictAndTime() {
        Map<Goal, Integer> stabilizing = new EnumMap<>(Goal.class);
        for (int seed = 0; seed < 240; seed++) {
            BruteForce.Rule rule = BruteForce.Rule.random(new Random(7919L * seed));
            int agents = 2 + seed % 3;
            OptionalDouble expected = BruteForce.worstRounds(rule, agents);
            Finding finding = Checker.solve(setup(rule, seed % 8 == 0, agents), SMALL, share -> {}, () -> false)
                    .finding()
                    .orElseThrow();

            assertThat(finding.verdict())
                    .as(rule.python(false))
                    .isEqualTo(expected.isPresent() ? Finding.Verdict.STABILIZES : Finding.Verdict.FAILS);
            expected.ifPresent(rounds -> {
                assertThat(finding.worstRounds())
                        .as(rule.python(false))
                        .hasValueCloseTo(rounds, within(1e-7 * (1 + rounds)));
                stabilizing.merge(rule.goal(), 1, Integer::sum);
            });
        }
        assertThat(stabilizing)
                .hasSize(3)
                .allSatisfy((goal, count) -> assertThat(count).isBetween(5, 75));
    }

    @Test
    void aSearchPassesNoRuleThatFailsAndBlamesNoneThatStabilizes() {
        for (int seed = 0; seed < 60; seed++) {
            BruteForce.Rule rule = BruteForce.Rule.random(new Random(104_729L * seed));
            Finding.Verdict verdict = Checker.search(setup(rule, false, 3), SMALL, share -> {}, () -> false)
                    .verdict();

            if (BruteForce.worstRounds(rule, 3).isPresent()) {
                assertThat(verdict).as(rule.python(false)).isNotEqualTo(Finding.Verdict.FAILS);
            } else {
                assertThat(verdict.isBad()).as(rule.python(false)).isTrue();
            }
        }
    }

    @Test
    void aStoryIsARealRunWithTheFewestAgentsThatFail() {
        int told = 0;
        for (int seed = 0; seed < 40; seed++) {
            BruteForce.Rule rule = BruteForce.Rule.random(new Random(31L * seed * seed));
            Finding finding = Checker.check(setup(rule, false, 4), SMALL, share -> {}, () -> false);
            Optional<Story> story = Stories.shortestOf(finding, () -> false);

            assertThat(story.isPresent())
                    .as(rule.python(false))
                    .isEqualTo(finding.verdict().isBad());
            if (story.isPresent()) {
                told++;
                assertThat(story.get().agents())
                        .isEqualTo(IntStream.rangeClosed(2, 4)
                                .filter(agents ->
                                        BruteForce.worstRounds(rule, agents).isEmpty())
                                .findFirst()
                                .orElseThrow());
                assertFollows(rule, story.get());
            }
        }
        assertThat(told).isGreaterThan(10);
    }

    private static void assertFollows(BruteForce.Rule rule, Story story) {
        Simulation run = new Simulation(story.run());
        for (int round = 0; round <= story.lastRound(); round++, run.step()) {
            List<Story.Turn> turns = story.rounds().get(round);
            assertThat(turns.stream().mapToLong(Story.Turn::output).toArray()).isEqualTo(Runs.outputs(run));
            for (int agent = 0;
                    agent < turns.size()
                            && round < story.lastRound()
                            && !turns.get(0).values().isEmpty();
                    agent++) {
                List<Long> pulled = turns.get(agent).pulled();
                assertThat(rule.next()[stateOf(turns.get(agent))][
                                (int) (pulled.get(0) + (pulled.size() > 1 ? 2 * pulled.get(1) : 0))])
                        .contains(stateOf(story.rounds().get(round + 1).get(agent)));
            }
        }
    }

    private static int stateOf(Story.Turn turn) {
        return turn.values().values().iterator().next().intValue();
    }
}
