package org.clockwheel.simulation;

import static org.clockwheel.protocol.Bits.bit;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;

/**
 * A timed rule with a 1-bit message, tabulated by running it on every value of its first few registers at every time.
 * Looking a case up has no branch to mispredict. A case that touches any other register is left to the rule itself.
 */
final class RuleTable {
    /** So many agents are stepped at once. An outcome gives a lane of as many bits to each thing that it tells. */
    static final int LANE = 16;

    static final int MESSAGE_LANE = 0;
    static final int OPINION_LANE = LANE;
    static final int UNKNOWN_LANE = 2 * LANE;

    private static final int STATE_LANE = 3 * LANE;
    private static final long UNKNOWN = 1L << UNKNOWN_LANE;
    private static final int PULL_CASES = 4;
    private static final int MOST_KEY_BITS = 12;
    private static final long MOST_CASES = 1 << 25;

    private final TierRule rule;
    private final List<Register> keyed;
    private final int shift;

    /** The keyed registers' values are the states below this. It also stands for a state that is not known. */
    private final int states;

    /** By time, then by state and two pulled bits: the state after the update. */
    private final Rows updates;

    /** By the new time, then by that state: the outcome. */
    private final Rows outcomes;

    private int timesDone;
    private int credit;

    private RuleTable(TierRule rule, List<Register> keyed, int states, int times) {
        this.rule = rule;
        this.keyed = keyed;
        this.states = states;
        shift = keyed.get(0).shift();
        updates = new Rows(times, states * PULL_CASES, states);
        outcomes = new Rows(times, states + 1, UNKNOWN);
    }

    static Optional<RuleTable> of(TierRule rule, List<Register> registers) {
        Register first = registers.get(0);
        List<Register> keyed = registers.stream()
                .takeWhile(register -> register.word() == first.word()
                        && register.shift() + register.bits() - first.shift() <= MOST_KEY_BITS)
                .toList();
        int states = 1 << keyed.stream().mapToInt(Register::bits).sum();
        return Optional.ofNullable(rule.timed())
                .map(timed -> timed.clock().outputs())
                .filter(times ->
                        rule.messageBits() == 1 && !keyed.isEmpty() && times * states * PULL_CASES <= MOST_CASES)
                .map(times -> new RuleTable(rule, keyed, states, times.intValue()));
    }

    /** Tabulates about this many more cases, so that no round waits long for the table and a short run wastes little. */
    void grow(int cases) {
        credit = timesDone < updates.starts.length ? credit + cases : 0;
        for (; credit >= states * PULL_CASES && timesDone < updates.starts.length; credit -= states * PULL_CASES) {
            int time = timesDone++;
            updates.set(time, key -> update(new Probe(key / PULL_CASES), time, key));
            outcomes.set(time, state -> state == states ? UNKNOWN : outcome(new Probe(state), time));
        }
    }

    private long update(Probe self, long time, int pulls) {
        if (!self.strayed) {
            rule.update(self, time, new long[] {bit(pulls, 0), bit(pulls, 1)});
        }
        return self.strayed ? states : self.state();
    }

    private long outcome(Probe self, long newTime) {
        long shown = self.strayed ? 0 : rule.tick(self, newTime);
        return self.strayed
                ? UNKNOWN
                : self.state() << STATE_LANE | bit(shown, 1) << OPINION_LANE | bit(shown, 0) << MESSAGE_LANE;
    }

    /** Whether a step does just what the one before did, and doing that twice is the same as doing it once. */
    boolean repeats(Step step, Step before, int agents) {
        int time = (int) step.time();
        int newTime = (int) step.newTime();
        int pulls = (int) (step.first() + 2 * step.second());
        boolean same = pulls == before.first() + 2 * before.second()
                && updates.starts[time] == updates.starts[(int) before.time()]
                && outcomes.starts[newTime] == outcomes.starts[(int) before.newTime()];
        IntToLongFunction outcome = state -> outcomes.get(newTime, (int) updates.get(time, state * PULL_CASES + pulls));
        return same
                && states < agents
                && IntStream.range(0, states)
                        .mapToLong(outcome)
                        .allMatch(once -> once != UNKNOWN && outcome.applyAsLong((int) (once >>> STATE_LANE)) == once);
    }

    /** The word of each agent that the table reads and writes. */
    int word() {
        return keyed.get(0).word();
    }

    /**
     * Steps a lane of agents. The words of those that it reports as unknown are spoilt.
     *
     * @param pulled a bit for each agent's first pull, and a lane higher for its second
     * @return a bit for each agent in the lanes of messages, opinions and unknowns
     */
    long step(long[] words, int[] times, int[] newTimes, int from, long pulled) {
        long field = (states - 1L) << shift;
        long lanes = 0;
        for (int at = from + LANE - 1; at >= from; at--) {
            long word = words[at];
            long pulls = pulled >>> (at - from);
            int key = (int) (((word & field) >>> shift) * PULL_CASES + (pulls & 1) + ((pulls >>> (LANE - 1)) & 2));
            long outcome = outcomes.get(newTimes[at], (int) updates.get(times[at], key));
            words[at] = (word & ~field) | outcome >>> STATE_LANE << shift;
            lanes = 2 * lanes + outcome;
        }
        return lanes;
    }

    /** A row of values for each time. Most times behave alike, so equal rows are stored once and stay in the cache. */
    private static final class Rows {
        private final int[] starts;
        private final int length;
        private final Map<LongBuffer, Integer> known = new HashMap<>();
        private long[] values;

        Rows(int times, int length, long blank) {
            this.length = length;
            starts = new int[times];
            values = new long[length];
            Arrays.fill(values, blank);
        }

        void set(int time, IntToLongFunction valueAt) {
            long[] row = new long[length];
            Arrays.setAll(row, valueAt);
            starts[time] = known.computeIfAbsent(LongBuffer.wrap(row), fresh -> {
                values = Arrays.copyOf(values, values.length + length);
                System.arraycopy(row, 0, values, values.length - length, length);
                return values.length - length;
            });
        }

        long get(int time, int index) {
            return values[starts[time] + index];
        }
    }

    /** An agent that has only the keyed registers, and notes whether the rule asks for any other. */
    private final class Probe implements Registers {
        private final PackedAgent agent;
        private boolean strayed;

        Probe(long state) {
            agent = new PackedAgent(state << shift);
            for (Register register : keyed) {
                strayed |= agent.get(register) >= register.range();
            }
        }

        long state() {
            return agent.state() >>> shift;
        }

        private boolean has(Register register) {
            strayed |= register.index() >= keyed.get(0).index() + keyed.size();
            return !strayed;
        }

        @Override
        public long get(Register register) {
            return has(register) ? agent.get(register) : 0;
        }

        @Override
        public void set(Register register, long value) {
            if (has(register)) {
                agent.set(register, value);
            }
        }
    }
}
