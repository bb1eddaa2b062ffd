package org.clockwheel.simulation;

import static org.clockwheel.protocol.Bits.bit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.clockwheel.protocol.Register;
import org.jspecify.annotations.Nullable;

/** The loops that take one rule over every agent. Each gives the planes of the new messages, then that of the opinions. */
final class RulePass {
    private static final int FEWEST_FOR_TABLE = 256;

    private final TierRule rule;
    private final Population population;
    private final @Nullable RuleTable table;

    RulePass(TierRule rule, List<Register> registers, Population population) {
        this.rule = rule;
        this.population = population;
        table = population.size() < FEWEST_FOR_TABLE
                ? null
                : RuleTable.of(rule, registers).orElse(null);
    }

    Plane[] look(Times now) {
        return collect((first, end, planes) -> {
            Population.Cursor self = population.cursor();
            for (int agent = first; agent < end; agent++) {
                record(planes, agent, rule.shows(self.at(agent), now.at(agent)));
            }
        });
    }

    /** Whether a step is sure to leave every agent as the step before left it. */
    boolean changesNothing(Step step, Step before) {
        return table != null && table.repeats(step, before, population.size());
    }

    /** A pull that the rule does not read may be given as a message of no bits. */
    Plane[] step(Times before, Times now, Pulled[] first, Pulled[] second) {

        RuleTable known = table;
        if (known != null) {
            known.grow(population.size() / 2);
        }
        return collect((from, end, planes) -> {
            Population.Cursor self = population.cursor();
            long[] pulled = new long[2];
            TableStepper stepper = known == null ? null : new TableStepper(known, population);
            Inbox one = new Inbox(first);
            Inbox other = new Inbox(second);
            for (int start = from; start < end; start += Long.SIZE) {
                one.open(start);
                other.open(start);
                long left = stepper == null || end - start < Long.SIZE
                        ? Plane.lowest(end - start)
                        : stepper.step(start, before, now, one.words[0], other.words[0], planes);
                for (; left != 0; left &= left - 1) {
                    int agent = start + Long.numberOfTrailingZeros(left);
                    pulled[0] = one.messageOf(agent);
                    pulled[1] = other.messageOf(agent);
                    rule.update(self.at(agent), before.at(agent), pulled);
                    record(planes, agent, rule.tick(self, now.at(agent)));
                }
            }
        });
    }

    Times outputs(Times now) {
        int[] outputs = new int[population.size()];
        Chunks.run(outputs.length, (first, end) -> {
            Population.Cursor self = population.cursor();
            for (int agent = first; agent < end; agent++) {
                outputs[agent] = (int) rule.output(self.at(agent), now.at(agent));
            }
        });
        return Times.of(outputs, rule.protocol().outputs());
    }

    private static void record(long[][] planes, int agent, long shown) {
        planes[0][agent >>> 6] |= (shown & 1) << agent;
        planes[1][agent >>> 6] |= bit(shown, 1) << agent;
        for (int index = 2; index < planes.length; index++) {
            planes[index][agent >>> 6] |= bit(shown, index) << agent;
        }
    }

    /** One pulled message of 64 agents at a time. */
    private static final class Inbox {
        private final IntToLongFunction[] readers;
        private final long[] words;

        Inbox(Pulled[] message) {
            readers = new IntToLongFunction[message.length];
            Arrays.setAll(readers, index -> message[index].reader());
            words = new long[Math.max(1, message.length)];
        }

        void open(int start) {
            for (int index = 0; index < readers.length; index++) {
                words[index] = readers[index].applyAsLong(start);
            }
        }

        long messageOf(int agent) {
            long message = bit(words[0], agent);
            for (int index = 1; index < words.length; index++) {
                message |= bit(words[index], agent) << index;
            }
            return message;
        }
    }

    private interface Filler {
        void fill(int first, int end, long[][] planes);
    }

    private Plane[] collect(Filler filler) {
        int agents = population.size();
        long[][] planes = new long[rule.messageBits() + 1][];
        Arrays.setAll(planes, index -> Plane.wordsFor(agents));
        Chunks.run(agents, (first, end) -> filler.fill(first, end, planes));
        Plane[] result = new Plane[planes.length];
        Arrays.setAll(result, index -> Plane.of(planes[index], agents));
        return result;
    }
}
