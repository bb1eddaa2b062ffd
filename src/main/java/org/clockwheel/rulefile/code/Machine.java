package org.clockwheel.rulefile.code;

import java.util.Arrays;
import org.clockwheel.protocol.Guide;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;
import org.clockwheel.rulefile.syntax.Mistake;
import org.clockwheel.text.Words;

/** One call of a rule for one agent: all that its code can reach, and what it may still spend. */
final class Machine {
    private static final long[] UNTOUCHED = {};

    final Registers self;
    final long time;
    private final Guide guide;
    private final long limit;
    private long spent;
    int line = 1;

    /** By register, what it held before this call changed it, or −1. */
    private long[] before = UNTOUCHED;

    Machine(Registers self, long time, Guide guide, long limit) {
        this.self = self;
        this.time = time;
        this.guide = guide;
        this.limit = limit;
    }

    /** Starts a statement. */
    void enter(int statementLine, int steps) {
        line = statementLine;
        self.follow(guide, statementLine);
        spend(steps);
    }

    void spend(long steps) {
        if (steps > limit - spent) {
            throw mistake("this takes more than " + Words.count(limit, "step")
                    + ", the limit among so many agents; shorten its loops");
        }
        spent += steps;
    }

    long spent() {
        return spent;
    }

    void write(Register register, long value, int registers) {
        if (value < 0 || value >= register.range()) {
            throw mistake(value + " does not fit the register " + register.name() + ", which holds 0 to "
                    + (register.range() - 1) + "; keep it in that range, or give the register more room");
        }
        if (before.length == 0) {
            before = new long[registers];
            Arrays.fill(before, -1);
        }
        before[register.index()] = before[register.index()] < 0 ? self.get(register) : before[register.index()];
        self.set(register, value);
    }

    long valueAtStart(Register register) {
        return before.length > 0 && before[register.index()] >= 0 ? before[register.index()] : self.get(register);
    }

    Mistake mistake(String problem) {
        return new Mistake(line, problem);
    }

    /** Arithmetic says what went wrong, and only the machine knows where. */
    Mistake mistake(ArithmeticException failure) {
        return mistake(
                failure instanceof UndefinedOperation undefined
                        ? undefined.problem()
                        : "a result does not fit 64 bits; keep it smaller, with % for example");
    }
}
