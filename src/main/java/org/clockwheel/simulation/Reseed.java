package org.clockwheel.simulation;

/**
 * A turn into another future. From the state of {@code round} on, the pulls, their garbling, the missed rounds and a
 * rule's own coins fall differently. It is no fault: it changes no agent, and the adversary does just what it did.
 *
 * @param future which of that round's futures, counted from 1
 */
public record Reseed(long round, long future) {
    /** The seed of the dice that it changes. */
    long seedIn(Setup setup) {
        return Dice.of(setup.seed(), Dice.Purpose.FUTURES).at(round).bits(future);
    }
}
