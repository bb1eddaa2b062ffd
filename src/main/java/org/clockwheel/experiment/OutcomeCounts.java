package org.clockwheel.experiment;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A point's trials, kept only as how often each outcome occurred, which is all that statistics and charts need. Its
 * size follows the number of different outcomes, not of trials. The trials that it lists have no number or seed.
 */
final class OutcomeCounts {
    /** Finer than any chart can show. */
    private static final double AGREEMENT_STEPS = 10_000;

    private final Map<Trial, Integer> counts = new HashMap<>();

    synchronized void add(Trial trial) {
        double agreement = Math.floor(trial.agreement() * AGREEMENT_STEPS + 1e-6) / AGREEMENT_STEPS;
        counts.merge(new Trial(0, 0, trial.rounds(), trial.stabilizedAt(), agreement), 1, Integer::sum);
    }

    synchronized List<Trial> trials() {
        NavigableMap<Integer, Trial> byFirstPlace = new TreeMap<>();
        int places = 0;
        for (Map.Entry<Trial, Integer> outcome : counts.entrySet()) {
            byFirstPlace.put(places, outcome.getKey());
            places += outcome.getValue();
        }
        int size = places;
        return new AbstractList<>() {
            @Override
            public Trial get(int index) {
                return byFirstPlace.floorEntry(Objects.checkIndex(index, size)).getValue();
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
