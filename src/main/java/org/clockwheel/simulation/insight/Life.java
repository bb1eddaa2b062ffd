package org.clockwheel.simulation.insight;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.history.Reading;

/** One agent's standing in the rounds that have been seen, in bounded memory. */
final class Life {
    private static final int MOST_CHANGES = 4096;

    private final int agent;

    /** By the round from which they hold, as {@link Norm#departuresOf} gives them. */
    private final NavigableMap<Long, Long> departures = new TreeMap<>();

    private final NavigableSet<Long> struck = new TreeSet<>();
    private long last = -1;

    Life(int agent) {
        this.agent = agent;
    }

    int agent() {
        return agent;
    }

    /** A round that does not join those on record starts the record afresh, so that nothing is made up between them. */
    void see(Simulation simulation, Reading reading) {
        long round = reading.round();
        dropFrom(departures.isEmpty() || round > last + 1 ? 0 : round);
        long now = new Norm(simulation, reading).departuresOf(agent);
        if (departures.isEmpty() || departures.lastEntry().getValue() != now) {
            departures.put(round, now);
        }
        if (simulation.victims().round() == round && simulation.victims().includes(agent)) {
            struck.add(round);
        }
        last = round;
        if (departures.size() > MOST_CHANGES) {
            departures.pollFirstEntry();
        }
    }

    /** Whether this round comes next, or has no record at all to join. */
    boolean awaits(long round) {
        return departures.isEmpty() || round == last + 1;
    }

    void dropFrom(long round) {
        departures.tailMap(round, true).clear();
        struck.tailSet(round, true).clear();
        last = Math.min(last, round - 1);
    }

    /** Where its standing changed in this very round without a fault, as a mask. */
    long changeAt(long round) {
        Long now = departures.get(round);
        Map.Entry<Long, Long> before = departures.lowerEntry(round);
        return now == null || before == null || struck.contains(round) ? 0 : now ^ before.getValue();
    }

    List<Followed.Stretch> stretches() {
        List<Followed.Stretch> stretches = new ArrayList<>();
        departures.forEach((first, off) -> stretches.add(new Followed.Stretch(
                first, Objects.requireNonNullElse(departures.higherKey(first), last + 1) - 1, off == 0)));
        return List.copyOf(stretches);
    }

    List<Long> struckAt() {
        return List.copyOf(struck);
    }
}
