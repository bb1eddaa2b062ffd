package org.clockwheel.simulation.internal.state;

/** Sorts agents by the value of a small register that is stored as planes. It belongs to one thread. */
public final class PlaneSorter {
    /** Receives the agents that hold one value. The plane is only valid during the call. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int value, Plane holders);
    }

    private final Plane[] bits;
    private final Plane[] matching;

    /** The register's planes come lowest first, and any plane of the same agents can be the {@code model}. */
    public PlaneSorter(Plane[] bits, Plane model) {
        this.bits = bits;
        matching = model.blanks(bits.length);
    }

    /** Visits each value that some of these agents hold. */
    public void sort(Plane among, Visitor visitor) {
        sort(among, 0, 0, visitor);
    }

    private void sort(Plane among, int bit, int value, Visitor visitor) {
        if (among.isNone()) {
            return;
        }
        if (bit == bits.length) {
            visitor.visit(value, among);
        } else if (bits[bit].isUniform()) {
            sort(among, bit + 1, bits[bit].isAll() ? value | (1 << bit) : value, visitor);
        } else {
            matching[bit].andNot(among, bits[bit]);
            sort(matching[bit], bit + 1, value, visitor);
            matching[bit].and(among, bits[bit]);
            sort(matching[bit], bit + 1, value | (1 << bit), visitor);
        }
    }
}
