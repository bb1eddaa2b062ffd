package org.clockwheel.simulation;

import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.internal.adversary.Victims;
import org.clockwheel.simulation.internal.engine.Engine;
import org.clockwheel.simulation.internal.state.AgentStore;
import org.clockwheel.simulation.internal.state.Digests;
import org.jspecify.annotations.Nullable;

/** Every agent's registers, and which agents are Byzantine, for reading. */
public final class Population {
    private final AgentStore agents;

    /** For a saved population, what its engine knew about it. */
    private final Engine.@Nullable Notes notes;

    /** For a saved population, whom the latest faults had struck. */
    private final Victims victims;

    private final Interference interference;

    Population(AgentStore agents, Engine.@Nullable Notes notes, Victims victims, Interference interference) {
        this.interference = interference;
        this.victims = victims;
        this.agents = agents;
        this.notes = notes;
    }

    public static long bytesPerAgent(Description protocol) {
        return AgentStore.bytesPerAgent(protocol);
    }

    public int size() {
        return agents.size();
    }

    public int byzantine() {
        return agents.byzantine();
    }

    public int honest() {
        return agents.honest();
    }

    public boolean isHonest(int agent) {
        return agents.isHonest(agent);
    }

    public Optional<Strategy> strategy(int agent) {
        return agents.lieOf(agent).map(lie -> Strategy.valueOf(lie.name()));
    }

    public long value(int agent, Register register) {
        return agents.value(agent, register);
    }

    /** Each agent's output, by index. For one thread only. */
    public IntToLongFunction outputs() {
        return agents.outputs();
    }

    /** Each agent's time in its rule's schedule, by index. For one thread only. */
    public IntToLongFunction times() {
        return agents.times();
    }

    /** The start of a SHA-256 over every register of every agent. It does not depend on how they are stored. */
    public String digest() {
        return Digests.of(agents);
    }

    AgentStore store() {
        return agents;
    }

    /** What was in force when it was saved. A cut cannot be told from the faults alone. */
    Interference interference() {
        return interference;
    }

    Victims victims() {
        return victims;
    }

    Engine.Notes notes() {
        return Objects.requireNonNull(notes, "only a population that save() gave can be restored");
    }
}
