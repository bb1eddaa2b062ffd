package org.clockwheel.protocol;

/**
 * A counter, seen as one ring of the wheel.
 *
 * @param roundsPerStep rounds between two of its increments
 * @param stepsToAgree roughly how many increments it takes to agree once the faster layers do; it sets the pace only
 * @param liveBits how many of its low bits the output is computed from
 */
public record Layer(Register register, long roundsPerStep, int stepsToAgree, int liveBits) {
    /** About how many majority votes bring a classroom-sized population to agree. */
    public static final int VOTES_TO_AGREE = 16;

    /** A counter that takes a majority and steps in every round. */
    public static Layer voting(Register register, int liveBits) {
        return new Layer(register, 1, VOTES_TO_AGREE, liveBits);
    }

    Layer slowedBy(long factor) {
        return new Layer(register, roundsPerStep * factor, stepsToAgree, liveBits);
    }

    public boolean handed() {
        return register.role() == Register.Role.HANDED;
    }

    public boolean reachesOutput() {
        return liveBits > 0;
    }

    /** The counter without the high bits that the output ignores. A counter that it ignores altogether stays whole. */
    public Register live() {
        Register whole = register;
        return liveBits == 0 || liveBits == whole.bits()
                ? whole
                : new Register(
                        whole.index(),
                        whole.name(),
                        whole.symbol(),
                        whole.meaning(),
                        whole.role(),
                        1L << liveBits,
                        whole.word(),
                        whole.shift(),
                        (1L << liveBits) - 1);
    }
}
