package org.clockwheel.simulation;

/** Takes a population from one round to the next. Every engine gives the very same registers. */
interface Engine {
    /**
     * Plays the round that follows {@code round}.
     *
     * @param calm whether there is no noise and no Byzantine agent, so that agents that agree will go on agreeing
     */
    void play(Population population, long round, boolean calm);
}
