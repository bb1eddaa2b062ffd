package org.clockwheel.simulation.internal.futures;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.clockwheel.simulation.Memory;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.text.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Futures being played, on threads of their own. It replays the run up to the branch, so it never touches the one that
 * was asked about. It holds that state, and one population for each thread.
 */
public final class FuturesRun {
    private static final int MOST_THREADS = 4;

    /** The state at the branch, a thread's population, and the copy that it makes to look ahead. */
    private static final int LEAST_COPIES = 3;

    private static final long WAIT_MILLISECONDS = 100;

    private final Question question;
    private final ConcurrentSkipListMap<Integer, Future> played = new ConcurrentSkipListMap<>();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger working = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final CompletableFuture<Boolean> end = new CompletableFuture<>();
    private volatile boolean stopped;

    private FuturesRun(Question question) {
        this.question = question;
    }

    /** Refuses a setup whose futures do not fit beside the populations that the caller holds. */
    public static void check(Setup setup, int copiesHeld) {
        try {
            Memory.require(setup, copiesHeld + LEAST_COPIES);
        } catch (BadInputException tooLarge) {
            throw new BadInputException("this setup is too large for its futures: " + tooLarge.problem());
        }
    }

    /** Starts on at most so many threads, and on fewer if memory is short. Their number changes no result. */
    public static FuturesRun start(Question question, int threads, int copiesHeld) {
        return continuing(Futures.none(question), threads, copiesHeld);
    }

    /** Plays only those that are missing. */
    public static FuturesRun continuing(Futures known, int threads, int copiesHeld) {
        Setup setup = known.question().run().setup();
        check(setup, copiesHeld);
        long fitting = (Memory.copiesThatFit(setup) - copiesHeld - 1) / 2;
        int used = (int) Math.max(1, Math.min(Math.min(threads, MOST_THREADS), fitting));
        FuturesRun run = new FuturesRun(known.question());
        Stream.concat(known.own().stream(), known.finished().stream())
                .forEach(future -> run.played.put(future.number(), future));
        run.spawn(() -> run.lead(used));
        return run;
    }

    private void spawn(Runnable work) {
        working.incrementAndGet();
        Thread thread = new Thread(
                () -> {
                    try {
                        work.run();
                    } catch (RuntimeException | Error broken) {
                        failure.compareAndSet(null, broken);
                        stop();
                    } finally {
                        if (working.decrementAndGet() == 0) {
                            end.complete(true);
                        }
                    }
                },
                "futures");
        thread.setDaemon(true);

        thread.start();
    }

    private void lead(int threads) {
        if (played.size() > question.count()) {
            return;
        }
        Simulation simulation = new Simulation(question.run());
        Curve.Recorder past = new Curve.Recorder(question);
        past.see(simulation);
        while (simulation.round() < question.branch()) {
            if (stopped) {
                return;
            }
            simulation.step();
            past.see(simulation);
        }
        Simulation.Saved branch = simulation.save();
        for (int helper = 1; helper < threads; helper++) {
            spawn(() -> playAll(new Simulation(question.run()), branch, past));
        }
        playAll(simulation, branch, past);
    }

    private void playAll(Simulation simulation, Simulation.Saved branch, Curve.Recorder past) {
        for (int number = next.getAndIncrement();
                number <= question.count() && !stopped;
                number = next.getAndIncrement()) {
            if (played.containsKey(number)) {
                continue;
            }
            // A saved state is not made to be read by several threads at once.
            synchronized (this) {
                simulation.restore(branch, question.runOf(number));
            }
            try {
                play(number, simulation, new Curve.Recorder(past));
            } catch (BadInputException brokenRule) {
                throw number == 0
                        ? brokenRule
                        : new BadInputException("in future " + number + ", " + brokenRule.getMessage());
            }
        }
    }

    private void play(int number, Simulation simulation, Curve.Recorder curve) {
        while (!isOver(simulation) && simulation.round() < question.limit() && !stopped) {
            simulation.step();
            curve.see(simulation);
        }
        if (stopped) {
            return;
        }
        OptionalLong at = isOver(simulation) ? simulation.stability().stabilizedAt() : OptionalLong.empty();
        OptionalLong winner = at.isPresent() && question.isConsensus()
                ? OptionalLong.of(simulation.counts().commonestOutput().value())
                : OptionalLong.empty();
        played.put(number, new Future(number, at, winner, curve.endingIn(simulation)));
    }

    private boolean isOver(Simulation simulation) {
        return simulation.round() >= question.run().lastFaultRound() && simulation.settleVerdict(() -> stopped);
    }

    /** Those that are finished stay. */
    public void stop() {
        stopped = true;
    }

    /** Whether its threads have ended, so that {@link #soFar} is final. */
    public boolean hasEnded() {
        return end.isDone();
    }

    /** What ended it early, such as a mistake in a rule that only one future meets. */
    public Optional<Throwable> failure() {
        return Optional.ofNullable(failure.get());
    }

    public Futures soFar() {
        return new Futures(
                question,
                Optional.ofNullable(played.get(0)),
                List.copyOf(played.tailMap(1).values()));
    }

    /** Waits for the end, and tells now and then how many are finished. The listener may throw to give up. */
    public Futures await(IntConsumer onProgress) {
        try {
            while (!end.copy()
                    .completeOnTimeout(false, WAIT_MILLISECONDS, TimeUnit.MILLISECONDS)
                    .join()) {
                onProgress.accept(played.tailMap(1).size());
            }
        } finally {
            stop();
        }
        Throwable broken = failure.get();
        if (broken instanceof Error error) {
            throw error;
        }
        if (broken instanceof RuntimeException exception) {
            throw exception;
        }
        return soFar();
    }
}
