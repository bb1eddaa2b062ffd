package org.clockwheel.protocol;

import org.clockwheel.text.Names;

/**
 * Whether a rule works as well when each bit of a message comes from a different agent.
 *
 * @param reason how that is known, as a clause; it may be empty
 */
public record Independence(Answer answer, String reason) {
    /** Of a rule file, it cannot always be found out. */
    public enum Answer {
        YES,
        NO,
        UNKNOWN
    }

    @Override
    public String toString() {
        return Names.of(answer) + (reason.isEmpty() ? "" : ": " + reason);
    }
}
