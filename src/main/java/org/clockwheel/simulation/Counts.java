package org.clockwheel.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Gauge;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.internal.measure.Camps;
import org.clockwheel.simulation.internal.measure.Tally;
import org.clockwheel.simulation.internal.state.AgentStore;
import org.jspecify.annotations.Nullable;

/** Counts the honest agents by their values, and counts again only what has changed. */
public final class Counts {

    /** The largest camp's size, and its first agent. */
    private record Camp(long version, int firstAgent, int size) {}

    private static final Camp UNCOUNTED = new Camp(-1, 0, 0);

    private final Protocol protocol;
    private final AgentStore population;
    private final Camp[] byRegister;

    /** By register, its counts as of its camp's version; null while all agents hold one value. */
    private final int[] @Nullable [] binsByRegister;

    /** The camps of a register whose values do not fit its bins, as of a count of its changes. */
    private record CountedCamps(long version, Camps camps) {}

    private final Map<Integer, CountedCamps> campsByRegister = new HashMap<>();
    private Camp byOutput = UNCOUNTED;

    Counts(AgentStore population) {
        protocol = population.protocol();
        this.population = population;
        byRegister = new Camp[protocol.registers().size()];
        binsByRegister = new int[byRegister.length][];
        Arrays.fill(byRegister, UNCOUNTED);
    }

    public Commonest commonest(Register register) {
        int index = register.index();
        long version = population.changes().of(register);
        if (byRegister[index].version() != version) {
            if (population.isUniform(register)) {
                byRegister[index] = new Camp(version, 0, population.honest());
                binsByRegister[index] = null;
            } else {
                Tally tally = Tally.ofRegister(population, register);
                byRegister[index] = largestCamp(version, tally, agent -> population.value(agent, register));
                binsByRegister[index] = tally.binned(register.range());
            }
        }
        return new Commonest(population.value(byRegister[index].firstAgent(), register), byRegister[index].size());
    }

    public Commonest commonestOutput() {
        IntToLongFunction outputs = population.outputs();
        long version = population.changes().ofOutputs();
        if (byOutput.version() != version) {
            byOutput = largestCamp(version, Tally.of(population, population::outputs, protocol.outputs()), outputs);
        }
        return new Commonest(outputs.applyAsLong(byOutput.firstAgent()), byOutput.size());
    }

    public static int binsFor(long range) {
        return Tally.binsFor(range);
    }

    public static int binOf(long value, long range) {
        return Tally.binOf(value, range);
    }

    /** How many hold the values in each bin of a register's range. */
    public int[] binned(Register register) {
        Commonest commonest = commonest(register);
        int[] bins = binsByRegister[register.index()];
        if (bins != null) {
            return bins.clone();
        }
        int[] peak = new int[binsFor(register.range())];
        peak[binOf(commonest.value(), register.range())] = commonest.count();
        return peak;
    }

    /** Internal. A register's largest camps, exact whatever its range, with the {@linkplain #commonest commonest} first. */
    public Camps camps(Register register) {
        Commonest commonest = commonest(register);
        long range = register.range();
        if (commonest.count() == population.honest()) {
            return Camps.unanimous(commonest.value(), range, commonest.count());
        }
        Camps.Camp leader = new Camps.Camp(commonest.value(), commonest.count());
        if (binsFor(range) == range) {
            int[] sizes = binned(register);
            Camps.Keeper keeper = new Camps.Keeper();
            IntStream.range(0, sizes.length).forEach(value -> keeper.offer(value, sizes[value]));
            return keeper.over(range).ledBy(leader);
        }
        // Only pictures ask for these, so the rounds between two pictures do not pay for them.
        long version = population.changes().of(register);
        CountedCamps known = campsByRegister.get(register.index());
        if (known == null || known.version() != version) {
            known = new CountedCamps(
                    version, Tally.ofRegister(population, register).camps(range).ledBy(leader));
            campsByRegister.put(register.index(), known);
        }
        return known.camps();
    }

    public int count(Gauge gauge) {
        return binned(gauge.register())[(int) gauge.value()];
    }

    private Camp largestCamp(long version, Tally tally, IntToLongFunction values) {
        int size = tally.largestSize();
        int agent = 0;
        while (size > 0 && !(population.isHonest(agent) && tally.sizeOf(values.applyAsLong(agent)) == size)) {
            agent++;
        }
        return new Camp(version, agent, size);
    }
}
