package org.clockwheel.simulation;

/** Whom each agent pulls in one round: a pure function of the seed, the round, the agent and the pull's index. */
final class Pulls {
    static final long LOW_HALF = 0xffffffffL;

    private final Dice dice;
    private final long agents;
    private final long biased;

    /** The pulls that lead from {@code round} to the next. */
    Pulls(long seed, long round, int agents) {
        dice = Dice.of(seed, Dice.Purpose.PULLS).at(round);
        this.agents = agents;
        biased = (1L << Integer.SIZE) % agents;
    }

    /** Lemire's rejection keeps the pull exactly uniform. */
    int of(int agent, int index) {
        long hash = Dice.mix(unmixed(agent, index));
        long scaled = ((index & 1) == 0 ? hash & LOW_HALF : hash >>> Integer.SIZE) * agents;
        return (int)
                ((scaled & LOW_HALF) >= biased
                        ? scaled >>> Integer.SIZE
                        : new Dice(hash).at(index).below(agents));
    }

    /** One hash serves two pulls: an even index and the next. */
    long unmixed(int agent, int index) {
        return dice.unmixed((long) (index >>> 1) << Integer.SIZE | agent);
    }

    long agents() {
        return agents;
    }

    /** A draw whose fraction is below this would favour some agents, and is drawn again. */
    long biased() {
        return biased;
    }
}
