package org.clockwheel.scenario;

import java.util.List;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.insight.Race;
import org.clockwheel.text.BadInputException;

/** What a caption looks at: a run, and any other setups that race beside it. */
public record Scene(Run run, List<Setup> race) {
    /** The others are given the first one's number of agents and its seed. */
    public Scene {
        if (race.size() >= Race.MOST_LANES) {
            throw new BadInputException("a race has at most " + Race.MOST_LANES + " setups, the first included");
        }
        race = race.stream().map(other -> Race.beside(run.setup(), other)).toList();
    }

    /** Whether the two are alike in everything up to and including this round. */
    public boolean matchesUntil(long round, Scene other) {
        return run.setup().equals(other.run.setup())
                && race.equals(other.race)
                && faultsUntil(round).equals(other.faultsUntil(round))
                && run.withoutReseedsFrom(round)
                        .reseeds()
                        .equals(other.run.withoutReseedsFrom(round).reseeds());
    }

    private List<Fault> faultsUntil(long round) {
        return run.faults().stream().filter(fault -> fault.round() <= round).toList();
    }
}
