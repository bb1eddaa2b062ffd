package org.clockwheel.simulation.internal.measure;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * How the honest agents are divided over the values of a counter. The agents that hold one value are a camp.
 *
 * @param agents how many were counted
 * @param largest at most {@link #MOST_KEPT} camps with their exact sizes, the largest first
 */
public record Camps(long range, int agents, List<Camp> largest) {
    /** More than this could not be told apart on a ring. */
    public static final int MOST_KEPT = 64;

    /** A value, and how many agents hold it. */
    public record Camp(long value, int size) {}

    /** Keeps the largest of the camps that it is offered. */
    public static final class Keeper {
        private static final Comparator<Camp> SMALLEST_FIRST =
                Comparator.comparingInt(Camp::size).thenComparingLong(camp -> -camp.value());

        private final PriorityQueue<Camp> kept = new PriorityQueue<>(SMALLEST_FIRST);
        private int agents;

        public void offer(long value, int size) {
            agents += size;
            if (size > (kept.size() < MOST_KEPT ? 0 : kept.element().size())) {
                kept.add(new Camp(value, size));
                if (kept.size() > MOST_KEPT) {
                    kept.remove();
                }
            }
        }

        public Camps over(long range) {
            return new Camps(
                    range,
                    agents,
                    kept.stream().sorted(SMALLEST_FIRST.reversed()).toList());
        }
    }

    /** The camps among some agents' values. */
    public static Camps among(long[] values, long range) {
        long[] sorted = LongStream.of(values).sorted().toArray();
        Keeper keeper = new Keeper();
        int first = 0;
        for (int end = 1; end <= sorted.length; end++) {
            if (end == sorted.length || sorted[end] != sorted[first]) {
                keeper.offer(sorted[first], end - first);
                first = end;
            }
        }
        return keeper.over(range);
    }

    /** One camp of all the agents, or none if there are no agents. */
    public static Camps unanimous(long value, long range, int agents) {
        return new Camps(range, agents, agents == 0 ? List.of() : List.of(new Camp(value, agents)));
    }

    /** Puts this camp before those of its size, so that every picture settles a tie in the same way. */
    public Camps ledBy(Camp leader) {
        return leader.size() == 0
                ? this
                : new Camps(
                        range,
                        agents,
                        Stream.concat(
                                        Stream.of(leader),
                                        largest.stream().filter(camp -> camp.value() != leader.value()))
                                .limit(MOST_KEPT)
                                .toList());
    }

    public double shareOf(Camp camp) {
        return (double) camp.size() / agents;
    }

    /** How many agents are outside the largest camp. */
    public int dissenters() {
        return largest.isEmpty() ? 0 : agents - largest.get(0).size();
    }

    /** Whether every agent is in one of the camps that were kept. */
    public boolean isComplete() {
        return largest.stream().mapToInt(Camp::size).sum() == agents;
    }
}
