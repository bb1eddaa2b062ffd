package org.clockwheel.simulation.live;

/**
 * The state of the transport.
 *
 * @param moving whether rounds are being played, by Play or on the way to somewhere
 * @param roundsPerSecond the pace in force when playing, which is infinite when flat out
 * @param commandsDone how many commands this snapshot reflects
 */
public record Playback(
        boolean moving,
        double roundsPerSecond,
        boolean inBeats,
        Beat beat,
        boolean canUndo,
        boolean canRedo,
        long commandsDone) {}
