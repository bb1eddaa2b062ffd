package org.clockwheel.check;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Numbers the ways to put some agents into some states. A way is known by how many agents are in each state but the
 * last, so the ways for fewer agents come first and keep their numbers. With two states, the number is the first count.
 */
final class Multisets {
    final int agents;
    final int states;
    private final List<int[]> counts = new ArrayList<>();

    /** By state, then by way: the way with one more agent in that state. */
    final int[][] adding;

    Multisets(int agents, int states) {
        this.agents = agents;
        this.states = states;
        adding = new int[states][(int) count(agents, states)];
        Map<IntBuffer, Integer> numbers = new HashMap<>();
        counts.add(new int[states - 1]);
        for (int way = 0; way < counts.size() && IntStream.of(counts.get(way)).sum() < agents; way++) {
            for (int state = 0; state < states - 1; state++) {
                int[] more = counts.get(way).clone();
                more[state]++;
                adding[state][way] = numbers.computeIfAbsent(IntBuffer.wrap(more), fresh -> {
                    counts.add(more);
                    return counts.size() - 1;
                });
            }
        }
        Arrays.setAll(adding[states - 1], way -> way);
    }

    /** How many ways there are, or infinity if it is more than anyone could list. */
    static double count(long agents, double states) {
        double ways = 1;
        for (long factor = 1; factor <= Math.min((double) agents, states - 1) && ways < 1e15; factor++) {
            ways *= (agents + states - factor) / factor;
        }
        return ways < 1e15 ? Math.rint(ways) : Double.POSITIVE_INFINITY;
    }

    int size() {
        return counts.size();
    }

    /** How many agents are in each state. */
    int[] countsOf(int way) {
        int[] all = Arrays.copyOf(counts.get(way), states);
        all[states - 1] = agents - IntStream.of(all).sum();
        return all;
    }
}
