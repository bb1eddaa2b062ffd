package org.clockwheel.check;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/** Finds the chance of each way in which some agents end up, when each moves on its own. It belongs to one thread. */
final class OutcomeChances {
    /** So many agents that each go to every state with the same chances. */
    record Group(int agents, DoubleBuffer chances) {}

    private final Multisets ways;
    private double[] chances;
    private double[] next;

    /** Only the ways from {@link #low} up to, but not including, {@link #end} can have a chance. */
    int low;

    int end;
    private long work;

    OutcomeChances(Multisets ways) {
        this.ways = ways;
        chances = new double[ways.size()];
        next = new double[ways.size()];
    }

    double chanceOf(int way) {
        return chances[way];
    }

    /**
     * Works out the chances for these groups, and returns the work that it took.
     *
     * @param floor chances below this are dropped. At 0, only what is possible is worked out, as any positive number
     */
    long compute(List<Group> groups, double floor) {
        Arrays.fill(chances, low, end, 0);
        chances[0] = 1;
        low = 0;
        end = 1;
        work = 0;
        for (Group group : groups) {
            double[] each = group.chances().array();
            if (ways.states == 2) {
                addBinomial(group.agents(), each[0], each[1], floor);
            } else {
                int[] targets = IntStream.range(0, each.length)
                        .filter(state -> each[state] > 0)
                        .toArray();
                double[] weights = IntStream.of(targets)
                        .mapToDouble(state -> floor == 0 ? 1 : each[state])
                        .toArray();
                int[][] moves = IntStream.of(targets)
                        .mapToObj(state -> ways.adding[state])
                        .toArray(int[][]::new);
                for (int agent = 0; agent < group.agents() && ways.states > 1; agent++) {
                    addOne(moves, weights, floor);
                }
            }
        }
        return work;
    }

    private void addOne(int[][] moves, double[] weights, double floor) {
        double[] from = chances;
        double[] to = next;
        int highest = 0;
        int lowest = end;
        long moved = 0;
        for (int way = low; way < end; way++) {
            double chance = from[way];
            if (chance > floor) {
                for (int target = 0; target < moves.length; target++) {
                    int longer = moves[target][way];
                    to[longer] += chance * weights[target];
                    highest = Math.max(highest, longer);
                }
                lowest = Math.min(lowest, way);
                moved++;
            }
        }
        work += (end - low) / 2 + moved * moves.length;
        swap(lowest, highest + 1);
    }

    /** With two states there may be thousands of agents, so a whole group is added at once. */
    private void addBinomial(int agents, double first, double second, double floor) {
        int fewest = second > 0 ? 0 : agents;
        int most = first > 0 ? agents : 0;
        if (floor == 0) {
            Arrays.fill(next, low + fewest, end + most, 1);
            work += (long) end + most - low - fewest;
            swap(low + fewest, end + most);
            return;
        }
        double[] binomial = new double[agents + 1];
        double share = first / (first + second);
        int mode = Math.max(fewest, Math.min(most, (int) ((agents + 1) * share)));
        binomial[mode] =
                fewest == most ? 1 : BinomialDistribution.of(agents, share).probability(mode);
        int from = mode;
        int to = mode;
        for (; from > fewest && binomial[from] > floor; from--) {
            binomial[from - 1] = binomial[from] * from / (agents - from + 1) * second / first;
        }
        for (; to < most && binomial[to] > floor; to++) {
            binomial[to + 1] = binomial[to] * (agents - to) / (to + 1) * first / second;
        }
        for (int way = low; way < end; way++) {
            double chance = chances[way];
            for (int joining = from; joining <= to; joining++) {
                next[way + joining] += chance * binomial[joining];
            }
        }
        work += (long) (end - low) * (to - from + 1) / 2 + agents / 8;
        swap(low + from, end + to);
    }

    private void swap(int newLow, int newEnd) {
        Arrays.fill(chances, low, end, 0);
        double[] empty = chances;
        chances = next;
        next = empty;
        low = Math.min(newLow, newEnd);
        end = newEnd;
    }
}
