package org.clockwheel.simulation.internal.state;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Emul;
import org.clockwheel.protocol.Register;

/** Which parts of a protocol are kept and played as bit planes. The store and the fast engine must agree on it. */
public final class PlaneChoice {
    private PlaneChoice() {}

    /** Only Emul has code that works on planes. Any other compiler is played whole, as one rule on packed words. */
    public static Optional<Emul> compiler(Description protocol) {
        return protocol instanceof Emul emul ? Optional.of(emul) : Optional.empty();
    }

    static Set<Register> slicedRegisters(Description protocol) {
        Emul compiler = compiler(protocol).orElse(null);
        if (compiler != null) {
            Set<Register> sliced = slicedRegisters(compiler.inner());
            sliced.addAll(compiler.ownRegisters());
            return sliced;
        }
        return protocol.clocked()
                .map(pair -> slicedRegisters(pair.clock()))
                .orElseGet(() -> new HashSet<>(protocol.registersIn(Register.Role.HANDED)));
    }
}
