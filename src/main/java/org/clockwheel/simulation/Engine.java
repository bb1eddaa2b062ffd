package org.clockwheel.simulation;

/** Takes a population from one round to the next. */
interface Engine {
    /** Plays the round that follows {@code round}. */
    void play(Population population, long round);
}
