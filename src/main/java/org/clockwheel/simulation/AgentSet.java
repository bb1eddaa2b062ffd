package org.clockwheel.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;
import org.jspecify.annotations.Nullable;

/** A set of agent numbers, kept as ranges so that a broad brush stroke stays small. Written as "0-9, 40, 42". */
public final class AgentSet {
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\h*[-–]\\h*(\\d{1,9}))?");

    /** Each range's first agent and the one after its last, in order. */
    private final int[] bounds;

    private AgentSet(int[] bounds) {
        this.bounds = bounds;
    }

    public static AgentSet of(int agent) {
        return new AgentSet(new int[] {agent, agent + 1});
    }

    public static AgentSet of(BitSet agents) {
        IntStream.Builder bounds = IntStream.builder();
        int first = agents.nextSetBit(0);
        while (first >= 0) {
            int end = agents.nextClearBit(first);
            bounds.add(first).add(end);
            first = agents.nextSetBit(end);
        }
        return new AgentSet(bounds.build().toArray());
    }

    /** Reads agent numbers and ranges, in any order. */
    public static AgentSet parse(String text) {
        List<int[]> ranges = new ArrayList<>();
        for (String part : text.split("[,;]", -1)) {
            Matcher range = RANGE.matcher(part.replaceAll("\\h", " ").strip());
            // "1,000" would otherwise be read as agents 1 and 0.
            if (!range.matches() || range.group(1).matches("0\\d+")) {
                throw new BadInputException(Words.quoted(part.strip())
                        + " is not an agent's number; write a list such as \"0-9, 40, 1200\"");
            }
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            ranges.add(new int[] {Math.min(first, last), Math.max(first, last) + 1});
        }
        ranges.sort(Comparator.comparingInt(range -> range[0]));
        int[] bounds = new int[2 * ranges.size()];
        int used = 0;
        for (int[] range : ranges) {
            if (used > 0 && range[0] <= bounds[used - 1]) {
                bounds[used - 1] = Math.max(bounds[used - 1], range[1]);
            } else {
                bounds[used++] = range[0];
                bounds[used++] = range[1];
            }
        }
        return new AgentSet(Arrays.copyOf(bounds, used));
    }

    BitSet toBits() {
        BitSet bits = new BitSet();
        for (int at = 0; at < bounds.length; at += 2) {
            bits.set(bounds[at], bounds[at + 1]);
        }
        return bits;
    }

    public int size() {
        int size = 0;
        for (int at = 0; at < bounds.length; at += 2) {
            size += bounds[at + 1] - bounds[at];
        }
        return size;
    }

    /** The highest number in the set, or −1 if it is empty. */
    public int last() {
        return bounds.length == 0 ? -1 : bounds[bounds.length - 1] - 1;
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ");
        for (int at = 0; at < bounds.length; at += 2) {
            int last = bounds[at + 1] - 1;
            text.add(bounds[at] == last ? Integer.toString(last) : bounds[at] + "-" + last);
        }
        return text.toString();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AgentSet set && Arrays.equals(bounds, set.bounds);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bounds);
    }
}
