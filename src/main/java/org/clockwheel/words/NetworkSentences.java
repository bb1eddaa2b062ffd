package org.clockwheel.words;

import org.clockwheel.protocol.Goal;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Reason;

/** What is said of a run whose pulls are not all from anyone. */
final class NetworkSentences {
    private NetworkSentences() {}

    static String apart(Reason.Apart sides, Snapshot run) {
        boolean whole = run.verdict().interference().network().mix() == 0;
        String held = run.protocol().goal() == Goal.CLOCK
                ? "each side has its own time"
                : "one side holds " + sides.first() + " and the other " + sides.second();
        return (whole ? "no pull crosses the cut, and " : "most pulls stay on their side of the cut, and ") + held;
    }

    static String zones(Snapshot run) {
        return "neighbours pull each other, and each zone has its own "
                + (run.protocol().goal() == Goal.CLOCK ? "time" : "opinion");
    }
}
