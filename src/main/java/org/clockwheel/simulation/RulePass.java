package org.clockwheel.simulation;

import static org.clockwheel.protocol.Bits.bit;

import java.util.Arrays;
import java.util.List;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;

/** The loops that take one rule over every agent. Each gives the planes of the new messages, then that of the opinions. */
final class RulePass {
    private static final int MEMO_BITS = 10;
    private static final int FEWEST_FOR_MEMO = 256;
    private static final long SPREAD = 0x9e3779b97f4a7c15L;

    private final TierRule rule;
    private final Population population;
    private final int bits;
    private final boolean hasOpinions;
    /** The word that holds the rule's registers and their bits in it, or no bits if they do not fit one key. */
    private final int word;

    private final long field;

    RulePass(TierRule rule, List<Register> registers, Population population) {
        this.rule = rule;
        this.population = population;
        bits = rule.messageBits();
        hasOpinions = rule.protocol().goal() != Goal.CLOCK;
        word = registers.get(0).word();
        long mask = registers.stream()
                .mapToLong(register -> register.mask() << register.shift())
                .reduce(0, (a, b) -> a | b);
        boolean fits = bits == 1
                && registers.stream().allMatch(register -> register.word() == word)
                && Long.numberOfLeadingZeros(mask >>> Long.numberOfTrailingZeros(mask)) > 2;
        field = fits ? mask : 0;
    }

    Plane[] look(Times now) {
        return collect((first, end, planes) -> {
            Population.Cursor self = population.cursor();
            for (int agent = first; agent < end; agent++) {
                record(planes, agent, shown(self.at(agent), now.at(agent)));
            }
        });
    }

    Plane[] step(Times before, Times now, Plane[] first, Plane[] second) {
        if (field != 0 && before.isUniform() && now.isUniform() && population.size() >= FEWEST_FOR_MEMO) {
            return collect(
                    (from, end, planes) -> stepByMemo(from, end, planes, before.at(0), now.at(0), first[0], second[0]));
        }
        return collect((from, end, planes) -> {
            Population.Cursor self = population.cursor();
            long[] pulled = new long[2];
            for (int agent = from; agent < end; agent++) {
                pulled[0] = bits == 1 ? first[0].at(agent) : Plane.valueAt(first, agent);
                pulled[1] = bits == 1 ? second[0].at(agent) : Plane.valueAt(second, agent);
                long time = now.at(agent);
                rule.update(self.at(agent), before.at(agent), time, pulled);
                record(planes, agent, shown(self, time));
            }
        });
    }

    /** At one time, agents with equal registers and equal pulls do the same, so the rule runs once for each such case. */
    private void stepByMemo(int from, int end, long[][] planes, long time, long newTime, Plane first, Plane second) {
        int shift = Long.numberOfTrailingZeros(field);
        long[] keys = new long[1 << MEMO_BITS];
        long[] results = new long[keys.length];
        Population.Cursor self = population.cursor();
        for (int start = from; start < end; start += Long.SIZE) {
            long firstBits = first.wordAt(start);
            long secondBits = second.wordAt(start);
            long displayed = 0;
            long opinions = 0;
            for (int agent = start; agent < Math.min(end, start + Long.SIZE); agent++) {
                long stored = self.at(agent).word(word);
                // The complement keeps every key apart from an empty slot's 0.
                long key = ~((stored & field) >>> shift << 2 | bit(firstBits, agent) << 1 | bit(secondBits, agent));
                int slot = (int) ((key * SPREAD) >>> (Long.SIZE - MEMO_BITS));
                if (keys[slot] != key) {
                    rule.update(self, time, newTime, new long[] {bit(firstBits, agent), bit(secondBits, agent)});
                    keys[slot] = key;
                    results[slot] = (self.word(word) & field) >>> shift << 2 | shown(self, newTime);
                }
                long result = results[slot];
                self.setWord(word, (stored & ~field) | result >>> 2 << shift);
                displayed |= (result & 1) << agent;
                opinions |= bit(result, 1) << agent;
            }
            planes[0][start / Long.SIZE] = displayed;
            planes[1][start / Long.SIZE] = opinions;
        }
    }

    Times outputs(Times now) {
        int[] outputs = new int[population.size()];
        Chunks.PARALLEL.run(outputs.length, (first, end) -> {
            Population.Cursor self = population.cursor();
            for (int agent = first; agent < end; agent++) {
                outputs[agent] = (int) rule.output(self.at(agent), now.at(agent));
            }
        });
        return Times.of(outputs, rule.protocol().outputs());
    }

    /** An agent's message, with its opinion as one more bit. */
    private long shown(Registers self, long time) {
        return rule.display(self, time) | (hasOpinions ? rule.output(self, time) << bits : 0);
    }

    private static void record(long[][] planes, int agent, long shown) {
        for (int index = 0; index < planes.length; index++) {
            planes[index][agent >>> 6] |= bit(shown, index) << agent;
        }
    }

    private interface Filler {
        void fill(int first, int end, long[][] planes);
    }

    private Plane[] collect(Filler filler) {
        int agents = population.size();
        long[][] planes = new long[bits + 1][];
        Arrays.setAll(planes, index -> Plane.wordsFor(agents));
        Chunks.PARALLEL.run(agents, (first, end) -> filler.fill(first, end, planes));
        Plane[] result = new Plane[planes.length];
        Arrays.setAll(result, index -> Plane.of(planes[index], agents));
        return result;
    }
}
