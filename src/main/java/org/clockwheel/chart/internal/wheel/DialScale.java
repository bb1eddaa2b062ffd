package org.clockwheel.chart.internal.wheel;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Where each value lies round a ring. Values are counted from the ring's top value, and follow one another clockwise.
 * A value that a large camp holds gets a wider slot, so that camps never cover each other, however close their values.
 */
final class DialScale {

    /** The values that nobody holds keep at least this share of the turn. */
    private static final double LEAST_FOR_THE_REST = 0.08;

    private final long range;
    private final double start;
    private final double plainSlot;
    private final NavigableMap<Long, Double> wideSlots = new TreeMap<>();

    /**
     * Shares the turn out.
     *
     * @param needs the angle that each camp needs, by its offset from the top value
     * @param gap the angle that is kept free at the top. With none, the top value is centred there
     */
    DialScale(long range, Map<Long, Double> needs, double gap) {
        this.range = range;
        double room = Band.TURN - gap;
        double needed = needs.values().stream().mapToDouble(Double::doubleValue).sum();
        double squeeze = Math.min(1, room * (needs.size() < range ? 1 - LEAST_FOR_THE_REST : 1) / needed);
        double slot = room / (double) range;
        for (Map.Entry<Long, Double> need : needs.entrySet().stream()
                .sorted(Map.Entry.<Long, Double>comparingByValue().reversed())
                .toList()) {
            if (squeeze * need.getValue() > slot && wideSlots.size() + 1 < range) {
                wideSlots.put(need.getKey(), squeeze * need.getValue());
                room -= squeeze * need.getValue();
                slot = room / (double) (range - wideSlots.size());
            }
        }
        plainSlot = slot;
        start = gap > 0 ? gap / 2 : -slot(0) / 2;
    }

    /** An ordinary clock face. */
    static DialScale even(long range) {
        return new DialScale(range, Map.of(), 0);
    }

    long range() {
        return range;
    }

    double slot(long offset) {
        return wideSlots.getOrDefault(offset, plainSlot);
    }

    private double edge(long offset) {
        double edge = start + (double) offset * plainSlot;
        for (double wide : wideSlots.headMap(offset).values()) {
            edge += wide - plainSlot;
        }
        return edge;
    }

    double angleOf(long offset) {
        return edge(offset) + slot(offset) / 2;
    }

    long offsetAt(double angle) {
        double sought = angle - Band.TURN * Math.floor((angle - Math.min(0, start)) / Band.TURN);
        long low = 0;
        long high = range - 1;
        while (low < high) {
            long middle = (low + high + 1) / 2;
            if (edge(middle) <= sought) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
