package org.clockwheel.simulation.live;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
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

    private Timeline timeline;
    private Story story;
    private Pace pace = Pace.AUTO;
    private boolean playing;
    private @Nullable Predicate<Timeline> arrived;
    private OptionalLong seeking = OptionalLong.empty();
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
        pause();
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
        playing = true;
        arrived = null;
    }

    public void pause() {
        playing = false;
        arrived = null;
        seeking = OptionalLong.empty();
    }

    public void togglePlay() {
        if (moving()) {
            pause();
        } else {
            play();
        }
    }

    /** Pauses and moves on by one round, or by one beat in the slow mode. */
    public void step() {
        pause();
        advanceOneBeat();
    }

    public void stepBack() {
        long from = present();
        boolean midRound = beat != Beat.UPDATE;
        pause();
        seek(midRound ? from : from - 1);
    }

    public void stepTo(Destination destination) {
        pause();
        arrived = destination.from(timeline);
    }

    public void seek(long round) {
        long target = Math.max(0, round);
        arrived = null;
        beat = Beat.UPDATE;
        timeline.approach(target);
        seeking = target == timeline.round() ? OptionalLong.empty() : OptionalLong.of(target);
    }

    public void pauseAt(long round) {
        pause();
        seek(round);
    }

    /** The round that the user is at, even while it is still being replayed. */
    private long present() {
        return seeking.orElse(timeline.round());
    }

    public void restart(Run run) {
        pause();
        beat = Beat.UPDATE;
        timeline.restart(run);
    }

    /** Changes the list of faults, then replays to the round that the user was at. */
    public void revise(Consumer<Timeline> change) {
        long present = present();
        change.accept(timeline);
        seek(present);
    }

    public void inject(Attack attack, Target target, Object gesture) {
        seeking = OptionalLong.empty();
        beat = Beat.UPDATE;
        timeline.inject(attack, target, gesture);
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

    boolean isSeeking() {
        return seeking.isPresent();
    }

    private boolean hurrying() {
        return arrived != null || seeking.isPresent();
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
            pause();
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
                new Playback(moving(), shownPace, inBeats, beat, timeline.canUndo(), timeline.canRedo(), commandsDone),
                lens,
                inspected.stream()
                        .mapToObj(agent -> Inspection.of(simulation, agent, before))
                        .findFirst(),
                Pupil.allOf(simulation),
                timeline.spans(),
                timeline.abandonedSpans());
    }
}
