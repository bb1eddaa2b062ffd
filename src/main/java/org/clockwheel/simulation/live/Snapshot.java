package org.clockwheel.simulation.live;

import java.util.List;
import java.util.Optional;
import org.clockwheel.protocol.Lists;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.Inspection;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.history.Reading;
import org.clockwheel.simulation.history.Span;
import org.clockwheel.simulation.history.Timeline;
import org.clockwheel.simulation.insight.Encounter;
import org.clockwheel.simulation.insight.Evidence;
import org.clockwheel.simulation.insight.Focus;
import org.clockwheel.simulation.insight.Race;

/**
 * Everything that the window shows of one round. It never changes, so any thread may read it.
 *
 * @param pupils every agent, if there are few enough; otherwise empty
 * @param spans the measurements up to the furthest round played
 * @param abandoned the measurements from before the last fork
 * @param encounter the exchange of the agent in focus, if there is one; internal, like the evidence
 * @param others the other lanes of a race
 */
public record Snapshot(
        Run run,
        Tableau tableau,
        Verdict verdict,
        Playback playback,
        Lens chosenLens,
        Optional<Inspection> inspection,
        List<Pupil> pupils,
        List<Span> spans,
        List<Span> abandoned,
        Evidence evidence,
        Optional<Encounter> encounter,
        List<Snapshot> others) {

    public Snapshot(
            Run run,
            Tableau tableau,
            Verdict verdict,
            Playback playback,
            Lens chosenLens,
            Optional<Inspection> inspection,
            List<Pupil> pupils,
            List<Span> spans,
            List<Span> abandoned) {
        this(
                run,
                tableau,
                verdict,
                playback,
                chosenLens,
                inspection,
                pupils,
                spans,
                abandoned,
                Evidence.NONE,
                Optional.empty(),
                List.of());
    }

    /** A still picture of a run or a race, for an export. */
    public static Snapshot of(Race race, Lens lens, Focus focus) {
        Simulation simulation = race.first().simulation();
        Observation observation = new Observation();
        observation.setFocus(Optional.of(focus));
        return of(
                race,
                new Playback(false, 0, false, Beat.UPDATE, false, false, 0),
                lens,
                Optional.empty(),
                observation.shown(simulation, false, true));
    }

    static Snapshot of(
            Race race, Playback playback, Lens lens, Optional<Inspection> inspection, Optional<Encounter> encounter) {
        Lens shared = lens.equals(Lens.OUTPUT) ? lens : Lens.AUTO;
        List<Snapshot> others = race.lanes().stream()
                .skip(1)
                .map(lane -> of(lane, playback, shared, Optional.empty(), Optional.empty(), List.of()))
                .toList();
        return of(race.lanes().get(0), playback, lens, inspection, encounter, others);
    }

    private static Snapshot of(
            Race.Lane lane,
            Playback playback,
            Lens lens,
            Optional<Inspection> inspection,
            Optional<Encounter> encounter,
            List<Snapshot> others) {
        Timeline timeline = lane.timeline();
        Evidence evidence = lane.evidence(!playback.moving());
        Simulation simulation = timeline.simulation();
        return new Snapshot(
                simulation.run(),
                Tableau.of(timeline, lens),
                Verdict.of(simulation),
                playback,
                lens,
                inspection,
                Pupil.allOf(simulation),
                timeline.spans(),
                timeline.abandonedSpans(),
                evidence,
                encounter,
                others);
    }

    /** This run, and then any others in its race. */
    public List<Snapshot> lanes() {
        return Lists.join(List.of(this), others);
    }

    public List<Setup> otherSetups() {
        return others.stream().map(Snapshot::setup).toList();
    }

    public Setup setup() {
        return run.setup();
    }

    public Protocol protocol() {
        return run.setup().protocol();
    }

    public Reading reading() {
        return tableau.reading();
    }

    public long round() {
        return tableau.reading().round();
    }

    public long furthestRound() {
        return Math.max(round(), Span.lastRound(spans));
    }

    public boolean stable() {
        return verdict.stability().stableAt(round(), protocol().cycle());
    }
}
