package org.clockwheel.simulation.internal.fast;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.clockwheel.protocol.Bits;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.internal.state.AgentStore;
import org.clockwheel.simulation.internal.state.Cursor;

/**
 * Remembers what a rule did in the cases that it has met, since a look-up has no branches to mispredict. A case is the
 * pulled messages, the rule's first few registers, and the time. One that touched a later register is not kept.
 *
 * <p>Threads share it without locks: whoever writes an entry writes the same value.
 */
final class RuleTable {
    /** Two bits that {@link #play} sets in a message's byte: the case is not known, or the output has changed. */
    static final int UNKNOWN_BIT = 6;

    static final int OUTPUT_CHANGED_BIT = 7;

    /** A rule whose cases need more bits than this is keyed on far fewer, since its later registers are probably tallies. */
    private static final int MOST_BITS_FOR_ALL = 18;

    private static final int MOST_BITS_FOR_SOME = 12;
    private static final int MOST_ENTRIES = 1 << 22;

    /** These two keep a table from costing a small population more than it saves. */
    private static final int ENTRIES_PER_AGENT = 1024;

    private static final int ROW_PER_AGENT = 4;

    private final long[] column;
    private final int lastKeyed;
    private final int pulledBits;
    private final long stateUnit;

    /** Rotating an agent's word right by this puts its keyed registers in the {@link #field} of a case. */
    private final int rotation;

    private final int field;
    private final int rowLength;

    /** Whether every time has a row. If not, one time has the first row, and the second stays unknown for all others. */
    private final boolean keepsAllTimes;

    /** By case: the bits of the state that flip, above the message's byte. */
    private final int[] entries;

    private int keptTime;

    private RuleTable(AgentRule rule, List<Register> keyed, AgentStore agents) {
        column = agents.column(keyed.get(0));
        lastKeyed = keyed.get(keyed.size() - 1).index();
        pulledBits = rule.pulls() * rule.bits();
        stateUnit = 1L << keyed.get(0).shift();
        rotation = keyed.get(0).shift() - pulledBits;
        rowLength = 1 << (pulledBits + bitsOf(keyed));
        field = rowLength - (1 << pulledBits);
        keepsAllTimes =
                (long) rule.period() * rowLength <= Math.min(MOST_ENTRIES, (long) ENTRIES_PER_AGENT * agents.size());
        entries = new int[(keepsAllTimes ? rule.period() : 2) * rowLength];
        Arrays.fill(entries, 1 << UNKNOWN_BIT);
    }

    /** There is none for a rule with long messages or many pulls. */
    static Optional<RuleTable> of(AgentRule rule, AgentStore agents) {
        Register first = rule.registers().get(0);
        int pulledBits = rule.pulls() * rule.bits();
        int affordable = Math.max(
                MOST_BITS_FOR_SOME, Math.min(MOST_BITS_FOR_ALL, Bits.lg((long) ROW_PER_AGENT * agents.size())));
        int room = (bitsOf(rule.registers()) + pulledBits <= affordable ? affordable : MOST_BITS_FOR_SOME) - pulledBits;
        List<Register> keyed = rule.registers().stream()
                .takeWhile(register ->
                        register.word() == first.word() && register.shift() + register.bits() - first.shift() <= room)
                .toList();
        return rule.bits() > UNKNOWN_BIT || keyed.isEmpty()
                ? Optional.empty()
                : Optional.of(new RuleTable(rule, keyed, agents));
    }

    private static int bitsOf(List<Register> registers) {
        return registers.stream().mapToInt(Register::bits).sum();
    }

    /** Makes sure that this time has a row. */
    void prepare(int time) {
        if (!keepsAllTimes && time != keptTime) {
            keptTime = time;
            Arrays.fill(entries, 0, rowLength, 1 << UNKNOWN_BIT);
        }
    }

    /** What a time adds to a case. */
    int rowOf(int time) {
        return keepsAllTimes ? time * rowLength : time == keptTime ? 0 : rowLength;
    }

    /** An agent's case, given the first byte of its pulled messages, and the rest of them with its time's row. */
    int caseOf(int agent, byte pulled, int rest) {
        return ((int) Long.rotateRight(column[agent], rotation) & field) | (pulled & 0xff) | rest;
    }

    /** Plays the agents at some places of a block, and tells whether it has set either of the two bits in any message. */
    boolean play(int blockStart, int from, int to, byte[] pulled, int[] rest, byte[] messages) {
        // The compiler keeps local copies in registers, and would read the fields again for every agent.
        long[] words = column;
        int[] known = entries;
        int turn = rotation;
        int mask = field;
        int at = from;
        // Until some agent changes or is flagged, the states are only read, which is quicker.
        for (; at < to; at++) {
            int entry = known[
                    ((int) Long.rotateRight(words[blockStart + at], turn) & mask) | (pulled[at] & 0xff) | rest[at]];
            if (entry >>> UNKNOWN_BIT != 0) {
                break;
            }
            messages[blockStart + at] = (byte) entry;
        }
        return at < to && playChanging(blockStart, at, to, pulled, rest, messages);
    }

    private boolean playChanging(int blockStart, int from, int to, byte[] pulled, int[] rest, byte[] messages) {
        long[] words = column;
        int[] known = entries;
        int turn = rotation;
        int mask = field;
        long unit = stateUnit;
        int flags = 0;
        for (int at = from; at < to; at++) {
            long word = words[blockStart + at];
            int entry = known[((int) Long.rotateRight(word, turn) & mask) | (pulled[at] & 0xff) | rest[at]];
            words[blockStart + at] = word ^ ((entry >>> Byte.SIZE) * unit);
            messages[blockStart + at] = (byte) entry;
            flags |= entry;
        }
        return (flags & 0xff) >>> UNKNOWN_BIT != 0;
    }

    /** Keeps what the rule has just done to the agent under the cursor, and tells whether it could. */
    boolean learn(int key, Cursor self, int outcome) {
        boolean fits = self.highestUsed() <= lastKeyed && (keepsAllTimes || key < rowLength);
        if (fits) {
            int flips = ((caseOf(self.agent(), (byte) 0, 0) ^ key) & field) >>> pulledBits;
            entries[key] = (flips << Byte.SIZE) | outcome;
        }
        return fits;
    }
}
