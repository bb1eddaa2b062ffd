package org.clockwheel.simulation.internal.futures;

import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Reseed;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Stability;

/**
 * Which futures of a run are wanted. The answer depends on nothing else.
 *
 * @param branch the last round that they all share
 * @param limit the round at which a future is given up
 */
public record Question(Run run, long branch, int count, long limit) {
    public static final int USUAL_COUNT = 100;
    public static final int MOST = 10_000;

    /** A class will not wait for a hundred futures as long as the command line waits for one run. */
    private static final long USUAL_PATIENCE = 2000;

    private static final long CYCLES_WAITED = 60;

    /** The usual number of futures, with the usual patience. */
    public static Question from(Run run, long branch) {
        Protocol protocol = run.setup().protocol();
        long patience = Math.max(USUAL_PATIENCE * protocol.slowdown(), CYCLES_WAITED * protocol.cycle());
        return new Question(run, branch, USUAL_COUNT, Math.max(branch, run.lastFaultRound()) + patience);
    }

    /** From this round; but a run that is already there has nothing left to chance, so then from its last fault. */
    public static Question at(Run run, long round, Stability then) {
        boolean over = round >= run.lastFaultRound()
                && (then.legal() || then.stabilizedAt().isPresent());
        return from(run, over ? run.lastFaultRound() : round);
    }

    public Question tenTimesAsPatient() {
        long start = Math.max(branch, run.lastFaultRound());
        return new Question(run, branch, count, Math.min(Run.LAST_ROUND, start + 10 * (limit - start)));
    }

    /** The round of the latest fault that has struck by the branch, or 0. */
    public long origin() {
        return run.faults().stream()
                .mapToLong(Fault::round)
                .filter(round -> round <= branch)
                .max()
                .orElse(0);
    }

    /** The run that replays a future. Number 0 is the run itself. */
    public Run runOf(int number) {
        return number == 0 ? run : run.turning(new Reseed(branch, number));
    }

    public boolean isConsensus() {
        return run.setup().protocol().goal() == Goal.CONSENSUS;
    }

    /** Whether the curves are the share that holds 1, which shows who wins, and not the share that agrees. */
    public boolean followsOnes() {
        return isConsensus() && run.setup().protocol().outputs() == 2;
    }
}
