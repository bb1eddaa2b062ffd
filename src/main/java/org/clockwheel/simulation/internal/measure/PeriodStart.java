package org.clockwheel.simulation.internal.measure;

import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.clockwheel.simulation.internal.state.AgentStore;

/** Tells whether a period begins now on a clock that the agents agree on. */
public final class PeriodStart {
    /** Enough agents for their majority to know the time, where a few may be off. */
    private static final int MOST_ASKED = 31;

    private PeriodStart() {}

    public static boolean isNow(AgentStore agents, int allowedDissent) {
        // Liars keep a few clocks off for ever, so among them a majority's time has to do.
        int allowed = agents.byzantine() > 0 ? (agents.honest() - 1) / 2 : allowedDissent;
        IntToLongFunction times = agents.times();
        return Legality.candidate(agents, times, Math.min(allowed, MOST_ASKED / 2)) == 0
                && IntStream.range(0, agents.size())
                                .filter(agent -> agents.isHonest(agent) && times.applyAsLong(agent) != 0)
                                .limit(allowed + 1L)
                                .count()
                        <= allowed;
    }
}
