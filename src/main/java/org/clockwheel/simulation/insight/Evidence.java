package org.clockwheel.simulation.insight;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clockwheel.protocol.Gauge;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.history.Span;

/**
 * What the cascade and the proofs are drawn from, beyond the readings of every round.
 *
 * @param counters measurements of the counters at some of the rounds, in the order of {@link Columns}, and then
 *     of the rule, in that of {@link RuleColumns}
 * @param speakers the speakers as each phase began, in the latest period that has got under way
 * @param poll the latest poll that has ended
 * @param now the same measurements as in {@code counters}, of the round that the run is at
 */
public record Evidence(
        List<Span> counters,
        List<Speakers> speakers,
        Optional<Poll> poll,
        Optional<Span> now,
        Optional<Followed> followed) {
    public static final Evidence NONE = new Evidence(List.of(), List.of(), Optional.empty());

    public Evidence(List<Span> counters, List<Speakers> speakers, Optional<Poll> poll) {
        this(counters, speakers, poll, Optional.empty());
    }

    public Evidence(List<Span> counters, List<Speakers> speakers, Optional<Poll> poll, Optional<Span> now) {
        this(counters, speakers, poll, now, Optional.empty());
    }

    Evidence with(Optional<Followed> agent) {
        return new Evidence(counters, speakers, poll, now, agent);
    }

    /** The counters are measured on at most so many evenly spaced agents. */
    public static final int MOST_SAMPLED = 10_000;

    private static final int MOST_REGISTERS = 4;

    /** The speakers as a phase began. */
    public record Speakers(long round, int phase, SpeakerCount count) {}

    /**
     * A poll just before its last answer, when the counts are still there to be seen.
     *
     * @param agents how many honest agents had each share of ones among their answers, in the {@link PollBins}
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

    /** Where the measurements of the rule are in a span. A share of ones is followed by the share of zeros. */
    public record RuleColumns(int first) {
        public static RuleColumns of(List<Layer> layers) {
            return new RuleColumns(
                    Columns.of(layers).stream().mapToInt(Columns::end).max().orElse(0));
        }

        /** The registers of a rule file that no other row shows. A lone opinion is taken to be the output. */
        public static List<Register> registersOf(Protocol protocol) {
            Level main = Level.main(protocol);
            List<Register> opinions = protocol.registersIn(Register.Role.OPINION);
            Register opinion =
                    opinions.size() == 1 && opinions.get(0).range() == protocol.outputs() ? opinions.get(0) : null;
            return main.registers().stream()
                    .filter(register -> main.guide().isCode()
                            && !register.equals(opinion)
                            && register.role() != Register.Role.INPUT
                            && protocol.layers().stream().map(Layer::register).noneMatch(register::equals)
                            && protocol.gauges().stream().map(Gauge::register).noneMatch(register::equals))
                    .limit(MOST_REGISTERS)
                    .toList();
        }

        /** Among the sources. */
        public int sources() {
            return first;
        }

        /** Among all honest agents, of whom the rest are silent. */
        public int speakers() {
            return first + 2;
        }

        /** The share that holds 1 in a register of one bit, and otherwise the share that holds its commonest value. */
        public int register(int index) {
            return first + 4 + index;
        }

        /** The share whose output is in one of the {@link ValueBands}. */
        public int band(int index) {
            return register(MOST_REGISTERS) + index;
        }
    }
}
