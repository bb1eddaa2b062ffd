package org.clockwheel.simulation.internal.futures;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Simulation;

/**
 * A share over the rounds. It is measured in every round at first and then ever more rarely, so that a long run takes
 * little memory and a quick recovery keeps its detail. All the curves of a question are measured at the same rounds.
 */
public final class Curve {
    /** The gap between measurements is the time since the branch or a fault, divided by this. */
    private static final int DETAIL = 96;

    /** How many of the later faults get that detail, besides the last. */
    private static final int DETAILED_FAULTS = 8;

    private final long[] rounds;
    private final float[] shares;

    /** Where its last legal stretch began, which may lie between two measurements. */
    private final Point arrival;

    private final double end;

    /** A round and its share. */
    private record Point(long round, double share) {}

    private Curve(long[] rounds, float[] shares, Point arrival, double end) {
        this.rounds = rounds;
        this.shares = shares;
        this.arrival = arrival;
        this.end = end;
    }

    /** The share at the latest measurement up to a round. Once the run has ended, it stays where that left it. */
    public double at(long round) {
        int found = Arrays.binarySearch(rounds, round);
        int index = found >= 0 ? found : Math.max(0, -found - 2);
        if (rounds[index] < arrival.round() && arrival.round() <= round) {
            return arrival.share();
        }
        return index < shares.length ? shares[index] : end;
    }

    /** The rounds that are measured, from one to another, with both ends. */
    public long[] roundsBetween(long first, long last) {
        return LongStream.concat(LongStream.of(first, last, arrival.round()), Arrays.stream(rounds))
                .filter(round -> round >= first && round <= last)
                .distinct()
                .sorted()
                .toArray();
    }

    /** Takes the measurements of one run. */
    static final class Recorder {
        private final Question question;
        private final long[] rounds;
        private final float[] shares;
        private int taken;
        private Point arrival = new Point(-1, 0);

        Recorder(Question question) {
            this.question = question;
            rounds = roundsOf(question);
            shares = new float[rounds.length];
        }

        /** Goes on from a shared past. */
        Recorder(Recorder past) {
            question = past.question;
            rounds = past.rounds;
            shares = past.shares.clone();
            taken = past.taken;
            arrival = past.arrival;
        }

        private static long[] roundsOf(Question question) {
            long[] starts = LongStream.concat(
                            LongStream.of(
                                    question.origin(),
                                    question.branch(),
                                    question.run().lastFaultRound(),
                                    question.limit() + 1),
                            question.run().faults().stream()
                                    .mapToLong(Fault::round)
                                    .filter(round -> round > question.branch())
                                    .distinct()
                                    .limit(DETAILED_FAULTS))
                    .distinct()
                    .sorted()
                    .toArray();
            LongStream.Builder rounds = LongStream.builder();
            for (int index = 0; index + 1 < starts.length; index++) {
                long last = starts[index + 1] - 1;
                for (long round = starts[index]; round < last; round += Math.max(1, (round - starts[index]) / DETAIL)) {
                    rounds.add(round);
                }
                rounds.add(last);
            }
            return rounds.build().toArray();
        }

        void see(Simulation simulation) {
            if (simulation.stability().legalSince().orElse(-1) == simulation.round()) {
                arrival = new Point(simulation.round(), shareIn(simulation));
            }
            if (taken < rounds.length && rounds[taken] == simulation.round()) {
                shares[taken++] = (float) shareIn(simulation);
            }
        }

        Curve endingIn(Simulation simulation) {
            return new Curve(rounds, Arrays.copyOf(shares, taken), arrival, shareIn(simulation));
        }

        private double shareIn(Simulation simulation) {
            double agreement = simulation.agreement();
            return question.followsOnes()
                            && simulation.counts().commonestOutput().value() == 0
                    ? 1 - agreement
                    : agreement;
        }
    }
}
