package org.clockwheel.simulation;

import java.util.OptionalLong;

/**
 * How far the search for a lasting legal stretch has come. A fault starts it again.
 *
 * @param lastFault the round of the latest fault or noise
 * @param legalSince the first round of the legal stretch that the run is in
 * @param stabilizedAt the first round, since the last fault, of a legal stretch that lasted
 * @param periodsOwed how many more whole periods on an agreed clock this stretch needs; 0 for most rules
 * @param periodStart when the present period began, if the clock agreed then
 */
public record Stability(
        OptionalLong lastFault,
        OptionalLong legalSince,
        OptionalLong stabilizedAt,
        int periodsOwed,
        OptionalLong periodStart) {
    public static final Stability START =
            new Stability(OptionalLong.empty(), OptionalLong.empty(), OptionalLong.empty(), 0, OptionalLong.empty());

    /** @deprecated give the periods that are owed too */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public Stability(OptionalLong lastFault, OptionalLong legalSince, OptionalLong stabilizedAt) {
        this(lastFault, legalSince, stabilizedAt, 0, OptionalLong.empty());
    }

    static Stability afterFault(long round) {
        return new Stability(
                OptionalLong.of(round), OptionalLong.empty(), OptionalLong.empty(), 0, OptionalLong.empty());
    }

    /** The search after seeing one more round. */
    public Stability after(long round, boolean legal, long cycle) {
        boolean lasted = legal && periodsOwed == 0 && round - legalSince.orElse(round) >= 2 * cycle;
        boolean stabilizes = lasted && stabilizedAt.isEmpty();
        // Most rounds change nothing, and a small run would notice the garbage.
        if (legal == legal() && !stabilizes) {
            return this;
        }
        OptionalLong since = legal ? OptionalLong.of(legalSince.orElse(round)) : OptionalLong.empty();
        return new Stability(lastFault, since, stabilizes ? since : stabilizedAt, periodsOwed, periodStart);
    }

    Stability owing(int periods, OptionalLong start) {
        return periods == periodsOwed && start.equals(periodStart)
                ? this
                : new Stability(lastFault, legalSince, stabilizedAt, periods, start);
    }

    /** The stretch has just lasted two cycles, but is known to end by itself. It owes what it can never pay. */
    Stability doubted() {
        return new Stability(lastFault, legalSince, OptionalLong.empty(), 1, periodStart);
    }

    /** For a rule with no periods. A doubt ends with its stretch. */
    Stability inSameStretch(boolean stillLegal) {
        return periodsOwed == 0 || (stillLegal && legal()) ? this : owing(0, OptionalLong.empty());
    }

    public boolean legal() {
        return legalSince.isPresent();
    }

    /** Whether the stretch that the run is in now has lasted two cycles, and any periods that its rule needs. */
    public boolean stableAt(long round, long cycle) {
        return periodsOwed == 0 && legalForTwoCycles(round, cycle);
    }

    /** For most rules, this is all that being stable takes. */
    public boolean legalForTwoCycles(long round, long cycle) {
        return legal() && round - legalSince.getAsLong() >= 2 * cycle;
    }

    /** Whether the run stabilized, and has since left that legal stretch with no new fault. */
    public boolean relapsed() {
        return stabilizedAt.isPresent() && !stabilizedAt.equals(legalSince);
    }
}
