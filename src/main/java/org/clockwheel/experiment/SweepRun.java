package org.clockwheel.experiment;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockwheel.simulation.Memory;
import org.clockwheel.simulation.Playable;
import org.clockwheel.text.Words;
import org.jspecify.annotations.Nullable;

/** A sweep being played on several threads. Each trial has its own seed, so their number never changes a result. */
public final class SweepRun {
    private final Sweep sweep;
    private final Results earlier;
    private final AtomicReferenceArray<@Nullable Trial> trials;
    private final List<OutcomeCounts> outcomes;
    private final @Nullable BiConsumer<Point, Trial> listener;
    private final TrialQueue queue = new TrialQueue();
    private final AtomicInteger handedOut = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();
    private final CompletableFuture<Void> end;
    private final long startedAt = System.nanoTime();
    private volatile boolean cancelled;

    /** Starts at once, on no more threads than have room in the heap. */
    public SweepRun(Sweep sweep, int threads) {
        this(Results.none(sweep), threads, null);
    }

    /** Starts to play the trials that are missing. They come out as if the sweep had never been stopped. */
    public static SweepRun continuing(Results earlier, int threads) {
        return new SweepRun(earlier, threads, null);
    }

    /**
     * Starts a sweep that keeps no trials. The listener gets each, one at a time, in the order of the points and then
     * of the trials. The {@link #results()} still have every outcome, but no trial's number or seed.
     */
    public static SweepRun streaming(Sweep sweep, int threads, BiConsumer<Point, Trial> listener) {
        return streaming(Results.none(sweep), threads, listener);
    }

    /** As above, but the earlier trials are handed over in their turn without being played again. */
    public static SweepRun streaming(Results earlier, int threads, BiConsumer<Point, Trial> listener) {
        return new SweepRun(earlier, threads, listener);
    }

    private SweepRun(Results earlier, int threads, @Nullable BiConsumer<Point, Trial> listener) {
        sweep = earlier.sweep();
        this.earlier = earlier;
        this.listener = listener;
        trials = new AtomicReferenceArray<>(listener == null ? sweep.totalTrials() : 0);
        if (listener == null) {
            keepEarlierTrials();
        }
        outcomes =
                Stream.generate(OutcomeCounts::new).limit(sweep.points().size()).toList();
        long room = sweep.points().stream()
                .filter(point -> point.engine() == EngineChoice.AGENTS)
                .mapToLong(point -> Memory.copiesThatFit(point.setup()))
                .min()
                .orElse(threads);
        end = CompletableFuture.allOf(
                        Stream.generate(() -> CompletableFuture.runAsync(this::work, SweepRun::onOwnThread))
                                .limit(Math.max(1, Math.min(threads, room)))
                                .toArray(CompletableFuture<?>[]::new))
                .whenComplete((done, failure) -> queue.flush());
    }

    /** They count from the first moment, so that stopping at once loses none. */
    private void keepEarlierTrials() {
        int points = sweep.points().size();
        for (int point = 0; point < points; point++) {
            for (Trial trial : earlier.samples().get(point).trials()) {
                trials.set(trial.index() * points + point, trial);
            }
        }
    }

    private Optional<Trial> earlierTrial(int point, int index) {
        List<Trial> played = earlier.samples().get(point).trials();
        int found = Collections.binarySearch(
                played, new Trial(index, 0, 0, OptionalLong.empty(), 0), Comparator.comparingInt(Trial::index));
        return found < 0 ? Optional.empty() : Optional.of(played.get(found));
    }

    private Trial playTrial(Point point, int index) {
        long seed = point.seedOf(index);
        Playable run = point.play(seed, () -> cancelled);
        return new Trial(index, seed, run.round(), run.stability().stabilizedAt(), run.agreement());
    }

    private static void onOwnThread(Runnable work) {
        Thread thread = new Thread(work, "sweep");
        thread.setDaemon(true);
        thread.start();
    }

    private void work() {
        try {
            for (int next = handedOut.getAndIncrement();
                    next < sweep.totalTrials() && !cancelled;
                    next = handedOut.getAndIncrement()) {
                play(next);
            }
        } catch (RuntimeException | Error broken) {
            cancel();
            throw broken;
        }
    }

    /** Kept trials go across the points in turn, so that a chart fills in evenly and the time left is fair. */
    private void play(int place) {
        BiConsumer<Point, Trial> streamTo = listener;
        int points = sweep.points().size();
        int pointIndex = streamTo == null ? place % points : place / sweep.trials();
        int index = streamTo == null ? place / points : place % sweep.trials();
        if (streamTo != null) {
            queue.awaitRoomFor(place);
        }
        Point point = sweep.points().get(pointIndex);
        Optional<Trial> known = earlierTrial(pointIndex, index);
        Trial trial = known.orElseGet(() -> playTrial(point, index));
        if (cancelled) {
            return;
        }
        if (streamTo == null) {
            trials.set(place, trial);
        } else {
            outcomes.get(pointIndex).add(trial);
            queue.deliver(place, () -> streamTo.accept(point, trial));
        }
        if (known.isEmpty()) {
            done.incrementAndGet();
        }
    }

    /** Stops within a round, and keeps the trials that were finished. */
    public void cancel() {
        cancelled = true;
        queue.close();
    }

    /** Completes when every thread has stopped. */
    public CompletableFuture<Void> end() {
        return end;
    }

    /** Such as "120 of 400 trials, about 9 s left". */
    public String progress() {
        int played = done.get();
        int finished = earlier.finished() + played;
        String count = Words.number(finished) + " of " + Words.count(sweep.totalTrials(), "trial");
        // Point by point, the early trials say nothing of how long the later ones take.
        if (end.isDone()
                || played < sweep.points().size()
                || (listener != null && sweep.points().size() > 1)) {
            return count;
        }
        long seconds = Math.round((System.nanoTime() - startedAt) / 1e9 * (sweep.totalTrials() - finished) / played);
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
                                listener != null
                                        ? outcomes.get(point).trials()
                                        : IntStream.range(0, sweep.trials())
                                                .boxed()
                                                .flatMap(index -> Stream.ofNullable(trials.get(index * points + point)))
                                                .toList()))
                        .toList());
    }
}
