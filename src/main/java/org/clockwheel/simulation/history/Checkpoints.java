package org.clockwheel.simulation.history;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.clockwheel.simulation.Population;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;

/** Evenly spaced saved rounds within a memory budget. When it is full, every other one goes and the spacing doubles. */
final class Checkpoints {
    static final long BUDGET_BYTES = 128L << 20;
    private static final int MOST_KEPT = 2048;
    private static final int FIRST_SPACING = 16;

    /** A saved round with its measurements. */
    record Checkpoint(Simulation.Saved saved, Reading reading) {}

    private final NavigableMap<Long, Checkpoint> byRound = new TreeMap<>();
    private final long capacity;
    private long spacing = FIRST_SPACING;

    Checkpoints(Setup setup) {
        long budget = Math.min(BUDGET_BYTES, Runtime.getRuntime().maxMemory() / 4);
        capacity = Math.min(MOST_KEPT, budget / (setup.agents() * Population.bytesPerAgent(setup.protocol())));
    }

    void offer(Simulation simulation, Reading reading) {
        long round = simulation.round();
        if (capacity == 0 || round % spacing != 0 || round == 0 || byRound.containsKey(round)) {
            return;
        }
        while (byRound.size() >= capacity) {
            spacing *= 2;
            byRound.keySet().removeIf(kept -> kept % spacing != 0);
            if (round % spacing != 0) {
                return;
            }
        }
        byRound.put(round, new Checkpoint(simulation.save(), reading));
    }

    Optional<Checkpoint> latestBefore(long round) {
        return Optional.ofNullable(byRound.lowerEntry(round)).map(Map.Entry::getValue);
    }

    void dropFrom(long round) {
        byRound.tailMap(round, true).clear();
        spacing = byRound.isEmpty() ? FIRST_SPACING : spacing;
    }

    int size() {
        return byRound.size();
    }
}
