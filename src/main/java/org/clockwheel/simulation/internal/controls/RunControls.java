package org.clockwheel.simulation.internal.controls;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.AgentSet;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Population;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.history.Timeline;
import org.clockwheel.simulation.insight.Focus;
import org.clockwheel.simulation.insight.Norm;
import org.clockwheel.simulation.live.Destination;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.simulation.live.Pace;
import org.clockwheel.simulation.live.Player;
import org.clockwheel.simulation.live.Simulator;

/**
 * The commands and questions that the window has for a live run. They are the {@link Player}'s, without its way into
 * the simulation: only values come out, which any thread may keep.
 */
public final class RunControls {
    /**
     * The run at the round that the user is at.
     *
     * @param digest that of its agents
     */
    public record Identity(Run run, long round, String digest) {}

    /** In agents times rounds, which takes about a second. */
    private static final long MOST_PLAYED_AGAIN = 30_000_000;

    /** A round costs no less than one of so many agents. */
    private static final long SMALL_RUN = 1000;

    private final Player player;

    private RunControls(Player player) {
        this.player = player;
    }

    public static void send(Simulator simulator, Consumer<RunControls> command) {
        simulator.send(player -> command.accept(new RunControls(player)));
    }

    public void load(Run run, List<Setup> others, long round) {
        player.load(run, others);
        player.seek(round);
    }

    public void play() {
        player.play();
    }

    public void pause() {
        player.pause();
    }

    public void togglePlay() {
        player.togglePlay();
    }

    public void step() {
        player.step();
    }

    public void stepBack() {
        player.stepBack();
    }

    public void stepTo(Destination destination) {
        player.stepTo(destination);
    }

    public void pauseAt(long round) {
        player.pauseAt(round);
    }

    public void restart(Run run) {
        player.restart(run);
    }

    public void inject(Attack attack, Target target, Object gesture) {
        player.inject(attack, target, gesture);
    }

    public void setPace(Pace pace) {
        player.setPace(pace);
    }

    public void setStops(Set<Long> rounds) {
        player.setStops(rounds);
    }

    public void setInBeats(boolean wanted) {
        player.setInBeats(wanted);
    }

    public void setLens(Lens lens) {
        player.setLens(lens);
    }

    public void setFocus(Optional<Focus> focus) {
        player.setFocus(focus);
    }

    public void follow(OptionalInt agent) {
        player.onArrival(() -> {
            long round = player.timeline().round();
            player.follower().follow(agent, player.timeline());
            player.timeline().seek(round);
        });
    }

    /** Plays on until the agent is corrected or misled. A run that has stabilized with it in step has no more to show. */
    public void stepToChangeOf(int agent) {
        player.stepTo(start -> {
            long departures = Norm.of(start).departuresOf(agent);
            Predicate<Timeline> stable = Destination.stabilized().from(start);
            return now -> Norm.of(now).departuresOf(agent) != departures || (departures == 0 && stable.test(now));
        });
    }

    /** Answers once any seek has arrived. */
    public void findDissenterAfter(int agent, Consumer<OptionalInt> answer) {
        player.onArrival(() -> answer.accept(Norm.of(player.timeline()).dissenterAfter(agent)));
    }

    public void undo() {
        goBack(Timeline::undo);
    }

    public void redo() {
        goBack(Timeline::redo);
    }

    public void takeBack(Object gesture) {
        goBack(timeline -> timeline.takeBack(gesture));
    }

    /** The faults that come back get their charts back too, unless playing them again would take long. */
    private void goBack(Consumer<Timeline> change) {
        player.revise(timeline -> {
            change.accept(timeline);
            long played = timeline.furthestOncePlayed();
            long cost = (played - timeline.round())
                    * Math.max(SMALL_RUN, simulation().population().size());
            if (played > timeline.furthestRound() && cost <= MOST_PLAYED_AGAIN) {
                timeline.seek(played);
            }
        });
    }

    public void pauseAtFurthest() {
        player.inTurn(() -> player.pauseAt(player.timeline().furthestOncePlayed()));
    }

    public void removeFault(int index) {
        player.revise(timeline -> timeline.removeAt(index));
    }

    /** Takes other faults, and pauses at a round. */
    public void revert(Run run, long round) {
        player.pause();
        player.revise(timeline -> timeline.revert(run));
        player.pauseAt(round);
    }

    /**
     * Shifts the camp that holds {@code width} values of a counter.
     *
     * @param ahead how far its first value is past the commonest, since the counter may have moved on meanwhile
     */
    public void shiftCamp(Attack shift, Layer layer, long ahead, long width, Object gesture) {
        player.onArrival(() -> {
            Register live = layer.live();
            long first = Math.floorMod(
                    simulation().countsOfLive(layer).commonest(live).value() + ahead, live.range());
            player.inject(
                    shift,
                    live.equals(layer.register())
                            ? new Target.Sector(live.name(), first, width)
                            : listed(live, first, width),
                    gesture);
        });
    }

    /** A sector is a range of the whole counter, so a camp in only its low bits has to be listed. */
    private Target listed(Register live, long first, long width) {
        Population population = simulation().population();
        BitSet agents = new BitSet();
        IntStream.range(0, population.size())
                .filter(agent -> Math.floorMod(population.value(agent, live) - first, live.range()) < width)
                .forEach(agents::set);
        return agents.isEmpty() ? new Target.Count(0) : new Target.Listed(AgentSet.of(agents));
    }

    /** Answers once any seek has arrived. */
    public void identify(Consumer<Identity> answer) {
        player.onArrival(() -> answer.accept(new Identity(
                simulation().run(), simulation().round(), simulation().digest())));
    }

    /** Gives the run with every attack made so far, and the round that the user is at or is going to. */
    public void tellWork(ObjLongConsumer<Run> answer) {
        player.inTurn(() -> answer.accept(simulation().run(), player.present()));
    }

    private Simulation simulation() {
        return player.timeline().simulation();
    }
}
