package org.clockwheel.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.clockwheel.protocol.Gauge;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;

/** Counts the honest agents by their values, and counts again only what has changed. */
public final class Counts {
    private static final int ALWAYS_TALLIED = 4096;

    /** So many agents, of whom this one is the first. */
    private record Camp(long version, int firstAgent, int size) {}

    private static final Camp UNCOUNTED = new Camp(-1, 0, 0);

    private final Protocol protocol;
    private final Population population;
    private final Camp[] byRegister;
    private final Map<Gauge, Camp> byGauge = new HashMap<>();
    private Camp byOutput = UNCOUNTED;

    Counts(Protocol protocol, Population population) {
        this.protocol = protocol;
        this.population = population;
        byRegister = new Camp[protocol.registers().size()];
        Arrays.fill(byRegister, UNCOUNTED);
    }

    public Commonest commonest(Register register) {
        long version = population.changes().of(register);
        if (byRegister[register.index()].version() != version) {
            byRegister[register.index()] = population.isUniform(register)
                    ? new Camp(version, 0, population.honest())
                    : largestCamp(version, agent -> population.value(agent, register), register.range());
        }
        Camp camp = byRegister[register.index()];
        return new Commonest(population.value(camp.firstAgent(), register), camp.size());
    }

    public Commonest commonestOutput() {
        IntToLongFunction outputs = population.outputs();
        if (byOutput.version() != population.changes().ofOutputs()) {
            byOutput = largestCamp(population.changes().ofOutputs(), outputs, protocol.outputs());
        }
        return new Commonest(outputs.applyAsLong(byOutput.firstAgent()), byOutput.size());
    }

    public int count(Gauge gauge) {
        long version = population.changes().of(gauge.register());
        Camp camp = byGauge.getOrDefault(gauge, UNCOUNTED);
        if (camp.version() != version) {
            int size = 0;
            for (int agent = 0; agent < population.size(); agent++) {
                size += population.isHonest(agent) && population.value(agent, gauge.register()) == gauge.value()
                        ? 1
                        : 0;
            }
            camp = new Camp(version, 0, size);
            byGauge.put(gauge, camp);
        }
        return camp.size();
    }

    /** Small ranges are tallied by value, and large ones in an open hash table. */
    private Camp largestCamp(long version, IntToLongFunction values, long range) {
        boolean direct = range <= Math.max(ALWAYS_TALLIED, 2L * population.size());
        int slots = direct ? (int) range : Integer.highestOneBit(population.size()) * 4;
        int[] sizes = new int[slots];
        int[] firsts = new int[slots];
        int[] keys = new int[direct ? 0 : slots];
        for (int agent = population.size() - 1; agent >= 0; agent--) {
            if (population.isHonest(agent)) {
                int value = (int) values.applyAsLong(agent);
                int slot = direct ? value : slotOf(value, keys, sizes);
                sizes[slot]++;
                firsts[slot] = agent;
            }
        }
        int best = 0;
        for (int slot = 1; slot < slots; slot++) {
            best = sizes[slot] > sizes[best] || (sizes[slot] == sizes[best] && firsts[slot] < firsts[best])
                    ? slot
                    : best;
        }
        return new Camp(version, firsts[best], sizes[best]);
    }

    private static int slotOf(int value, int[] keys, int[] sizes) {
        int slot = (int) Dice.mix(value) & (keys.length - 1);
        while (sizes[slot] > 0 && keys[slot] != value) {
            slot = (slot + 1) & (keys.length - 1);
        }
        keys[slot] = value;
        return slot;
    }
}
