package org.clockwheel.simulation.internal.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.clockwheel.text.BadInputException;
import org.jspecify.annotations.Nullable;

/** The two sides of a cut. All agents stand in one row, by their numbers within each side, with side 0 first. */
public final class Sides {
    private final int agents;
    private final int firstSize;

    /** Both are empty if the row is in the agents' own order, which spares a look-up for each pull. */
    private final int[] row;

    private final BitSet second;

    private Sides(int agents, int firstSize, int[] row, BitSet second) {
        this.agents = agents;
        this.firstSize = firstSize;
        this.row = row;
        this.second = second;
    }

    static Sides halves(int agents) {
        return new Sides(agents, agents / 2, new int[0], new BitSet());
    }

    /** Those that are struck are side 0. */
    static Sides of(BitSet struck, int agents) {
        int size = struck.cardinality();
        requireBoth(size, agents);
        if (struck.length() == size) {
            return new Sides(agents, size, new int[0], new BitSet());
        }
        BitSet others = (BitSet) struck.clone();
        others.flip(0, agents);
        return new Sides(
                agents, size, IntStream.concat(struck.stream(), others.stream()).toArray(), others);
    }

    public static void requireBoth(long struck, long agents) {
        if (struck == 0 || struck == agents) {
            throw new BadInputException(
                    "do",
                    "this cut has " + (struck == 0 ? "no agent" : "all agents")
                            + " on its side, so one side is empty; give it some of them, such as a share of 0.5");
        }
    }

    public int size(int side) {
        return side == 0 ? firstSize : agents - firstSize;
    }

    public int sideOf(int agent) {
        return (row.length == 0 ? agent >= firstSize : second.get(agent)) ? 1 : 0;
    }

    /** Where a side begins in the row. */
    public int start(int side) {
        return side * firstSize;
    }

    public int agentAt(int place) {
        return row.length == 0 ? place : row[place];
    }

    /** How many of its side come before an agent. */
    public int rankOf(int agent) {
        int start = start(sideOf(agent));
        return (row.length == 0 ? agent : Arrays.binarySearch(row, start, start + size(sideOf(agent)), agent)) - start;
    }

    int[] row() {
        return row;
    }

    /** For each of some agents, all ones if it is on side 1. */
    void masks(int firstAgent, int count, long[] masks) {
        if (row.length == 0) {
            int split = Math.max(0, Math.min(count, firstSize - firstAgent));
            Arrays.fill(masks, 0, split, 0);
            Arrays.fill(masks, split, count, -1);
            return;
        }
        long[] words = Arrays.copyOf(second.get(firstAgent, firstAgent + count).toLongArray(), count / Long.SIZE + 1);
        for (int at = 0; at < count; at++) {
            masks[at] = -((words[at >>> 6] >>> at) & 1);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Sides sides
                && agents == sides.agents
                && firstSize == sides.firstSize
                && second.equals(sides.second);
    }

    @Override
    public int hashCode() {
        return Objects.hash(agents, firstSize);
    }
}
