package org.clockwheel.simulation;

import static org.clockwheel.protocol.Bits.low;

/** Takes 64 agents at a time through a {@link RuleTable}, on one thread. */
final class TableStepper {
    private final RuleTable table;
    private final long[] column;
    private final long[] words = new long[Long.SIZE];
    private final int[] times = new int[Long.SIZE];
    private final int[] newTimes = new int[Long.SIZE];

    TableStepper(RuleTable table, Population population) {
        this.table = table;
        column = population.column(table.word());
    }

    /** Fills in a word of the planes of messages and opinions, and gives a bit for each agent that it left as it was. */
    long step(int start, Times before, Times now, long first, long second, long[][] planes) {
        System.arraycopy(column, start, words, 0, Long.SIZE);
        before.fill(start, times);
        now.fill(start, newTimes);
        long messages = 0;
        long opinions = 0;
        long unknown = 0;
        for (int from = 0; from < Long.SIZE; from += RuleTable.LANE) {
            long lanes =
                    table.step(words, times, newTimes, from, lane(second, from) << RuleTable.LANE | lane(first, from));
            messages |= lane(lanes, RuleTable.MESSAGE_LANE) << from;
            opinions |= lane(lanes, RuleTable.OPINION_LANE) << from;
            unknown |= lane(lanes, RuleTable.UNKNOWN_LANE) << from;
        }
        for (long left = unknown; left != 0; left &= left - 1) {
            words[Long.numberOfTrailingZeros(left)] = column[start + Long.numberOfTrailingZeros(left)];
        }
        System.arraycopy(words, 0, column, start, Long.SIZE);
        planes[0][start / Long.SIZE] = messages;
        planes[1][start / Long.SIZE] = opinions;
        return unknown;
    }

    private static long lane(long bits, int from) {
        return low(bits >>> from, RuleTable.LANE);
    }
}
