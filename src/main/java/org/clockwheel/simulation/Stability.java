package org.clockwheel.simulation;

import java.util.OptionalLong;

/**
 * How far the search for a lasting legal stretch has come. A fault starts it again.
 *
 * @param lastFault the round of the latest fault or noise
 * @param legalSince the first round of the legal stretch that the run is in
 * @param stabilizedAt the first round, since the last fault, of a legal stretch that lasted two cycles
 */
public record Stability(OptionalLong lastFault, OptionalLong legalSince, OptionalLong stabilizedAt) {
    public static final Stability START =
            new Stability(OptionalLong.empty(), OptionalLong.empty(), OptionalLong.empty());

    static Stability afterFault(long round) {
        return new Stability(OptionalLong.of(round), OptionalLong.empty(), OptionalLong.empty());
    }

    /** The search after seeing one more round. */
    public Stability after(long round, boolean legal, long cycle) {
        OptionalLong since = legal ? OptionalLong.of(legalSince.orElse(round)) : OptionalLong.empty();
        boolean lasted = legal && round - since.getAsLong() >= 2 * cycle;
        return new Stability(lastFault, since, stabilizedAt.isEmpty() && lasted ? since : stabilizedAt);
    }

    public boolean legal() {
        return legalSince.isPresent();
    }

    /** Whether the stretch that the run is in now has lasted two cycles. */
    public boolean stableAt(long round, long cycle) {
        return legal() && round - legalSince.getAsLong() >= 2 * cycle;
    }
}
