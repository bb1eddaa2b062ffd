package org.clockwheel.simulation.insight;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clockwheel.protocol.Settings;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.history.Reading;
import org.clockwheel.simulation.history.Timeline;
import org.clockwheel.text.BadInputException;

/**
 * One to four setups that are played in step and meet the same faults. The first holds the list of faults, and the
 * others skip any that has no meaning for them, such as an attack on a counter that they lack.
 */
public final class Race {
    public static final int MOST_LANES = 4;

    /** One setup's run. */
    public static final class Lane {
        private final EvidenceRecorder recorder;
        private final Follower follower = new Follower();
        private final Timeline timeline;

        private Lane(Run run) {
            recorder = new EvidenceRecorder(run.setup().protocol());
            timeline = new Timeline(run, new Timeline.Observer() {
                @Override
                public void see(Simulation simulation, Reading reading, boolean struck) {
                    recorder.see(simulation, reading, struck);
                    follower.see(simulation, reading, struck);
                }

                @Override
                public void dropFrom(long round) {
                    recorder.dropFrom(round);
                    follower.dropFrom(round);
                }
            });
        }

        public Timeline timeline() {
            return timeline;
        }

        public Follower follower() {
            return follower;
        }

        public Evidence evidence() {
            return evidence(true);
        }

        public Evidence evidence(boolean atRest) {
            Optional<Followed> followed = follower.at(timeline, atRest);
            return recorder.at(timeline.simulation()).with(followed);
        }
    }

    private final List<Lane> lanes;
    private final List<Timeline> followers;

    public Race(Run run, List<Setup> others) {
        lanes = runs(run, others).stream().map(Lane::new).toList();
        followers = lanes.stream().skip(1).map(Lane::timeline).toList();
    }

    /** The run of each lane. */
    public static List<Run> runs(Run run, List<Setup> others) {
        return Stream.concat(Stream.of(run), others.stream().map(setup -> runOf(setup, run)))
                .toList();
    }

    /** The setup as a lane beside {@code first}: with as many agents, so that a fault strikes the same ones, and its seed. */
    public static Setup beside(Setup first, Setup setup) {
        return setup.with(Map.of(
                Settings.AGENTS.key(),
                Integer.toString(first.agents()),
                Setup.SEED.key(),
                Long.toString(first.seed())));
    }

    private static Run runOf(Setup setup, Run first) {
        return new Run(
                setup,
                first.faults().stream().filter(fault -> fault.fits(setup)).toList());
    }

    public List<Lane> lanes() {
        return lanes;
    }

    public Timeline first() {
        return lanes.get(0).timeline();
    }

    public void step() {
        first().step();
        catchUp();
    }

    /** Whether a lane is still replaying its way to the first one's round. */
    public boolean isLagging() {
        for (Timeline follower : followers) {
            if (follower.round() < first().round()) {
                return true;
            }
        }
        return false;
    }

    /** Plays one round in each lane that lags. */
    public void catchUp() {
        for (Timeline follower : followers) {
            if (follower.round() < first().round()) {
                stepOrHoldAll(follower);
            }
        }
    }

    /** A lane whose rule has failed can go no further, and the others must not wait for it for ever. */
    private void stepOrHoldAll(Timeline follower) {
        try {
            follower.step();
        } catch (BadInputException | StackOverflowError brokenRule) {
            lanes.forEach(lane -> lane.timeline().seek(follower.round()));
            throw brokenRule;
        }
    }

    /** Gives the others the first lane's faults, and takes them as near to a round as they get without playing. */
    public void align(long round) {
        for (Timeline follower : followers) {
            Run run = runOf(follower.simulation().setup(), first().simulation().run());
            if (!run.equals(follower.simulation().run())) {
                follower.changeTo(run);
            }
            follower.approach(round);
        }
    }

    public void inject(Attack attack, Target target, Object gesture) {
        first().inject(attack, target, gesture);
        followers.stream()
                .filter(follower ->
                        new Fault(0, attack, target).fits(follower.simulation().setup()))
                .forEach(follower -> follower.inject(attack, target, gesture));
        align(first().round());
    }

    public void restart(Run run) {
        first().restart(run);
        followers.forEach(
                follower -> follower.restart(runOf(follower.simulation().setup(), run)));
    }
}
