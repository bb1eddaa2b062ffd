package org.clockwheel.simulation.history;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The readings of the rounds that were played last, so that replaying those rounds need not count the agents again. */
final class RecentReadings {
    private static final int KEPT = 1024;

    private final @Nullable Reading[] byRound = new Reading[KEPT];

    void keep(Reading reading) {
        byRound[(int) (reading.round() % KEPT)] = reading;
    }

    Optional<Reading> of(long round) {
        return Optional.ofNullable(byRound[(int) (round % KEPT)]).filter(reading -> reading.round() == round);
    }

    void dropFrom(long round) {
        for (int index = 0; index < KEPT; index++) {
            Reading reading = byRound[index];
            byRound[index] = reading != null && reading.round() < round ? reading : null;
        }
    }
}
