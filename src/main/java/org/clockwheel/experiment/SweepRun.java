package org.clockwheel.experiment;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockwheel.simulation.Memory;
import org.clockwheel.simulation.Playable;
import org.clockwheel.text.Words;
import org.jspecify.annotations.Nullable;

/** A sweep being played on several threads. Each trial has its own seed, so their number never changes a result. */
public final class SweepRun {
    private final Sweep sweep;
    private final AtomicReferenceArray<@Nullable Trial> trials;
    private final AtomicInteger handedOut = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();
    private final CompletableFuture<Void> end;
    private final long startedAt = System.nanoTime();
    private volatile boolean cancelled;

    /** Starts at once, on no more threads than have room in the heap. */
    public SweepRun(Sweep sweep, int threads) {
        this.sweep = sweep;
        trials = new AtomicReferenceArray<>(sweep.totalTrials());
        long room = sweep.points().stream()
                .filter(point -> point.engine() == EngineChoice.AGENTS)
                .mapToLong(point -> Memory.copiesThatFit(point.setup()))
                .min()
                .orElse(threads);
        end = CompletableFuture.allOf(
                Stream.generate(() -> CompletableFuture.runAsync(this::work, SweepRun::onOwnThread))
                        .limit(Math.max(1, Math.min(threads, room)))
                        .toArray(CompletableFuture<?>[]::new));
    }

    private static void onOwnThread(Runnable work) {
        Thread thread = new Thread(work, "sweep");
        thread.setDaemon(true);
        thread.start();
    }

    /** Trials are handed out across the points in turn, so that a chart fills in evenly and the time left is fair. */
    private void work() {
        int points = sweep.points().size();
        try {
            for (int next = handedOut.getAndIncrement();
                    next < trials.length() && !cancelled;
                    next = handedOut.getAndIncrement()) {
                Point point = sweep.points().get(next % points);
                int index = next / points;
                long seed = point.seedOf(index);
                Playable run = point.play(seed, () -> cancelled);
                if (!cancelled) {
                    trials.set(
                            next,
                            new Trial(index, seed, run.round(), run.stability().stabilizedAt(), run.agreement()));
                    done.incrementAndGet();
                }
            }
        } catch (RuntimeException | Error broken) {
            cancel();
            throw broken;
        }
    }

    /** Stops within a round, and keeps the trials that were finished. */
    public void cancel() {
        cancelled = true;
    }

    /** Completes when every thread has stopped. */
    public CompletableFuture<Void> end() {
        return end;
    }

    /** Such as "120 of 400 trials, about 9 s left". */
    public String progress() {
        int finished = done.get();
        String count = Words.number(finished) + " of " + Words.count(trials.length(), "trial");
        if (end.isDone() || finished < sweep.points().size()) {
            return count;
        }
        long seconds = Math.round((System.nanoTime() - startedAt) / 1e9 * (trials.length() - finished) / finished);
        return count + ", about " + (seconds < 120 ? Math.max(1, seconds) + " s" : Words.number(seconds / 60) + " min")
                + " left";
    }

    /** What is finished so far. */
    public Results results() {
        int points = sweep.points().size();
        return new Results(
                sweep,
                IntStream.range(0, points)
                        .mapToObj(point -> new Sample(
                                sweep.points().get(point),
                                IntStream.range(0, sweep.trials())
                                        .boxed()
                                        .flatMap(index -> Stream.ofNullable(trials.get(index * points + point)))
                                        .toList()))
                        .toList());
    }
}
