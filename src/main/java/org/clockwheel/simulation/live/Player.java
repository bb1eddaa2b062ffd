package org.clockwheel.simulation.live;

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Inspection;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.history.Timeline;
import org.jspecify.annotations.Nullable;

/** The transport of a run: play, pause, step, seek and attack. Only the {@link Simulator}'s thread may call it. */
public final class Player {
    /** Up to this pace a round's details can be read, so they are worth keeping. */
    private static final double READABLE_PACE = 8;

    /** Commands that were given on the way to a round, and are meant for that round. */
    private final Queue<Runnable> waiting = new ArrayDeque<>();

    private Timeline timeline;
    private Story story;
    private Pace pace = Pace.AUTO;
    private boolean playing;
    private @Nullable Predicate<Timeline> arrived;
    private OptionalLong seeking = OptionalLong.empty();
    private boolean replaying;
    private boolean catchingUp;
    private Set<Long> stops = Set.of();
    private boolean inBeats;
    private Beat beat = Beat.UPDATE;
    private Lens lens = Lens.AUTO;
    private OptionalInt inspected = OptionalInt.empty();

    Player(Run run) {
        timeline = new Timeline(run);
        story = new Story(run.setup().protocol());
    }

    /** Replaces the run, paused at round 0. If the new one is refused, the old one stays. */
    public void load(Run run) {
        timeline = new Timeline(run);
        story = new Story(run.setup().protocol());
        waiting.clear();
        halt();
        stops = Set.of();
        beat = Beat.UPDATE;
        lens = Lens.AUTO;
        inspected = OptionalInt.empty();
        setInBeats(inBeats);
    }

    public Timeline timeline() {
        return timeline;
    }

    public void play() {
        inTurn(() -> {
            playing = true;
            arrived = null;
        });
    }

    /** Also stops a seek. If commands are waiting for it, it first gets back to the rounds that have been played. */
    public void pause() {
        if (mustQueue() && !replaying) {
            seeking.ifPresent(
                    target -> headFor(Math.min(target, Math.max(timeline.round(), timeline.furthestRound()))));
        }
        inTurn(this::halt);
    }

    private void halt() {
        playing = false;
        arrived = null;
        seeking = OptionalLong.empty();
    }

    public void togglePlay() {
        if (goingForward()) {
            pause();
        } else {
            inTurn(() -> playing = !playing);
        }
    }

    /** Pauses and moves on by one round, or by one beat in the slow mode. */
    public void step() {
        onArrival(() -> {
            halt();
            advanceOneBeat();
        });
    }

    public void stepBack() {
        inTurn(() -> pauseAt(beat == Beat.UPDATE ? present() - 1 : present()));
    }

    public void stepTo(Destination destination) {
        onArrival(() -> {
            halt();
            arrived = destination.from(timeline);
        });
    }

    public void seek(long round) {
        inTurn(() -> {
            long target = Math.max(0, round);
            arrived = null;
            beat = Beat.UPDATE;
            boolean played = target <= timeline.furthestRound() || (isSeeking() && replaying && target <= present());
            timeline.approach(target);
            headFor(target);
            replaying = played;
        });
    }

    private void headFor(long target) {
        seeking = target == timeline.round() ? OptionalLong.empty() : OptionalLong.of(target);
        replaying = true;
    }

    public void pauseAt(long round) {
        inTurn(() -> {
            playing = false;
            seek(round);
        });
    }

    /** The round that the user is at, even while it is still being replayed. */
    public long present() {
        return seeking.orElse(timeline.round());
    }

    public void restart(Run run) {
        pause();
        inTurn(() -> {
            beat = Beat.UPDATE;
            timeline.restart(run);
        });
    }

    /** Changes the list of faults, then replays to the round that the user was at. */
    public void revise(Consumer<Timeline> change) {
        inTurn(() -> {
            long present = present();
            boolean played = !isSeeking() || replaying;
            change.accept(timeline);
            seek(present);
            replaying = played;
        });
    }

    public void inject(Attack attack, Target target, Object gesture) {
        onArrival(() -> {
            beat = Beat.UPDATE;
            timeline.inject(attack, target, gesture);
        });
    }

    /** Acts at the round that the user is at: now, or when a seek has got there. */
    public void onArrival(Runnable action) {
        if (isSeeking() && !mustQueue()) {
            waiting.add(action);
        } else {
            inTurn(action);
        }
    }

    /** Acts after the commands that are waiting for a seek, and at once if there are none. */
    public void inTurn(Runnable action) {
        if (mustQueue()) {
            waiting.add(action);
        } else {
            action.run();
        }
    }

    private boolean mustQueue() {
        return !waiting.isEmpty() && !catchingUp;
    }

    private void catchUp() {
        catchingUp = true;
        try {
            waiting.remove().run();
        } finally {
            catchingUp = false;
        }
    }

    /** After an error, which the rest of a seek would only meet again. */
    void abandon() {
        waiting.clear();
        halt();
    }

    public void setPace(Pace newPace) {
        pace = newPace;
    }

    /** Playing pauses on reaching any of these rounds. */
    public void setStops(Set<Long> rounds) {
        stops = Set.copyOf(rounds);
    }

    /** The slow mode only takes hold in a population that is drawn as a class. */
    public void setInBeats(boolean wanted) {
        inBeats = wanted && timeline.simulation().population().size() <= Pupil.LARGEST_CLASS;
        beat = Beat.UPDATE;
    }

    /** A lens that this protocol lacks is taken as {@link Lens#AUTO}. */
    public void setLens(Lens wanted) {
        Protocol protocol = timeline.simulation().setup().protocol();
        int choices = switch (wanted.kind()) {
            case LAYER -> protocol.layers().size();
            case GAUGE -> protocol.gauges().size();
            case AUTO, OUTPUT -> 1;
        };
        lens = wanted.index() < choices ? wanted : Lens.AUTO;
    }

    public void inspect(OptionalInt agent) {
        inspected = agent.orElse(0) < timeline.simulation().population().size() ? agent : OptionalInt.empty();
    }

    boolean moving() {
        return playing || hurrying();
    }

    private boolean isSeeking() {
        return seeking.isPresent();
    }

    private boolean hurrying() {
        return arrived != null || isBehind();
    }

    /** Whether it has yet to reach the round that the user asked for, or to do what was asked there. */
    boolean isBehind() {
        return isSeeking() || !waiting.isEmpty();
    }

    /** Replaying to an earlier round does not count: to the user, the run is already there. */
    private boolean goingForward() {
        return playing || arrived != null || (isSeeking() && !replaying);
    }

    /** How often {@link #advance()} is due. */
    double advancesPerSecond() {
        if (hurrying()) {
            return Double.POSITIVE_INFINITY;
        }
        return inBeats && pace.auto() ? Pace.SLOWEST : paceNow();
    }

    private double paceNow() {
        return pace.auto() ? story.roundsPerSecond(timeline) : pace.roundsPerSecond();
    }

    void advance() {
        if (!isSeeking() && !waiting.isEmpty()) {
            catchUp();
            return;
        }
        if (hurrying()) {
            beat = Beat.UPDATE;
            timeline.step();
        } else {
            advanceOneBeat();
        }
        if (seeking.isPresent()) {
            seeking = timeline.round() < seeking.getAsLong() ? seeking : OptionalLong.empty();
        } else if ((arrived != null && arrived.test(timeline))
                || (beat == Beat.UPDATE && stops.contains(timeline.round()))) {
            halt();
        }
    }

    private void advanceOneBeat() {
        beat = inBeats ? beat.next() : Beat.UPDATE;
        if (beat != Beat.UPDATE) {
            return;
        }
        if (inspected.isPresent() && readable()) {
            timeline.stepAndRemember();
        } else {
            timeline.step();
        }
    }

    private boolean readable() {
        return !moving() || advancesPerSecond() <= READABLE_PACE;
    }

    Snapshot snapshot(long commandsDone) {
        Optional<Simulation.Saved> before =
                inspected.isPresent() && readable() ? timeline.roundBefore() : Optional.empty();
        Simulation simulation = timeline.simulation();
        double shownPace = hurrying() ? Double.POSITIVE_INFINITY : advancesPerSecond();
        return new Snapshot(
                simulation.run(),
                Tableau.of(timeline, lens),
                Verdict.of(simulation),
                new Playback(
                        moving(),
                        shownPace,
                        inBeats,
                        beat,
                        timeline.canUndo() || !waiting.isEmpty(),
                        timeline.canRedo(),
                        commandsDone,
                        goingForward() || !isBehind() ? OptionalLong.empty() : OptionalLong.of(present())),
                lens,
                inspected.stream()
                        .mapToObj(agent -> Inspection.of(simulation, agent, before))
                        .findFirst(),
                Pupil.allOf(simulation),
                timeline.spans(),
                timeline.abandonedSpans());
    }
}
