package org.clockwheel.simulation;

import java.math.BigDecimal;

/**
 * One way in which a run is outside the paper's guarantee.
 *
 * @param kind equal for caveats that differ only in their numbers
 * @param clause its words, which can follow "It may not settle: "
 */
record Caveat(Kind kind, String clause) {
    sealed interface Kind {}

    enum Cause implements Kind {
        HANDED_CLOCK_OUT_OF_STEP,
        FRAME_BESIDE_HANDED_CLOCK,
        NOISE,
        CLOCK_STUMBLES,
        NO_SOURCE,
        TIED_SOURCES,
        NOT_SELF_STABILIZING,
        ONLY_LIARS,
        UNGUARDED_COUNTER,
        LIARS_BEAT_A_VOTE,
        LIARS_OUTWEIGH_SOURCES,
        LIARS_KEEP_MOST_CLOCKS_OFF,
        LIARS_BREAK_THE_CLOCK,
        LIARS_KEEP_SOME_CLOCKS_OFF,
        LIARS_EXCEED_TOLERANCE;

        Caveat saying(String clause) {
            return new Caveat(this, clause);
        }
    }

    /** The bits of a message come from different agents, in a rule that is known to mind that, or may. */
    record MixedBits(boolean known, boolean byCompiler) implements Kind {}

    record Interfered(Chance garble, Chance sleep, boolean uniformPulls) implements Kind {}

    /** A sweep warns once of chances in whole per cent, and once of finer ones. */
    enum Chance {
        NONE,
        WHOLE_PERCENT,
        FINER;

        static Chance of(double chance) {
            if (chance == 0) {
                return NONE;
            }
            return BigDecimal.valueOf(chance).stripTrailingZeros().scale() <= 2 ? WHOLE_PERCENT : FINER;
        }
    }

    /** A rule gives its own caveat as words alone, so its kind is those words without numbers and plurals. */
    record OfRule(String wording) implements Kind {
        static Caveat saying(String clause) {
            return new Caveat(new OfRule(clause.replaceAll("[\\d,]+|s\\b", "")), clause);
        }
    }
}
