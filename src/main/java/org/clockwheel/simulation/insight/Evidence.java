package org.clockwheel.simulation.insight;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clockwheel.protocol.Layer;
import org.clockwheel.simulation.history.Span;

/**
 * What the proofs' pictures are drawn from.
 *
 * @param counters measurements of the counters at some of the rounds, in the order of {@link Columns}
 * @param speakers the speakers as each phase began, in the latest period that has got under way
 * @param poll the latest poll that has ended
 */
public record Evidence(List<Span> counters, List<Speakers> speakers, Optional<Poll> poll) {
    public static final Evidence NONE = new Evidence(List.of(), List.of(), Optional.empty());

    /** The counters are measured on at most so many evenly spaced agents. */
    public static final int MOST_SAMPLED = 10_000;

    /** The speakers as a phase began. */
    public record Speakers(long round, int phase, SpeakerCount count) {}

    /**
     * A poll just before its last answer, when the counts are still there to be seen.
     *
     * @param agents how many honest agents had each share of ones among their answers, in equal bins
     * @param ones the share of ones among all answers
     */
    public record Poll(long round, List<Integer> agents, double ones) {}

    /** Where a layer's measurements are in a span. */
    public record Columns(int first, int bits) {
        private static final int BEFORE_BITS = 4;

        public static List<Columns> of(List<Layer> layers) {
            List<Columns> all = new ArrayList<>();
            int first = 0;
            for (Layer layer : layers) {
                all.add(new Columns(first, layer.live().bits()));
                first += BEFORE_BITS + layer.live().bits();
            }
            return all;
        }

        /** The share that holds the commonest value of its live bits. */
        public int agreement() {
            return first;
        }

        /** The share of the coming round's pulls whose sender's counter differs from the receiver's. */
        public int misfiled() {
            return first + 1;
        }

        /** The chance that two random agents' counters differ. */
        public int expectedMisfiled() {
            return first + 2;
        }

        /** The bit that a typical agent votes on, as {@link Level#votedBit} gives it. */
        public int votedBit() {
            return first + 3;
        }

        /** The share that holds the commoner value of a bit. */
        public int bit(int index) {
            return first + BEFORE_BITS + index;
        }

        int end() {
            return bit(bits);
        }
    }
}
