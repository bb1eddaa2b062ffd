package org.clockwheel.scenario;

import java.util.Comparator;
import java.util.List;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.insight.Race;
import org.clockwheel.text.BadInputException;

/**
 * What a saved file holds: a run, the round to open it at, and any words that go with it.
 *
 * @param race the other setups that run beside it. They are given its number of agents and its seed
 */
public record Scenario(String title, Run run, long openAt, List<Caption> captions, List<Setup> race) {
    public Scenario(String title, Run run, long openAt, List<Caption> captions) {
        this(title, run, openAt, captions, List.of());
    }

    /** Sorts the captions by round, keeping the order of those that share one. */
    public Scenario {
        if (race.size() >= Race.MOST_LANES) {
            throw new BadInputException("a race has at most " + Race.MOST_LANES + " setups, the first included");
        }
        race = race.stream().map(other -> Race.beside(run.setup(), other)).toList();
        captions = captions.stream()
                .sorted(Comparator.comparingLong(Caption::round))
                .toList();
    }

    public static Scenario of(Setup setup) {
        return new Scenario("", Run.of(setup), 0, List.of());
    }

    /** What to save when the user is at a round of a run. A lesson goes on opening where its author chose. */
    public Scenario savedAt(Run newRun, long round) {
        return with(newRun, captions.isEmpty() ? round : openAt);
    }

    /** The same words with another run. */
    public Scenario with(Run newRun, long newOpenAt) {
        return new Scenario(title, newRun, newOpenAt, captions, race);
    }
}
