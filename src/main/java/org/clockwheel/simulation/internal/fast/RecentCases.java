package org.clockwheel.simulation.internal.fast;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.clockwheel.protocol.Bits;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.internal.random.SplitMix;
import org.clockwheel.simulation.internal.state.AgentStore;

/**
 * A small cache for the cases that no {@link RuleTable} holds. A poll has far too many states for a table, but agents
 * that keep time together are in only a few hundred of them at once. It belongs to one thread.
 */
final class RecentCases {
    private static final int MOST_SLOT_BITS = 12;

    /** A slot holds the state, the rest of the case, the state's bits that flip, and the outcome. */
    private static final int SLOT_LENGTH = 4;

    /** Agents in random states hardly ever repeat a case. After so many misses, it rests for a while. */
    private static final int MOST_MISSES = 4096;

    private static final int WORDS_OF_REST = 1024;

    private final int slotBits;
    private final long[] slots;
    private final long[] column;
    private final long field;

    /** Misses, less three for each hit, lately. */
    private int misses;

    /** For how many more words of agents it is left alone. */
    private int resting;

    private RecentCases(List<Register> registers, AgentStore agents) {
        slotBits = Math.min(MOST_SLOT_BITS, Bits.lg(2L * agents.size()));
        slots = new long[SLOT_LENGTH << slotBits];
        column = agents.column(registers.get(0));
        field = registers.stream()
                .mapToLong(register -> register.mask() << register.shift())
                .sum();
        Arrays.fill(slots, -1);
    }

    /** There is none for a rule whose case is more than one word and its messages. */
    static Optional<RecentCases> of(AgentRule rule, AgentStore agents) {
        boolean oneWord =
                rule.registers().stream().mapToInt(Register::word).distinct().count() == 1;
        return oneWord && !rule.protocol().randomized()
                ? Optional.of(new RecentCases(rule.registers(), agents))
                : Optional.empty();
    }

    /** The part of a case that is not the state. The last two are as for {@link RuleTable#caseOf}. */
    static long contextOf(int time, byte pulled, int rest) {
        return ((long) time << Integer.SIZE) | ((long) rest << Byte.SIZE) | (pulled & 0xff);
    }

    /** Whether it is worth asking about the next word of agents, and teaching. */
    boolean takesNextWord() {
        if (misses > MOST_MISSES) {
            misses = 0;
            resting = WORDS_OF_REST;
        }
        resting = Math.max(0, resting - 1);
        return resting == 0;
    }

    /** Puts an agent back into a state. */
    void undo(int agent, long state) {
        column[agent] = (column[agent] & ~field) | state;
    }

    long stateOf(int agent) {
        return column[agent] & field;
    }

    private int slotOf(long state, long context) {
        return SLOT_LENGTH * (int) (((state * SplitMix.GOLDEN_GAMMA + context) * SplitMix.GOLDEN_GAMMA) >>> -slotBits);
    }

    /** Plays the chosen ones of 64 agents as {@link RuleTable#play} does, and gives those whose case is not known. */
    long play(int firstAgent, int place, long chosen, Times times, byte[] pulled, int[] rest, byte[] messages) {
        long[] known = slots;
        long[] words = column;
        long unknown = 0;
        for (long left = chosen; left != 0; left &= left - 1) {
            int at = Long.numberOfTrailingZeros(left);
            long word = words[firstAgent + at];
            long context = contextOf(times.at(firstAgent + at), pulled[place + at], rest[place + at]);
            int slot = slotOf(word & field, context);
            if (known[slot] == (word & field) && known[slot + 1] == context) {
                words[firstAgent + at] = word ^ known[slot + 2];
                messages[firstAgent + at] = (byte) known[slot + 3];
            } else {
                unknown |= 1L << at;
            }
        }
        misses = Math.max(-MOST_MISSES, misses + 4 * Long.bitCount(unknown) - 3 * Long.bitCount(chosen));
        return unknown;
    }

    /** Plays one agent, and gives its outcome as {@link #learn} got it, or −1 if its case is not known. */
    int playOne(int agent, long context) {
        long word = column[agent];
        int slot = slotOf(word & field, context);
        if (slots[slot] != (word & field) || slots[slot + 1] != context) {
            misses++;
            return -1;
        }
        misses = Math.max(-MOST_MISSES, misses - 3);
        column[agent] = word ^ slots[slot + 2];
        return (int) slots[slot + 3];
    }

    /** Keeps what the rule has just done to an agent that was in this state. */
    void learn(long state, long context, int agent, int outcome) {
        int slot = slotOf(state, context);
        slots[slot] = state;
        slots[slot + 1] = context;
        slots[slot + 2] = stateOf(agent) ^ state;
        slots[slot + 3] = outcome;
    }
}
