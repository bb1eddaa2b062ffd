package org.clockwheel.protocol.rules;

import java.util.Optional;
import org.clockwheel.text.Words;

/** How long a bit needs to reach everyone, when each agent catches it from either of two pulls. */
final class Epidemic {
    private Epidemic() {}

    /** The rounds after which less than half an agent is expected to be left out. */
    static int rounds(long agents, long sources) {
        int rounds = 0;
        double logOfShareLeft = Math.log1p(-(double) sources / agents);
        while (agents * Math.exp(logOfShareLeft) > 0.5) {
            logOfShareLeft *= 3;
            rounds++;
        }
        return rounds;
    }

    static Optional<String> caveat(long period, long needed, long agents) {
        return period >= needed
                ? Optional.empty()
                : Optional.of("a period of " + Words.number(period) + " is too short for the bit to reach "
                        + Words.count(agents, "agent") + "; try " + needed + " or more");
    }
}
