package org.clockwheel.homework;

import java.math.BigDecimal;

/**
 * One thing that an assignment asks of a rule.
 *
 * @param number the value or the limit that is asked for; to prove or to try, the number of agents
 */
public record Condition(Kind kind, long number, BigDecimal points) {
    Condition(Kind kind, long number) {
        this(kind, number, BigDecimal.ZERO);
    }

    /** In the order in which they are tested: the cheap ones first. */
    public enum Kind {
        GOAL,
        MODULUS,
        VALUES,
        BITS,
        PULLS,
        STATES,
        UNTIMED,
        PROVE,
        TRY;

        boolean needsACheck() {
            return this == PROVE || this == TRY;
        }
    }
}
