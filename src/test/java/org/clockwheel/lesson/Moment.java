package org.clockwheel.lesson;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.clockwheel.Runs;
import org.clockwheel.check.Budget;
import org.clockwheel.check.Checker;
import org.clockwheel.check.Finding;
import org.clockwheel.experiment.Sample;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Sources;
import org.clockwheel.simulation.insight.Districts;
import org.clockwheel.simulation.insight.Encounter;
import org.clockwheel.simulation.insight.Evidence;
import org.clockwheel.simulation.insight.SpeakerCount;
import org.clockwheel.simulation.live.Snapshot;

/** A slide of the course, with short ways to ask about its run. */
record Moment(DeckPage page) {
    Snapshot lane(int index) {
        return page.snapshot().lanes().get(index);
    }

    int agents() {
        return lane(0).setup().agents();
    }

    Sources sources() {
        return lane(0).verdict().sources();
    }

    int bits(int lane) {
        return lane(lane).protocol().messageBits();
    }

    /** The share that is right, or agrees. */
    double share(int lane) {
        return lane(lane).reading().output().share();
    }

    double ones() {
        return lane(0).reading().ones();
    }

    boolean rightSince(int lane, long round) {
        return lane(lane).verdict().stability().legalSince().equals(OptionalLong.of(round));
    }

    /** The share that agrees on a counter, as its ring shows it. */
    double counter(String name) {
        return lane(0).tableau().face().digits().get(layer(name)).share();
    }

    boolean agreedSince(String name, long round) {
        return lane(0).reading().track(layer(name)).since().equals(OptionalLong.of(round));
    }

    int liveBits(String name) {
        return lane(0).protocol().layers().get(layer(name)).liveBits();
    }

    long roundsPerStep(String name) {
        return lane(0).protocol().layers().get(layer(name)).roundsPerStep();
    }

    long pollLength() {
        return lane(0).protocol().spreading().orElseThrow().pollLength();
    }

    List<Long> pulled() {
        return pulls().stream().map(pull -> (long) pull.message()).toList();
    }

    private int layer(String name) {
        return lane(0).protocol().layers().stream()
                .map(layer -> layer.register().name())
                .toList()
                .indexOf(name);
    }

    Register register(String name) {
        return lane(0).protocol().registers().stream()
                .filter(register -> register.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    Encounter encounter() {
        return lane(0).encounter().orElseThrow();
    }

    List<Encounter.Received> pulls() {
        return encounter().pulls();
    }

    /** The median rounds of each point of the experiment. */
    List<Double> medians() {
        return samples().map(sample -> sample.rounds().middle()).toList();
    }

    private Stream<Sample> samples() {
        return page.experiment().orElseThrow().results().samples().stream();
    }

    /** What a check of its rule finds among so many agents. */
    Finding check(int agents) {
        return Checker.check(
                Checker.checkable(lane(0).setup().with("agents", Integer.toString(agents))),
                Budget.FULL,
                share -> {},
                () -> false);
    }

    List<Districts.Side> sides() {
        return lane(0).tableau().face().crowd().districts().sides();
    }

    /** The speakers at the start of each phase of this period. */
    List<SpeakerCount> speakers() {
        return lane(0).evidence().speakers().stream()
                .map(Evidence.Speakers::count)
                .toList();
    }

    List<Long> futureRounds() {
        return page.futures().orElseThrow().finished().stream()
                .map(future -> future.stabilizedAt().orElseThrow())
                .toList();
    }

    /** Whether an agent's clock has just counted on since an earlier round. */
    boolean keepsTheTimeOf(int agent, long round) {
        long then = Runs.outputs(Runs.at(lane(0).run(), round))[agent];
        return lane(0).reading().output().value()
                == (then + lane(0).round() - round) % lane(0).protocol().outputs();
    }
}
