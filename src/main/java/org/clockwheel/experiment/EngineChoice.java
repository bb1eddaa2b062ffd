package org.clockwheel.experiment;

import java.util.Optional;
import org.clockwheel.protocol.Settings;
import org.clockwheel.simulation.Census;
import org.clockwheel.simulation.Memory;
import org.clockwheel.simulation.Setup;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;

/** How a sweep's trials are simulated. */
public enum EngineChoice {
    AGENTS,
    CENSUS,
    /** The census for a large population whose protocol allows it, and otherwise the agents. */
    AUTO;

    private static final long MOST_STORED_BY_CHOICE = 30_000;

    /** The engine for one setup, which is never {@link #AUTO}. Refuses a setup that it cannot run. */
    EngineChoice resolve(Setup setup) {
        long agents = setup.get(Settings.AGENTS);
        Optional<String> obstacle = Census.obstacle(setup);
        if (this == CENSUS || (this == AUTO && agents > MOST_STORED_BY_CHOICE && obstacle.isEmpty())) {
            Census.check(setup);
            return CENSUS;
        }
        if (agents > Settings.MOST_AGENTS) {
            throw new BadInputException(
                    Settings.AGENTS.key(),
                    "at most " + Words.count(Settings.MOST_AGENTS, "agent") + " can be stored"
                            + obstacle.map(reason -> ", and " + reason + "; use fewer")
                                    .orElse("; use the census engine"));
        }
        Memory.require(setup, 1);
        return AGENTS;
    }
}
