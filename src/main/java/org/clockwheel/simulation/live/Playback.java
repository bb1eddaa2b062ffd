package org.clockwheel.simulation.live;

import java.util.Optional;
import java.util.OptionalLong;

/**
 * The state of the transport.
 *
 * @param moving whether rounds are being played, by Play or on the way to somewhere
 * @param roundsPerSecond the pace in force when playing, which is infinite when flat out
 * @param commandsDone how many commands this snapshot reflects
 * @param returningTo the round that the user is paused at, while earlier ones are replayed to get there
 * @param seek the way to another round, while the run is on it
 */
public record Playback(
        boolean moving,
        double roundsPerSecond,
        boolean inBeats,
        Beat beat,
        boolean canUndo,
        boolean canRedo,
        long commandsDone,
        OptionalLong returningTo,
        Optional<Seek> seek) {
    /** The rounds that have to be played to get to the one that the user asked for. */
    public record Seek(long from, long to) {
        /** The share of the way that is behind a round. */
        public double progressAt(long round) {
            return (double) (round - from) / (to - from);
        }
    }

    public Playback(
            boolean moving,
            double roundsPerSecond,
            boolean inBeats,
            Beat beat,
            boolean canUndo,
            boolean canRedo,
            long commandsDone) {
        this(
                moving,
                roundsPerSecond,
                inBeats,
                beat,
                canUndo,
                canRedo,
                commandsDone,
                OptionalLong.empty(),
                Optional.empty());
    }

    /** Whether the run is going on to new rounds, which Pause would stop. */
    public boolean playing() {
        return moving && returningTo.isEmpty();
    }
}
