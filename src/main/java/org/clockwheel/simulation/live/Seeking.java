package org.clockwheel.simulation.live;

import java.util.Optional;

/**
 * The way to a round that the user asked for.
 *
 * @param replaying whether the rounds up to there have been played before
 */
record Seeking(long from, long target, boolean replaying) {
    /** None, if the run is there already. */
    static Optional<Seeking> of(long from, long target, boolean replaying) {
        return Optional.of(new Seeking(from, target, replaying)).filter(any -> from != target);
    }

    Playback.Seek shown() {
        return new Playback.Seek(from, target);
    }
}
