package org.clockwheel.simulation.history;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Reseed;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.Target;
import org.clockwheel.text.BadInputException;
import org.jspecify.annotations.Nullable;

/** A run that can go backwards. Earlier rounds are replayed from checkpoints, and changes to the faults can be undone. */
public final class Timeline {
    private static final int MOST_UNDO_STEPS = 200;
    private static final long INSTANT_AGENT_ROUNDS = 1_000_000;

    /** Takes measurements of its own as the run unfolds. */
    public interface Observer {
        /** Sees a round for the first time, or again just after a fault has struck it. */
        default void see(Simulation simulation, Reading reading, boolean struck) {}

        /** Forgets this round and all later ones. */
        default void dropFrom(long round) {}
    }

    /** A list of faults, and how far it had been played. */
    private record Version(Run run, long played) {}

    private final Observer observer;
    private final Meter meter;
    private final Checkpoints checkpoints;
    private final Trace trace = new Trace();
    private final RecentReadings recentReadings = new RecentReadings();
    private final Deque<Version> undoable = new ArrayDeque<>();
    private final Deque<Version> redoable = new ArrayDeque<>();
    private long oncePlayed;

    private Simulation simulation;
    private Reading reading;
    private @Nullable Reading readingBefore;
    private List<Span> abandoned = List.of();
    private @Nullable Object lastGesture;
    private Simulation.@Nullable Saved roundBefore;

    public Timeline(Run run) {
        this(run, new Observer() {});
    }

    public Timeline(Run run, Observer observer) {
        this.observer = observer;
        meter = new Meter(run.setup().protocol());
        checkpoints = new Checkpoints(run.setup());
        simulation = new Simulation(run);
        reading = meter.read(simulation, null);
        record();
    }
    /** If the rule breaks one of its limits, the run stays whole at the round before. */
    public void step() {
        orStay(() -> {
            simulation.step();
            readingBefore = reading;
            reading = recentReadings.of(round()).orElseGet(() -> meter.read(simulation, readingBefore));
            record();
        });
    }

    /** A rule that fails leaves the agents half changed, so the present is then replayed from a checkpoint. */
    private void orStay(Runnable change) {
        long present = round();
        Run run = simulation.run();
        try {
            change.run();
        } catch (BadInputException | StackOverflowError brokenRule) {
            resume(checkpoints.latestBefore(present), run);
            seek(present);
            throw brokenRule;
        }
    }

    /** Steps, and keeps the round that it leaves for {@link #roundBefore()}. */
    public void stepAndRemember() {
        roundBefore = simulation.save();
        step();
    }

    /** The state one round ago, if it was kept or can be replayed in an instant. */
    public Optional<Simulation.Saved> roundBefore() {
        long present = round();
        if (roundBefore == null || roundBefore.round() != present - 1) {
            long from = checkpoints.roundBefore(present - 1);
            if (present == 0 || (present - from) * simulation.population().size() > INSTANT_AGENT_ROUNDS) {
                return Optional.empty();
            }
            seek(present - 1);
            stepAndRemember();
        }
        return Optional.ofNullable(roundBefore);
    }

    private void record() {
        if (round() > trace.lastRound()) {
            boolean struck = simulation.noise() == 0
                    && simulation.stability().lastFault().orElse(-1) == round();
            trace.add(reading, struck);
            observer.see(simulation, reading, struck);
        }
        recentReadings.keep(reading);
        checkpoints.offer(simulation, reading);
    }

    /** Gets as near to a round as it can without playing any. Stepping does the rest, and can be interrupted. */
    public void approach(long target) {
        Optional<Checkpoints.Checkpoint> nearest = checkpoints.latestBefore(Math.min(target, trace.lastRound() + 1));
        if (target < round()
                || nearest.filter(checkpoint -> checkpoint.saved().round() > round())
                        .isPresent()) {
            resume(nearest, simulation.run());
        }
    }

    public void seek(long target) {
        approach(target);
        while (round() < target) {
            step();
        }
    }

    private void resume(Optional<Checkpoints.Checkpoint> checkpoint, Run run) {
        readingBefore = null;
        if (checkpoint.isPresent()) {
            simulation.restore(checkpoint.get().saved(), run);
            reading = checkpoint.get().reading();
        } else {
            simulation = new Simulation(run);
            reading = meter.read(simulation, null);
            record();
        }
    }

    /**
     * Strikes at the present round. If the run had gone further, it forks here.
     *
     * @param gesture faults that follow one another with the same gesture are undone together
     */
    public void inject(Attack attack, Target target, Object gesture) {
        Run before = simulation.run();
        boolean continued = gesture.equals(lastGesture);
        new Fault(round(), attack, target).check(simulation.setup());
        orStay(() -> {
            if (continued && target instanceof Target.Listed listed) {
                simulation.widen(attack, listed.agents());
            } else {
                simulation.inject(attack, target);
            }
            reading = meter.read(simulation, readingBefore);
        });
        if (!continued) {
            remember(before);
        }
        lastGesture = gesture;
        if (trace.lastRound() > round()) {
            abandoned = trace.spans();
            trace.dropFrom(round() + 1);
        }
        checkpoints.dropFrom(round());
        roundBefore = roundBefore != null && roundBefore.round() < round() ? roundBefore : null;
        recentReadings.dropFrom(round());
        recentReadings.keep(reading);
        trace.add(reading, true);
        observer.dropFrom(round() + 1);
        observer.see(simulation, reading, true);
    }

    private void remember(Run run) {
        undoable.push(new Version(run, furthestOncePlayed()));
        oncePlayed = 0;
        if (undoable.size() > MOST_UNDO_STEPS) {
            undoable.removeLast();
        }
        redoable.clear();
    }

    /** Takes back the last change to the faults. Like {@link #approach}, it may leave the run at an earlier round. */
    public void undo() {
        List<Fault> faults = simulation.run().faults();
        // Faults that came with a scenario have no history, and are taken back from the last.
        if (undoable.isEmpty() && !faults.isEmpty()) {
            undoable.push(new Version(simulation.run().withFaults(faults.subList(0, faults.size() - 1)), 0));
        }
        swap(undoable, redoable);
    }

    public void redo() {
        swap(redoable, undoable);
    }

    private void swap(Deque<Version> from, Deque<Version> to) {
        if (!from.isEmpty()) {
            to.push(new Version(simulation.run(), furthestOncePlayed()));
            oncePlayed = from.element().played();
            changeTo(from.pop().run());
        }
    }

    /** Takes back the faults of a gesture, if they are the latest change, and leaves nothing to redo. */
    public void takeBack(Object gesture) {
        if (gesture.equals(lastGesture)) {
            swap(undoable, new ArrayDeque<>());
            abandoned = List.of();
        }
    }

    /** As {@link #furthestRound}, but it counts the rounds that these faults had before an undo brought them back. */
    public long furthestOncePlayed() {
        return Math.max(oncePlayed, furthestRound());
    }

    /** Removes the first fault that equals this one. See {@link #removeAt}. */
    public void remove(Fault fault) {
        removeAt(simulation.run().faults().indexOf(fault));
    }

    /** Removes the fault at a place in the list, as a step that can be undone. It may leave the run at an earlier round. */
    public void removeAt(int index) {
        List<Fault> faults = new ArrayList<>(simulation.run().faults());
        if (index >= 0 && index < faults.size()) {
            faults.remove(index);
            remember(simulation.run());
            changeTo(simulation.run().withFaults(faults));
        }
    }

    /** Starts again at round 0 with these faults and empty charts. Undo brings back the faults that it dropped. */
    public void restart(Run run) {
        if (!run.equals(simulation.run())) {
            remember(simulation.run());
        }
        abandoned = List.of();
        replayFrom(0, run);
    }

    /** Goes back to other faults as if the present ones had never been, except that undo brings them back. */
    public void revert(Run run) {
        if (!run.equals(simulation.run())) {
            remember(simulation.run());
            changeTo(run);
        }
        abandoned = List.of();
    }

    /** Takes other faults, with no way to undo that. Like {@link #approach}, it may leave the run at an earlier round. */
    public void changeTo(Run run) {
        long fork = Math.min(
                firstDifference(simulation.run().faults(), run.faults(), Fault::round),
                firstDifference(simulation.run().reseeds(), run.reseeds(), Reseed::round));
        abandoned = fork <= trace.lastRound() ? trace.spans() : abandoned;
        replayFrom(fork, run);
    }

    private void replayFrom(long fork, Run run) {
        lastGesture = null;
        roundBefore = null;
        long present = round();
        trace.dropFrom(fork);
        observer.dropFrom(fork);
        checkpoints.dropFrom(fork);
        recentReadings.dropFrom(fork);
        resume(checkpoints.latestBefore(Math.min(present, trace.lastRound() + 1)), run);
    }

    private static <T> long firstDifference(List<T> one, List<T> other, ToLongFunction<T> round) {
        int index = 0;
        while (index < one.size() && index < other.size() && one.get(index).equals(other.get(index))) {
            index++;
        }
        return Stream.concat(one.stream().skip(index), other.stream().skip(index))
                .mapToLong(round)
                .min()
                .orElse(Long.MAX_VALUE);
    }

    public boolean canUndo() {
        return !undoable.isEmpty() || !simulation.run().faults().isEmpty();
    }

    public boolean canRedo() {
        return !redoable.isEmpty();
    }

    public Simulation simulation() {
        return simulation;
    }

    public long round() {
        return simulation.round();
    }

    /** The furthest round that has been played with the present faults. */
    public long furthestRound() {
        return Math.max(round(), trace.lastRound());
    }

    public Reading reading() {
        return reading;
    }

    /** The measurements from round 0 to the furthest round played. */
    public List<Span> spans() {
        return trace.spans();
    }

    /** The measurements of the run as it was before the last fork, or an empty list. */
    public List<Span> abandonedSpans() {
        return abandoned;
    }
}
