package org.clockwheel.simulation.history;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.clockwheel.simulation.Population;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;

/**
 * Saved rounds within a memory budget. Most are evenly spaced, so that any round is near one. When those lie far apart,
 * a few more crowd behind the present, so that a step back is short however long the run.
 */
final class Checkpoints {
    static final long BUDGET_BYTES = 128L << 20;

    /** A large population may go past the budget for this many, if the heap has room. */
    private static final int FEWEST_KEPT = 16;

    /** A plane takes room however few agents it has. */
    private static final int LEAST_COUNTED_AGENTS = 512;

    private static final int MOST_KEPT = 2048;
    private static final int MOST_RECENT = 8;
    private static final int FIRST_SPACING = 8;

    /** The messages and times that the engine saves with the registers. */
    private static final int NOTES_BYTES_PER_AGENT = 12;

    /** About how many agents' rounds can be replayed in the blink of an eye. */
    private static final long QUICK_REPLAY = 1 << 23;

    /** A saved round with its measurements. */
    record Checkpoint(Simulation.Saved saved, Reading reading) {}

    private final NavigableMap<Long, Checkpoint> even = new TreeMap<>();
    private final NavigableMap<Long, Checkpoint> recent = new TreeMap<>();
    private final long evenCapacity;
    private final long recentCapacity;
    private final long recentSpacing;
    private long spacing = FIRST_SPACING;

    Checkpoints(Setup setup) {
        long each = Math.max(LEAST_COUNTED_AGENTS, setup.agents())
                * (Population.bytesPerAgent(setup.protocol()) + NOTES_BYTES_PER_AGENT);
        long budget = Math.min(
                Math.max(BUDGET_BYTES, FEWEST_KEPT * each), Runtime.getRuntime().maxMemory() / 4);
        long capacity = Math.min(MOST_KEPT, budget / each);
        recentCapacity = Math.min(MOST_RECENT, capacity / 2);
        evenCapacity = capacity - recentCapacity;
        recentSpacing = Math.max(FIRST_SPACING, Long.highestOneBit(QUICK_REPLAY / setup.agents()));
    }

    void offer(Simulation simulation, Reading reading) {
        long round = simulation.round();
        if (evenCapacity == 0 || round % FIRST_SPACING != 0 || round == 0 || even.containsKey(round)) {
            return;
        }
        // When the even ones are full, every other one goes and the spacing doubles.
        while (round % spacing == 0 && even.size() >= evenCapacity) {
            spacing *= 2;
            even.keySet().removeIf(kept -> kept % spacing != 0);
        }
        boolean isEven = round % spacing == 0;
        if (isEven || (recentCapacity > 0 && round % recentSpacing == 0)) {
            Checkpoint checkpoint =
                    recent.containsKey(round) ? recent.get(round) : new Checkpoint(simulation.save(), reading);
            if (isEven) {
                even.put(round, checkpoint);
            }
            if (recentCapacity > 0 && round % recentSpacing == 0) {
                recent.put(round, checkpoint);
                thinRecent(round);
            }
        }
    }

    /** Drops the one whose loss leaves the smallest gap for its distance from the present. */
    private void thinRecent(long present) {
        if (recent.size() > recentCapacity) {
            recent.remove(Collections.min(
                    recent.keySet(),
                    Comparator.comparingDouble(round -> round == present
                            ? Double.POSITIVE_INFINITY
                            : round > present
                                    ? -round
                                    : (double) (recent.higherKey(round) - roundBefore(round)) / (present - round))));
        }
    }

    /** The latest saved round before this one, or 0. */
    long roundBefore(long round) {
        return latestBefore(round).map(checkpoint -> checkpoint.saved().round()).orElse(0L);
    }

    Optional<Checkpoint> latestBefore(long round) {
        return Stream.of(even, recent)
                .flatMap(saved -> Stream.ofNullable(saved.lowerEntry(round)))
                .max(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue);
    }

    void dropFrom(long round) {
        even.tailMap(round, true).clear();
        recent.tailMap(round, true).clear();
        spacing = even.isEmpty() ? FIRST_SPACING : spacing;
    }

    int size() {
        return even.size() + recent.size();
    }
}
