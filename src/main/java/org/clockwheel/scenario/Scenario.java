package org.clockwheel.scenario;

import java.util.Comparator;
import java.util.List;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;

/**
 * What a saved file holds: a run, the round to open it at, and any words that go with it.
 *
 * @param race the other setups that run beside it. They are given its number of agents and its seed
 */
public record Scenario(String title, Run run, long openAt, List<Caption> captions, List<Setup> race) {
    public Scenario(String title, Run run, long openAt, List<Caption> captions) {
        this(title, run, openAt, captions, List.of());
    }

    /** Plain captions are sorted by round, keeping the order of those that share one. If any is more, all keep their order. */
    public Scenario {
        Scene own = new Scene(run, race);
        race = own.race();
        captions = captions.stream()
                .map(caption -> caption.with(caption.scene().filter(scene -> !scene.equals(own)), caption.direction()))
                .toList();
        if (captions.stream().allMatch(Caption::isPlain)) {
            captions = captions.stream()
                    .sorted(Comparator.comparingLong(Caption::round))
                    .toList();
        }
    }

    public Scene scene() {
        return new Scene(run, race);
    }

    public Scene sceneOf(Caption caption) {
        return caption.scene().orElseGet(this::scene);
    }

    /** Whether any caption directs the stage. Then their order leads, and not the rounds. */
    public boolean isDirected() {
        return !captions.stream().allMatch(Caption::isPlain);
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
