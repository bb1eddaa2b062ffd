package org.clockwheel.simulation.internal.measure;

import java.util.OptionalLong;
import java.util.function.IntToLongFunction;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Source;
import org.clockwheel.protocol.Sources;
import org.clockwheel.simulation.internal.state.AgentStore;

/** Judges a configuration: do the honest agents output one value, and is it the sources' bit? */
public final class Legality {
    private final AgentStore agents;
    private final Protocol protocol;
    private final boolean isClock;

    /** The count of output changes at the last scan, or −1 if nothing is known. */
    private long changesAtScan = -1;

    private int dissentAtScan;
    private OptionalLong agreed = OptionalLong.empty();

    /** Whoever disagreed last is likely to disagree again, so the search for dissent starts there. */
    private int suspect;

    public Legality(AgentStore agents) {
        this.agents = agents;
        protocol = agents.protocol();
        isClock = protocol.goal() == Goal.CLOCK;
    }

    public static Sources honestSources(AgentStore agents) {
        long[] counts = new long[3];
        for (Register input : agents.protocol().registersIn(Register.Role.INPUT)) {
            for (int agent = 0; agent < agents.size(); agent++) {
                long source = agents.value(agent, input);
                if (source != Source.NONE && agents.isHonest(agent)) {
                    counts[(int) source]++;
                }
            }
        }
        return new Sources(counts[(int) Source.of(1)], counts[(int) Source.of(0)]);
    }

    /** How many honest agents may disagree. The nudge keeps 0.29 × 100 from rounding down to 28. */
    public static long allowedDissent(double tolerance, long honest) {
        return (long) (tolerance * honest + 1e-7);
    }

    /** For when the next call is not about the round after the last, or the sources or liars have changed. */
    public void forget() {
        changesAtScan = -1;
    }

    /** The output that makes the configuration legal, if one does. It must be asked once in every round. */
    public OptionalLong agreedOutput(Sources sources, int allowedDissent) {
        long changes = agents.changes().ofOutputs() - changesAtScan;
        // Too few outputs have changed to overturn the last scan.
        if (changesAtScan >= 0 && (changes == 0 || dissentAtScan + changes <= allowedDissent)) {
            agreed = isClock && agreed.isPresent()
                    ? OptionalLong.of((agreed.getAsLong() + 1) % protocol.outputs())
                    : agreed;
        } else {
            changesAtScan = agents.changes().ofOutputs();
            agreed = scan(sources, allowedDissent);
        }
        return agreed;
    }

    private OptionalLong scan(Sources sources, int allowed) {
        IntToLongFunction outputs = agents.outputs();
        long expected = sources.majority().orElseGet(() -> candidate(agents, outputs, allowed));
        int dissent = agents.honest() == 0 ? allowed + 1 : 0;
        int agent = suspect;
        for (int asked = 0; asked < agents.size() && dissent <= allowed; asked++) {
            if (agents.isHonest(agent) && outputs.applyAsLong(agent) != expected) {
                suspect = dissent++ == 0 ? agent : suspect;
            }
            agent = agent + 1 == agents.size() ? 0 : agent + 1;
        }
        dissentAtScan = dissent;
        return dissent <= allowed ? OptionalLong.of(expected) : OptionalLong.empty();
    }

    /** If all but d agents agree, their value is the majority among any 2d + 1: Boyer and Moore's vote finds it. */
    static long candidate(AgentStore agents, IntToLongFunction outputs, int allowedDissent) {
        long candidate = 0;
        int lead = 0;
        int toAsk = 2 * allowedDissent + 1;
        for (int agent = 0; agent < agents.size() && toAsk > 0; agent++) {
            if (agents.isHonest(agent)) {
                long output = outputs.applyAsLong(agent);
                candidate = lead == 0 ? output : candidate;
                lead += output == candidate ? 1 : -1;
                toAsk--;
            }
        }
        return candidate;
    }
}
