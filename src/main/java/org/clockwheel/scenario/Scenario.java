package org.clockwheel.scenario;

import java.util.Comparator;
import java.util.List;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;

/** What a saved file holds: a run, the round to open it at, and any words that go with it. */
public record Scenario(String title, Run run, long openAt, List<Caption> captions) {
    /** Sorts the captions by round, keeping the order of those that share one. */
    public Scenario {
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
        return new Scenario(title, newRun, newOpenAt, captions);
    }
}
