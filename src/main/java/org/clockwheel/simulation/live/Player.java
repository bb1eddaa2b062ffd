package org.clockwheel.simulation.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Inspection;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.history.Timeline;
import org.clockwheel.simulation.insight.Focus;
import org.clockwheel.simulation.insight.Follower;
import org.clockwheel.simulation.insight.Race;
import org.clockwheel.text.BadInputException;
import org.jspecify.annotations.Nullable;

/** The transport of a run or a race: play, pause, step, seek and attack. Only the {@link Simulator}'s thread may call it. */
public final class Player {
    /** Up to this pace a round's details can be read, so they are worth keeping. */
    private static final double READABLE_PACE = 8;

    private final HeldCommands held = new HeldCommands();
    private Race race;
    private Timeline timeline;
    private List<AutoPacer> pacers;
    private Observation observation = new Observation();
    private Pace pace = Pace.AUTO;
    private boolean playing;
    private @Nullable Predicate<Timeline> arrived;
    private Optional<Seeking> seeking = Optional.empty();
    private Set<Long> stops = Set.of();
    private boolean inBeats;
    private Beat beat = Beat.UPDATE;

    Player(Run run) {
        race = new Race(run, List.of());
        timeline = race.first();
        pacers = List.of(new AutoPacer(run.setup().protocol()));
    }

    /** Replaces the run, paused at round 0. If the new one is refused, the old one stays. */
    public void load(Run run) {
        load(run, List.of());
    }

    /** As {@link #load(Run)}, with other setups to race against. */
    public void load(Run run, List<Setup> others) {
        race = new Race(run, others);
        timeline = race.first();
        pacers = race.lanes().stream()
                .map(lane -> new AutoPacer(lane.timeline().simulation().setup().protocol()))
                .toList();
        observation = new Observation();
        stops = Set.of();
        beat = Beat.UPDATE;
        abandon();
    }

    /** In a race, the first lane's. */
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
        if (held.isBlocked() && seeksNewRounds()) {
            headFor(Math.min(present(), timeline.furthestRound()), true);
        }
        inTurn(this::halt);
    }

    private void halt() {
        playing = false;
        arrived = null;
        headFor(timeline.round(), true);
    }

    public void togglePlay() {
        if (goingForward()) {
            pause();
        } else {
            inTurn(() -> playing = !playing);
        }
    }

    /** Pauses and moves on by one round, or by one beat in the slow mode. With an inner level in focus, to its next turn. */
    public void step() {
        onArrival(() -> {
            halt();
            advanceOneBeat();
            if (beat == Beat.UPDATE && !inBeats && !observation.takesTurn(timeline.simulation())) {
                arrived = now -> observation.takesTurn(timeline.simulation());
            }
        });
    }

    public void stepBack() {
        inTurn(() -> pauseAt(beat == Beat.UPDATE ? present() - 1 : present()));
    }

    /** In a race, it stops when any lane that is not there yet arrives. */
    public void stepTo(Destination destination) {
        onArrival(() -> {
            halt();
            List<BooleanSupplier> arrivals = new ArrayList<>();
            for (Race.Lane lane : race.lanes()) {
                Predicate<Timeline> there = destination.from(lane.timeline());
                if (!there.test(lane.timeline())) {
                    arrivals.add(() -> there.test(lane.timeline()));
                }
            }
            arrived = now -> arrivals.isEmpty() || arrivals.stream().anyMatch(BooleanSupplier::getAsBoolean);
        });
    }

    public void seek(long round) {
        inTurn(() -> {
            long target = Math.max(0, round);
            arrived = null;
            beat = Beat.UPDATE;
            observation.forget();
            boolean played = target <= timeline.furthestRound()
                    || (seeking.filter(Seeking::replaying).isPresent() && target <= present());
            timeline.approach(target);
            headFor(target, played);
        });
    }

    private void headFor(long target, boolean played) {
        race.align(target);
        seeking = Seeking.of(timeline.round(), target, played);
    }

    private boolean seeksNewRounds() {
        return seeking.isPresent() && !seeking.get().replaying();
    }

    public void pauseAt(long round) {
        inTurn(() -> {
            playing = false;
            seek(round);
        });
    }

    /** The round that the user is at, even while it is still being replayed. */
    public long present() {
        return seeking.map(Seeking::target).orElse(timeline.round());
    }

    public void restart(Run run) {
        pause();
        inTurn(() -> {
            beat = Beat.UPDATE;
            observation.forget();
            race.restart(run);
        });
    }

    /** Changes the list of faults, then replays to the round that the user was at. */
    public void revise(Consumer<Timeline> change) {
        inTurn(() -> {
            long present = present();
            boolean played = !seeksNewRounds();
            change.accept(timeline);
            seek(present);
            seeking = Seeking.of(timeline.round(), present, played);
        });
    }

    public void inject(Attack attack, Target target, Object gesture) {
        onArrival(() -> {
            beat = Beat.UPDATE;
            observation.forget();
            race.inject(attack, target, gesture);
        });
    }

    /** Acts at the round that the user is at: now, or when a seek has got there. */
    public void onArrival(Runnable action) {
        if (isOnItsWay()) {
            held.hold(action);
        } else {
            inTurn(action);
        }
    }

    /** Acts after the commands that are waiting for a seek, and at once if there are none. */
    public void inTurn(Runnable action) {
        held.take(action);
    }

    /** After an error, which the rest of a seek would only meet again. */
    void abandon() {
        held.clear();
        halt();
    }

    public void setPace(Pace newPace) {
        pace = newPace;
    }

    /** Playing pauses on reaching any of these rounds. */
    public void setStops(Set<Long> rounds) {
        stops = Set.copyOf(rounds);
    }

    /** The slow mode, in which a round takes three beats. */
    public void setInBeats(boolean wanted) {
        inBeats = wanted;
        beat = Beat.UPDATE;
    }

    /** A lens that this protocol lacks is taken as {@link Lens#AUTO}. */
    public void setLens(Lens wanted) {
        observation.setLens(wanted, timeline.simulation().setup().protocol());
    }

    /** @deprecated It copies all agents in every round. {@link #setFocus} tells of one agent without that. */
    @Deprecated
    public void inspect(OptionalInt agent) {
        observation.inspect(agent.orElse(0) < timeline.simulation().population().size() ? agent : OptionalInt.empty());
    }

    /** Internal. What keeps the life of the agent that the user follows. */
    public Follower follower() {
        return race.lanes().get(0).follower();
    }

    /** Whose exchange the snapshots hold. */
    public void setFocus(Optional<Focus> focus) {
        observation.setFocus(focus);
    }

    boolean moving() {
        return playing || hurrying();
    }

    private boolean hurrying() {
        return arrived != null || isBehind();
    }

    private boolean isOnItsWay() {
        return seeking.isPresent() || race.isLagging();
    }

    /** Whether it has yet to reach the round that the user asked for, or to do what was asked there. */
    boolean isBehind() {
        return isOnItsWay() || !held.isEmpty();
    }

    /** Replaying to an earlier round does not count: to the user, the run is already there. */
    private boolean goingForward() {
        return playing || arrived != null || seeksNewRounds();
    }

    /** How often {@link #advance()} is due. */
    double advancesPerSecond() {
        if (hurrying()) {
            return Double.POSITIVE_INFINITY;
        }
        if (!pace.auto()) {
            return pace.roundsPerSecond();
        }
        // An exchange has to be read.
        return inBeats || observation.focus().isPresent() ? Pace.SLOWEST : AutoPacer.roundsPerSecond(pacers, race);
    }

    void advance() {
        if (!isOnItsWay() && !held.isEmpty()) {
            held.runNext();
            return;
        }
        try {
            playOn();
        } catch (BadInputException brokenRule) {
            abandon();
            throw brokenRule;
        }
    }

    private void playOn() {
        if (race.isLagging()) {
            race.catchUp();
        } else if (seeking.isPresent()) {
            race.step();
            seeking = seeking.filter(way -> timeline.round() < way.target());

        } else {
            if (arrived != null) {
                beat = Beat.UPDATE;
                race.step();
            } else {
                advanceOneBeat();
            }
            if ((arrived != null && arrived.test(timeline))
                    || (beat == Beat.UPDATE && stops.contains(timeline.round()))) {
                halt();
            }
        }
    }

    private void advanceOneBeat() {
        beat = inBeats ? beat.next() : Beat.UPDATE;
        if (beat != Beat.UPDATE) {
            return;
        }
        if (readable()) {
            observation.coming(timeline.simulation());
        }
        if (observation.inspected().isPresent() && readable()) {
            timeline.stepAndRemember();
            race.catchUp();
        } else {
            race.step();
        }
    }

    private boolean readable() {
        return !moving() || advancesPerSecond() <= READABLE_PACE;
    }

    Snapshot snapshot(long commandsDone) {
        OptionalInt inspected = observation.inspected();
        Optional<Simulation.Saved> before =
                inspected.isPresent() && readable() ? timeline.roundBefore() : Optional.empty();
        Simulation simulation = timeline.simulation();
        return Snapshot.of(
                race,
                new Playback(
                        moving(),
                        advancesPerSecond(),
                        inBeats,
                        beat,
                        timeline.canUndo() || !held.isEmpty(),
                        timeline.canRedo(),
                        commandsDone,
                        goingForward() || !isBehind() ? OptionalLong.empty() : OptionalLong.of(present()),
                        seeking.map(Seeking::shown)),
                observation.lens(),
                inspected.stream()
                        .mapToObj(agent -> Inspection.of(simulation, agent, before))
                        .findFirst(),
                observation.shown(simulation, inBeats && beat == Beat.UPDATE, readable()));
    }
}
