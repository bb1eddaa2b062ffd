package org.clockwheel.simulation.internal.fast;

import org.clockwheel.protocol.Bits;
import org.clockwheel.simulation.internal.network.BlockPuller;
import org.clockwheel.simulation.internal.network.MessageBytes;
import org.clockwheel.simulation.internal.random.SplitMix;
import org.clockwheel.simulation.internal.state.AgentStore;
import org.clockwheel.simulation.internal.state.Cursor;
import org.clockwheel.simulation.internal.state.Plane;
import org.jspecify.annotations.Nullable;

/** Takes a range of agents through one turn of a rule, on one thread: by a table where it can, and else by the rule. */
final class RulePass {
    /**
     * What the threads of a turn share.
     *
     * @param playing the agents that update
     * @param jumped those whose time has moved in any other way than by one for a player, and not at all for the rest
     * @param busy those in either set
     * @param regular those that play and have not jumped, as a table assumes
     * @param displayed gets the new messages, and {@code outputChanged} the agents whose output changes
     */
    record Turn(
            Plane playing,
            Plane jumped,
            Plane busy,
            Plane regular,
            Inbox inbox,
            SplitMix chance,
            MessageBytes displayed,
            Plane outputChanged) {}

    /** Fewer agents than this repeat a case only a few times, so it has to be kept when it first comes up. */
    private static final int FEWEST_FOR_SAMPLING = 4096;

    private static final long EVERY_FOURTH = 0x1111111111111111L;

    private final AgentRule rule;
    private final @Nullable FastLevel clock;
    private final Times times;
    private final @Nullable RuleTable table;
    private final @Nullable RecentCases recent;
    private final boolean isSmall;
    private final Cursor self;
    private final MessageBytes[] block;
    private final long[] pulled;

    /** For a table, as many of each agent's messages as fit one byte. The rest of its case is in {@link #rest}. */
    private final MessageBytes joined;

    private final int[] rest;

    RulePass(AgentRule rule, @Nullable FastLevel clock, Times times, @Nullable RuleTable table, AgentStore agents) {
        this.rule = rule;
        this.clock = clock;
        this.times = times;
        this.table = table;
        boolean fitsBytes = rule.bits() <= RuleTable.UNKNOWN_BIT && rule.pulls() * rule.bits() <= Byte.SIZE;
        recent = table != null || fitsBytes ? RecentCases.of(rule, agents).orElse(null) : null;
        isSmall = agents.size() < FEWEST_FOR_SAMPLING;
        self = agents.cursor();
        block = BlockPuller.newBlock(agents.size(), rule.pulls(), rule.bits());
        pulled = new long[rule.pulls()];
        joined = BlockPuller.newBlock(agents.size(), 1, Byte.SIZE)[0];
        rest = new int[Math.min(BlockPuller.BLOCK, agents.size())];
    }

    void play(Turn turn, int first, int end) {
        Inbox.Reader reader = turn.inbox().reader(turn.playing());
        self.drawingFrom(turn.chance());
        for (int start = turn.busy().next(true, first, end); start < end; ) {
            start -= start % Long.SIZE;
            int count = Math.min(BlockPuller.BLOCK, end - start);
            reader.read(start, count, block);
            if (table != null || recent != null) {
                join();
            }
            boolean flagged = table != null && lookUp(turn, table, start, count);
            for (int at = 0; at < count; at += Long.SIZE) {
                finishWord(turn, start + at, at, flagged);
            }
            start = turn.busy().next(true, start + count, end);
        }
    }

    private void join() {
        joined.copy(block[0]);
        for (int pull = 1; pull < joinedPulls(); pull++) {
            joined.append(block[pull], pull * rule.bits());
        }
    }

    private int joinedPulls() {
        return Math.min(block.length, Byte.SIZE / rule.bits());
    }

    /** Tells whether the table has flagged any agent. */
    private boolean lookUp(Turn turn, RuleTable known, int start, int count) {
        times.findRows(start, count, known, rest);
        for (int pull = joinedPulls(); pull < block.length; pull++) {
            addToRest(known, block[pull].bytesWith(0), count, pull * rule.bits());
        }
        boolean flagged = false;
        int end = start + count;
        for (int from = turn.regular().next(true, start, end); from < end; ) {
            int to = turn.regular().next(false, from, end);
            flagged |= known.play(
                    start,
                    from - start,
                    to - start,
                    joined.bytesWith(0),
                    rest,
                    turn.displayed().bytesWith(0));
            from = turn.regular().next(true, to, end);
        }
        return flagged;
    }

    private void addToRest(RuleTable known, byte[] messages, int count, int shift) {
        for (int at = 0; at < count; at++) {
            rest[at] += known.placeOf(messages[at], shift);
        }
    }

    /** Plays those of 64 agents that the table has not, and moves their times on. They start at this place in the block. */
    private void finishWord(Turn turn, int firstAgent, int place, boolean flagged) {
        long regular = turn.regular().wordAt(firstAgent);

        long unknown =
                table == null ? regular : flagged ? takeFlags(turn.displayed(), firstAgent, RuleTable.UNKNOWN_BIT) : 0;
        long outputChanged = flagged ? takeFlags(turn.displayed(), firstAgent, RuleTable.OUTPUT_CHANGED_BIT) : 0;
        if (unknown != 0) {
            outputChanged = (outputChanged & ~unknown)
                    | playUnknown(turn.displayed(), firstAgent, place, unknown, outputChanged & unknown);
        }
        times.advance(firstAgent, regular);
        for (long left = turn.jumped().wordAt(firstAgent); left != 0 && clock != null; left &= left - 1) {
            int at = Long.numberOfTrailingZeros(left);
            int agent = firstAgent + at;
            int newTime = (int) clock.output(self.at(agent));
            outputChanged |= playByRule(
                            turn.displayed(),
                            agent,
                            place + at,
                            newTime,
                            turn.playing().at(agent) == 1)
                    << at;
            times.set(agent, newTime);
        }
        turn.outputChanged().setWord(firstAgent, outputChanged);
    }

    private static long takeFlags(MessageBytes displayed, int firstAgent, int bit) {
        long flags = displayed.word(firstAgent, bit);
        displayed.flip(firstAgent, bit, flags);
        return flags;
    }

    /** Plays those of 64 regular agents that no table entry covers, and gives the ones whose output has changed. */
    private long playUnknown(MessageBytes displayed, int firstAgent, int place, long unknown, long updateOnly) {
        RecentCases cases = recent != null && recent.takesNextWord() ? recent : null;
        long left = unknown;
        long outputChanged = 0;
        // A common case soon comes up in one of every four agents, and keeping all the rare ones would be a waste.
        long kept = cases == null ? 0 : isSmall ? ~updateOnly : EVERY_FOURTH;
        if (cases != null && !isSmall) {
            left = cases.play(firstAgent, place, unknown, times, joined.bytesWith(0), rest, displayed.bytesWith(0));
            outputChanged = takeFlags(displayed, firstAgent, RuleTable.OUTPUT_CHANGED_BIT);
        }
        left &= ~updateQuietly(firstAgent, place, left & updateOnly & ~kept);
        for (; left != 0; left &= left - 1) {
            int at = Long.numberOfTrailingZeros(left);
            int agent = firstAgent + at;
            int outcome = cases != null && isSmall ? cases.playOne(agent, contextOf(agent, place + at)) : -1;
            if (outcome >= 0) {
                displayed.bytesWith(0)[agent] = (byte) (outcome & ~(1 << RuleTable.OUTPUT_CHANGED_BIT));
                outputChanged |= (long) (outcome >>> RuleTable.OUTPUT_CHANGED_BIT) << at;
            } else {
                outputChanged |= playAndLearn(displayed, agent, place + at, Bits.bit(kept, at) == 1) << at;
            }
        }
        return outputChanged;
    }

    private long contextOf(int agent, int place) {
        return RecentCases.contextOf(times.at(agent), joined.bytesWith(0)[place], rest[place]);
    }

    /** Runs the update alone, and takes it back where the table's message turns out not to hold. Gives the others. */
    private long updateQuietly(int firstAgent, int place, long chosen) {
        RuleTable known = table;
        RecentCases cases = recent;
        if (known == null || cases == null) {
            return 0;
        }
        long done = chosen;
        for (long left = chosen; left != 0; left &= left - 1) {
            int at = Long.numberOfTrailingZeros(left);
            int agent = firstAgent + at;
            long state = cases.stateOf(agent);
            int keyed = known.keyedState(agent);
            int time = times.at(agent);
            rule.update(self.at(agent), time, times.after(time), pulledAt(place + at));
            if (known.keyedState(agent) != keyed) {
                cases.undo(agent, state);
                done ^= 1L << at;
            }
        }
        return done;
    }

    /** Gives 1 if the agent's output has changed. */
    private long playAndLearn(MessageBytes displayed, int agent, int place, boolean keepsRecent) {
        int key = table == null ? 0 : table.caseOf(agent, joined.bytesWith(0)[place], rest[place]);
        int keyed = table == null ? 0 : table.keyedState(agent);
        long state = recent == null ? 0 : recent.stateOf(agent);
        long outputChanged = playByRule(displayed, agent, place, times.after(times.at(agent)), true);
        int outcome = (int) ((outputChanged << RuleTable.OUTPUT_CHANGED_BIT) | displayed.get(agent));
        if ((table != null && table.learn(key, keyed, self, outcome)) || recent == null) {
            return outputChanged;
        }
        if (table != null
                && outputChanged == 0
                && table.covers(self.highestRead())
                && table.keyedState(agent) == keyed) {
            table.learnMessage(key, outcome);
        }
        if (keepsRecent) {
            recent.learn(state, contextOf(agent, place), agent, outcome);
        }
        return outputChanged;
    }

    private long[] pulledAt(int place) {
        for (int pull = 0; pull < pulled.length; pull++) {
            pulled[pull] = block[pull].get(place);
        }
        return pulled;
    }

    /** Gives 1 if the agent's output has changed. */
    private long playByRule(MessageBytes displayed, int agent, int place, int newTime, boolean plays) {
        int time = times.at(agent);
        long steady = rule.output(self.at(agent), time);
        if (plays) {
            rule.update(self, time, newTime, pulledAt(place));
            steady = rule.steadyOutput(steady);
        }
        displayed.set(agent, rule.display(self, newTime));
        return rule.output(self, newTime) == steady ? 0 : 1;
    }
}
