package org.clockwheel.simulation.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockwheel.Runs;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.history.Timeline;
import org.junit.jupiter.api.Test;

/** Commands that come faster than the rounds do, as they will with a million agents. */
class PlayerTest {
    private static final Attack SCRAMBLE = Attack.of(Attack.Kind.SCRAMBLE);
    private static final Target QUARTER = new Target.Share(0.25);

    private final Player player =
            new Player(new Run(Runs.setup("syn-clock agents=50"), List.of(new Fault(13, SCRAMBLE, QUARTER))));

    private Snapshot finish() {
        for (int turn = 0; player.isBehind(); turn++) {
            assertThat(turn).isLessThan(1000);
            player.advance();
        }
        return player.snapshot(0);
    }

    private void startGoingBackFromFifteen() {
        player.pauseAt(15);
        finish();
        player.stepBack();
        assertThat(player.timeline().round())
                .as("the replay is still to be done")
                .isLessThan(13);
    }

    @Test
    void anAttackDuringAReplayLandsWhereTheUserIs() {
        startGoingBackFromFifteen();
        player.inject(SCRAMBLE, QUARTER, "first");
        player.stepBack();
        player.step();
        player.step();
        player.inject(SCRAMBLE, QUARTER, "second");
        player.pause();
        Snapshot end = finish();
        assertThat(end.run().faults()).extracting(Fault::round).containsExactly(13L, 14L, 15L);
        assertThat(player.timeline().simulation().digest()).isEqualTo(Runs.digestAt(end.run(), 15));
    }

    @Test
    void undoWaitsForTheAttackThatItUndoes() {
        startGoingBackFromFifteen();
        player.inject(SCRAMBLE, QUARTER, "stroke");
        player.revise(Timeline::undo);
        Snapshot end = finish();
        assertThat(end.run().faults()).extracting(Fault::round).containsExactly(13L);
        assertThat(end.round()).isEqualTo(14);
    }

    @Test
    void playDuringAReplayGoesOnFromItsEnd() {
        startGoingBackFromFifteen();
        assertThat(player.snapshot(0).playback().returningTo()).hasValue(14);
        player.togglePlay();
        Snapshot end = finish();
        assertThat(end.round()).isEqualTo(14);
        assertThat(end.playback().playing()).isTrue();
    }

    @Test
    void anEndlessSeekCanBeStoppedWithAnAttackWaiting() {
        player.pauseAt(Run.LAST_ROUND);
        IntStream.range(0, 20).forEach(round -> player.advance());
        player.inject(SCRAMBLE, QUARTER, "stroke");
        player.togglePlay();
        Snapshot end = finish();
        assertThat(end.run().faults()).extracting(Fault::round).containsExactly(13L, 20L);
        assertThat(end.playback().moving()).isFalse();
    }

    @Test
    void ofTwoEqualFaultsTheChosenOneIsRemoved() {
        Attack flip = Attack.of(Attack.Kind.FLIP);
        Stream.of(SCRAMBLE, flip, SCRAMBLE).forEach(attack -> player.inject(attack, QUARTER, new Object()));
        player.revise(timeline -> timeline.removeAt(2));
        assertThat(finish().run().faults()).extracting(Fault::attack).containsExactly(SCRAMBLE, flip);
    }

    @Test
    void theSimulatorAnswersInOrderAndOutlivesAnyError() throws InterruptedException {
        BlockingQueue<Snapshot> snapshots = new LinkedBlockingQueue<>();
        List<Throwable> failures = new CopyOnWriteArrayList<>();
        Simulator.Listener listener = new Simulator.Listener() {
            @Override
            public void published(Snapshot snapshot) {
                snapshots.add(snapshot);
            }

            @Override
            public void failed(Throwable cause) {
                failures.add(cause);
            }
        };
        try (Simulator simulator = new Simulator(Run.of(Runs.setup("syn-clock agents=50")), listener)) {
            simulator.send(broken -> {
                throw new StackOverflowError();
            });
            simulator.send(each -> each.load(Run.of(Runs.setup("voter agents=200000"))));
            simulator.send(each -> each.stepTo(Destination.nextTick(0)));
            simulator.send(each -> each.pauseAt(300));
            simulator.send(each -> each.inject(SCRAMBLE, QUARTER, "stroke"));
            Snapshot last;
            do {
                last = Objects.requireNonNull(snapshots.poll(2, TimeUnit.MINUTES), "a snapshot");
            } while (!simulator.isCurrent(last) || last.playback().moving());
            assertThat(last.run().faults()).extracting(Fault::round).containsExactly(300L);
            assertThat(failures).singleElement().isInstanceOf(StackOverflowError.class);
        }
    }
}
