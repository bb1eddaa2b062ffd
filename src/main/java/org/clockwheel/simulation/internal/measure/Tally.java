package org.clockwheel.simulation.internal.measure;

import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.internal.random.SplitMix;
import org.clockwheel.simulation.internal.state.AgentStore;
import org.clockwheel.simulation.internal.state.Lie;
import org.clockwheel.simulation.internal.state.Parallel;
import org.clockwheel.simulation.internal.state.PlaneSorter;

/** How many honest agents hold each value of a register, or each output. */
public final class Tally {
    /** Counts are shown in at most this many bins, which is as many as can be told apart on a ring. */
    private static final int MOST_BINS = 64;

    private static final int ALWAYS_DIRECT = 4096;
    private static final int WAYS = 4;
    private static final int MOST_SORTED_BY_PLANES = 64;

    private final int[] sizes;

    /** Each slot's value, in an open hash table. Empty if the range is small, and each value is its own slot. */
    private final int[] keys;

    private Tally(int slots, boolean direct) {
        sizes = new int[slots];
        keys = new int[direct ? 0 : slots];
    }

    public static Tally ofRegister(AgentStore population, Register register) {
        if (!population.isPacked(register) && register.range() <= MOST_SORTED_BY_PLANES) {
            Tally tally = new Tally((int) register.range(), true);
            PlaneSorter sorter = new PlaneSorter(population.planes(register), population.honestAgents());
            for (int value = sorter.first(population.honestAgents());
                    value != PlaneSorter.DONE;
                    value = sorter.next()) {
                tally.sizes[value] = sorter.holders().count();
            }
            return tally;
        }
        if (!population.isPacked(register) || register.range() > Math.min(ALWAYS_DIRECT, population.size() / WAYS)) {
            return of(population, () -> agent -> population.value(agent, register), register.range());
        }
        long[] column = population.column(register);
        int shift = register.shift();
        long mask = register.mask();
        Tally tally = summed(population, (int) register.range(), (sizes, first, end) -> {
            // Neighbours that agree would otherwise wait for each other's increment.
            int[] apart = new int[WAYS * sizes.length];
            for (int agent = first; agent < end; agent++) {
                apart[WAYS * (int) ((column[agent] >>> shift) & mask) + (agent & (WAYS - 1))]++;
            }
            for (int at = 0; at < apart.length; at++) {
                sizes[at / WAYS] += apart[at];
            }
        });
        for (Lie lie : Lie.values()) {
            population.liars(lie).forEach(agent -> tally.sizes[(int) population.value(agent, register)]--);
        }
        return tally;
    }

    /** Each thread asks for a reader of its own. */
    public static Tally of(AgentStore population, Supplier<IntToLongFunction> readers, long range) {
        if (range <= Math.min(ALWAYS_DIRECT, 8L * population.size())) {
            return summed(population, (int) range, (sizes, first, end) -> {
                IntToLongFunction values = readers.get();
                for (int agent = first; agent < end; agent++) {
                    sizes[(int) values.applyAsLong(agent)] += population.isHonest(agent) ? 1 : 0;
                }
            });
        }
        boolean direct = range <= 2L * population.size();
        Tally tally = new Tally(
                direct ? (int) range : Integer.highestOneBit(population.size() + population.size() / 4) * 2, direct);
        IntToLongFunction values = readers.get();
        for (int agent = 0; agent < population.size(); agent++) {
            if (population.isHonest(agent)) {
                tally.add((int) values.applyAsLong(agent));
            }
        }
        return tally;
    }

    private interface Counter {
        void count(int[] sizes, int first, int end);
    }

    private static Tally summed(AgentStore population, int range, Counter counter) {
        Tally tally = new Tally(range, true);
        Parallel.run(population.size(), (first, end) -> {
            int[] part = new int[range];
            counter.count(part, first, end);
            synchronized (tally) {
                for (int value = 0; value < range; value++) {
                    tally.sizes[value] += part[value];
                }
            }
        });
        return tally;
    }

    private void add(int value) {
        int slot = slotOf(value);
        sizes[slot]++;
        if (keys.length > 0) {
            keys[slot] = value;
        }
    }

    private int slotOf(int value) {
        if (keys.length == 0) {
            return value;
        }
        int slot = (int) SplitMix.mix(value) & (keys.length - 1);
        while (sizes[slot] > 0 && keys[slot] != value) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }

    public int sizeOf(long value) {
        return sizes[slotOf((int) value)];
    }

    public int largestSize() {
        int largest = 0;
        for (int size : sizes) {
            largest = Math.max(largest, size);
        }
        return largest;
    }

    /** The counts in each bin of the range. */
    public int[] binned(long range) {
        int[] counts = new int[binsFor(range)];
        for (int slot = 0; slot < sizes.length; slot++) {
            if (sizes[slot] > 0) {
                counts[binOf(valueIn(slot), range)] += sizes[slot];
            }
        }
        return counts;
    }

    public Camps camps(long range) {
        Camps.Keeper keeper = new Camps.Keeper();
        for (int slot = 0; slot < sizes.length; slot++) {
            keeper.offer(valueIn(slot), sizes[slot]);
        }
        return keeper.over(range);
    }

    private long valueIn(int slot) {
        return keys.length == 0 ? slot : Integer.toUnsignedLong(keys[slot]);
    }

    public static int binsFor(long range) {
        return (int) Math.min(range, MOST_BINS);
    }

    public static int binOf(long value, long range) {
        return (int) (value * binsFor(range) / range);
    }
}
