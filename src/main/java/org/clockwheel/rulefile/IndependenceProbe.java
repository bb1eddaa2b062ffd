package org.clockwheel.rulefile;

import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clockwheel.protocol.Bits;
import org.clockwheel.protocol.Independence;
import org.clockwheel.rulefile.code.Program;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;

/**
 * Finds out whether a rule can tell which pulled bits came from the same agent. It tries every state on every
 * combination of messages, and again with one bit exchanged between two of them.
 */
final class IndependenceProbe {
    private static final long MOST_CASES = 1 << 19;
    private static final long MOST_STEPS = 30_000_000;

    /** The outcome of a case that the rule cannot play. */
    private static final long[] FAILS = {};

    private final Program program;
    private final int bits;
    private final int pulls;
    private final long times;
    private final double states;
    private long steps;

    IndependenceProbe(Program program) {
        this.program = program;
        bits = program.shape().bits();
        pulls = program.shape().pulls();
        times = Math.max(1, program.shape().period());
        states = program.registers().stream()
                .mapToDouble(register -> (double) register.range())
                .reduce(1, (one, other) -> one * other);
    }

    Independence run() {
        if (bits == 1) {
            return new Independence(Independence.Answer.YES, "a message is a single bit");
        }
        if (program.randomized()) {
            return unknown("the rule draws random numbers");
        }
        double cases = states * times * Math.pow(2, (double) bits * pulls);
        if (cases > MOST_CASES) {
            return unknown("it has too many states and messages to try them all");
        }
        return pulls == 1 ? withOnePull() : bySwapping((long) cases);
    }

    private static Independence unknown(String reason) {
        return new Independence(Independence.Answer.UNKNOWN, reason);
    }

    private Independence bySwapping(long cases) {
        long[][] outcomes = new long[1 << (bits * pulls)][];
        for (long situation = 0; situation < cases / outcomes.length; situation++) {
            for (int messages = 0; messages < outcomes.length && steps <= MOST_STEPS; messages++) {
                outcomes[messages] = outcome(situation, messages);
            }
            if (steps > MOST_STEPS) {
                return unknown("it takes too many steps to try every case");
            }
            for (int messages = 0; messages < outcomes.length; messages++) {
                for (int place = 0; place < bits * (pulls - 1); place++) {
                    long swapped = Bits.withBit(
                            Bits.withBit(messages, place, Bits.bit(messages, (long) place + bits)),
                            (long) place + bits,
                            Bits.bit(messages, place));
                    if (!Arrays.equals(outcomes[messages], outcomes[(int) swapped])) {
                        return new Independence(
                                Independence.Answer.NO,
                                "pulling " + spelled(messages) + " can do something else than pulling "
                                        + spelled(swapped) + ", which has the same bits in each place");
                    }
                }
            }
        }
        return new Independence(
                Independence.Answer.YES,
                "in none of its " + Words.count(cases, "case") + " can it tell which bits came from one agent");
    }

    private long[] outcome(long situation, long messages) {
        SampleAgent self = new SampleAgent(program.registers(), situation / times);
        try {
            steps += program.update(self, situation % times, split(messages));
            return self.values;
        } catch (BadInputException fault) {
            steps += program.stepLimit() / 10;
            return FAILS;
        }
    }

    private long[] split(long messages) {
        return IntStream.range(0, pulls)
                .mapToLong(pull -> Bits.low(messages >>> (pull * bits), bits))
                .toArray();
    }

    private String spelled(long messages) {
        return LongStream.of(split(messages))
                .mapToObj(message -> Words.binary(message, bits))
                .collect(Collectors.joining(" and "));
    }

    /** One message has no other to exchange a bit with. But mixed bits may make a message that no agent displays. */
    private Independence withOnePull() {
        Set<Long> displayed = new TreeSet<>();
        long situations = (long) (states * times);
        // A display is not asked for its steps, so each is charged what it may take.
        if (situations > MOST_STEPS * 10 / program.stepLimit()) {
            return unknown("it pulls one message, and has too many states to try them all");
        }
        for (long situation = 0; situation < situations; situation++) {
            try {
                displayed.add(
                        program.display(new SampleAgent(program.registers(), situation / times), situation % times));
            } catch (BadInputException fault) {
                return unknown("some state has no message");
            }
        }
        for (long message : displayed) {
            for (long other : displayed) {
                long mixed = message ^ Long.lowestOneBit(message ^ other);
                if (!displayed.contains(mixed)) {
                    return new Independence(
                            Independence.Answer.NO,
                            "bits of " + Words.binary(message, bits) + " and " + Words.binary(other, bits)
                                    + " can make " + Words.binary(mixed, bits) + ", which no agent displays");
                }
            }
        }
        return unknown("it pulls one message, so there is no other to exchange a bit with");
    }
}
