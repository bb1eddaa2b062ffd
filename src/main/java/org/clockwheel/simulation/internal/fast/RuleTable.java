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
 * <p>Threads, and runs of one protocol, share it without locks: whoever writes an entry writes the same value.
 */
final class RuleTable {
    /** Two bits that {@link #play} sets in a message's byte: the case is not known, or the output has changed. */
    static final int UNKNOWN_BIT = 6;

    static final int OUTPUT_CHANGED_BIT = 7;

    /** Both bits: the update has to be run. If it leaves the keyed registers alone, the message is right and the output steady. */
    private static final int UPDATE_ONLY = (1 << UNKNOWN_BIT) | (1 << OUTPUT_CHANGED_BIT);

    /** A rule whose cases need more bits than this is keyed on far fewer, since its later registers are probably tallies. */
    private static final int MOST_BITS_FOR_ALL = 18;

    private static final int MOST_BITS_FOR_SOME = 12;
    private static final int MOST_ENTRIES = 1 << 22;

    /** These two keep a table from costing a small population more than it saves. */
    private static final int ENTRIES_PER_AGENT = 1024;

    private static final int ROW_PER_AGENT = 4;

    private static final SharedEntries SHARED = new SharedEntries();

    private final long[] column;
    private final int lastKeyed;
    private final int pulledBits;
    private final long stateUnit;

    /** Rotating an agent's word right by this puts its keyed registers in the {@link #field} of a case. */
    private final int rotation;

    private final int field;
    /** Whether every time has entries. If not, one time has the first half, and the second stays unknown for all others. */
    private final boolean keepsAllTimes;

    /** What each step of the state and the messages adds to a case, and each step of the time. */
    private final int stride;

    private final int timeStride;

    /**
     * By case: the bits of the state that flip, above the message's byte. Agents that differ on the time are still in few
     * states, so the times of one state lie together.
     */
    private final int[] entries;

    private int keptTime;

    private RuleTable(AgentRule rule, List<Register> keyed, AgentStore agents) {
        column = agents.column(keyed.get(0));
        lastKeyed = keyed.get(keyed.size() - 1).index();
        pulledBits = rule.pulls() * rule.bits();
        stateUnit = 1L << keyed.get(0).shift();
        rotation = keyed.get(0).shift() - pulledBits;
        int rowLength = 1 << (pulledBits + bitsOf(keyed));
        field = rowLength - (1 << pulledBits);
        keepsAllTimes =
                (long) rule.period() * rowLength <= Math.min(MOST_ENTRIES, (long) ENTRIES_PER_AGENT * agents.size());
        // An odd stride spreads the states over the cache.
        stride = keepsAllTimes ? rule.period() | 1 : 1;
        timeStride = keepsAllTimes ? 1 : rowLength;
        int length = (keepsAllTimes ? stride : 2) * rowLength;
        // A table of one time is wiped as its run goes on, so it stays that run's own.
        entries = keepsAllTimes ? SHARED.of(rule.protocol(), lastKeyed, () -> unknown(length)) : unknown(length);
    }

    private static int[] unknown(int length) {
        int[] blank = new int[length];
        Arrays.fill(blank, 1 << UNKNOWN_BIT);
        return blank;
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

    /** Makes sure that this time has entries. */
    void prepare(int time) {
        if (!keepsAllTimes && time != keptTime) {
            keptTime = time;
            Arrays.fill(entries, 0, timeStride, 1 << UNKNOWN_BIT);
        }
    }

    /** What a time adds to a case. */
    int rowOf(int time) {
        return keepsAllTimes ? time : time == keptTime ? 0 : timeStride;
    }

    /** What a message that does not fit the first byte adds to a case. */
    int placeOf(int message, int shift) {
        return (message << shift) * stride;
    }

    /** An agent's case, given the first byte of its pulled messages, and what the rest of them and its time add. */
    int caseOf(int agent, byte pulled, int rest) {
        return (keyedState(agent) | (pulled & 0xff)) * stride + rest;
    }

    /** The registers of an agent that its case depends on. */
    int keyedState(int agent) {
        return (int) Long.rotateRight(column[agent], rotation) & field;
    }

    /** Plays the agents at some places of a block, and tells whether it has set either of the two bits in any message. */
    boolean play(int blockStart, int from, int to, byte[] pulled, int[] rest, byte[] messages) {
        // The compiler keeps local copies in registers, and would read the fields again for every agent.
        long[] words = column;
        int[] known = entries;
        int turn = rotation;
        int mask = field;
        int step = stride;
        int at = from;
        // Until some agent changes or is flagged, the states are only read, which is quicker.
        for (; at < to; at++) {
            int entry = known[
                    (((int) Long.rotateRight(words[blockStart + at], turn) & mask) | (pulled[at] & 0xff)) * step
                            + rest[at]];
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
        int step = stride;
        long unit = stateUnit;
        int flags = 0;
        for (int at = from; at < to; at++) {
            long word = words[blockStart + at];
            int entry = known[(((int) Long.rotateRight(word, turn) & mask) | (pulled[at] & 0xff)) * step + rest[at]];
            words[blockStart + at] = word ^ ((entry >>> Byte.SIZE) * unit);
            messages[blockStart + at] = (byte) entry;
            flags |= entry;
        }
        return (flags & 0xff) >>> UNKNOWN_BIT != 0;
    }

    /** Keeps what the rule has just done to the agent under the cursor, and tells whether it could. */
    boolean learn(int key, int stateBefore, Cursor self, int outcome) {
        boolean fits = covers(self.highestUsed()) && hasRoomFor(key);
        if (fits) {
            int flips = (keyedState(self.agent()) ^ stateBefore) >>> pulledBits;
            entries[key] = (flips << Byte.SIZE) | outcome;
        }
        return fits;
    }

    /** Keeps the message of a case in which only the update needs later registers. See {@link #UPDATE_ONLY}. */
    void learnMessage(int key, int message) {
        if (hasRoomFor(key) && entries[key] != (UPDATE_ONLY | message)) {
            entries[key] = UPDATE_ONLY | message;
        }
    }

    /** Whether the registers up to this index are part of a case. */
    boolean covers(int register) {
        return register <= lastKeyed;
    }

    private boolean hasRoomFor(int key) {
        return keepsAllTimes || key < timeStride;
    }
}
