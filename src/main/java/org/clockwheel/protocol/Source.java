package org.clockwheel.protocol;

/** The register that says whether an agent is a source, and of which bit. */
public record Source(Register register) {
    /** The register's value in an agent that is no source. */
    public static final long NONE = 0;

    public static Source declare(Layout layout) {
        return new Source(layout.add(
                "source", "source", "0: no source, 1: a source of 0, 2: a source of 1", Register.Role.INPUT, 3));
    }

    /** The register's value in a source of {@code input}. */
    public static long of(long input) {
        return input + 1;
    }

    public boolean is(Registers self) {
        return self.get(register) != NONE;
    }

    /** A source's input, and any other agent's value of {@code opinion}. */
    public long inputOr(Registers self, Register opinion) {
        return is(self) ? self.get(register) - 1 : self.get(opinion);
    }
}
