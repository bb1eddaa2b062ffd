package org.clockwheel.simulation.insight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.clockwheel.Runs;
import org.clockwheel.Snapshots;
import org.clockwheel.simulation.AgentSet;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Inspection;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.history.Timeline;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.simulation.live.Snapshot;
import org.junit.jupiter.api.Test;

/** What is told of the agent that is followed, against a replay of the run. */
class FollowerTest {
    private static final Run STRUCK = new Run(
            Runs.setup("syn-clock agents=24 modulus=60 start=synchronized"),
            List.of(new Fault(40, Attack.of(Attack.Kind.SCRAMBLE), new Target.Listed(AgentSet.of(7)))));

    private static Race following(Run run, long round, int agent) {
        Race race = new Race(run, List.of());
        race.first().seek(round);
        race.lanes().get(0).follower().follow(OptionalInt.of(agent), race.first());
        race.first().seek(round);
        return race;
    }

    private static Followed in(Race race) {
        return race.lanes().get(0).evidence().followed().orElseThrow();
    }

    /** Agent 0 is never struck, and so stands for the crowd. */
    private static boolean isLikeAgentZero(Simulation run, int agent) {
        return run.setup().protocol().layers().stream()
                .allMatch(layer -> run.population().value(agent, layer.live())
                        == run.population().value(0, layer.live()));
    }

    @Test
    void itsLifeIsTrueBeforeItWasChosenAndAfter() {
        Race race = following(STRUCK, 100, 7);
        race.first().seek(3000);
        Followed followed = in(race);
        Simulation replay = new Simulation(STRUCK);
        for (Followed.Stretch stretch : followed.life()) {
            assertThat(replay.round()).isEqualTo(stretch.first());
            for (; replay.round() <= stretch.last(); replay.step()) {
                assertThat(isLikeAgentZero(replay, 7))
                        .as("round %d", replay.round())
                        .isEqualTo(stretch.right());
            }
        }
        assertThat(replay.round()).isEqualTo(3001);
        assertThat(followed.life())
                .extracting(Followed.Stretch::right)
                .startsWith(true, false)
                .endsWith(true);
        assertThat(followed.struckAt()).containsExactly(40L);
        assertThat(race.first().simulation().digest()).isEqualTo(Runs.digestAt(STRUCK, 3000));
    }

    @Test
    void anUndoneFaultLeavesItsLife() {
        Race race = following(STRUCK, 100, 7);
        race.first().undo();
        race.first().seek(100);
        assertThat(in(race).life()).containsExactly(new Followed.Stretch(0, 100, true));
        assertThat(in(race).struckAt()).isEmpty();
    }

    @Test
    void theVoteThatCorrectsItIsShown() {
        Run run = new Run(
                Runs.setup("syn-simple agents=24 modulus=8 start=synchronized"),
                List.of(new Fault(3, new Attack(Attack.Kind.SHIFT, "C", 2), new Target.Listed(AgentSet.of(7)))));
        Followed corrected = in(following(run, 4, 7));
        assertThat(corrected.isRight()).isTrue();
        assertThat(corrected.turn().orElseThrow().round()).isEqualTo(3);
        assertThat(corrected.turn().flatMap(Encounter::vote).orElseThrow())
                .extracting(Inspection.Vote::own, Inspection.Vote::result)
                .containsExactly(5L, 3L);
    }

    @Test
    void itsValuesAreThoseOfTheWheel() {
        Race race = following(STRUCK, 40, 7);
        Crowd crowd =
                Snapshot.of(race, Lens.AUTO, new Focus(0, 0)).tableau().face().crowd();
        assertThat(in(race).holdings())
                .hasSize(5)
                .anyMatch(holding -> holding.ignored() > 0)
                .allSatisfy(holding -> {
                    assertThat(holding.own()).isEqualTo(crowd.value(holding.layer(), 7));
                    assertThat(holding.crowd()).isEqualTo(crowd.value(holding.layer(), 0));
                });
    }

    @Test
    void theNextDissenterIsFoundAmongAMillionAndRoundTheEnd() {
        Timeline timeline =
                new Timeline(Snapshots.scenario("few-among-a-million").run());
        IntToLongFunction outputs = timeline.simulation().population().outputs();
        int[] zeros = IntStream.range(0, 1_000_000)
                .filter(agent -> outputs.applyAsLong(agent) == 0)
                .toArray();
        assertThat(Norm.of(timeline).dissenterAfter(zeros[3])).hasValue(zeros[4]);
        assertThat(Norm.of(timeline).dissenterAfter(zeros[19])).hasValue(zeros[0]);
    }
}
