package org.clockwheel.simulation;

import java.util.List;
import org.clockwheel.protocol.Clocked;
import org.clockwheel.protocol.Emul;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;

/** One part of a composed protocol, run for all agents at once by the {@link FastEngine}. */
interface Tier {
    /** The tier for a protocol whose own registers, without those that were declared before it, are these. */
    static Tier of(Protocol protocol, List<Register> registers, Population population) {
        if (protocol instanceof Emul emul) {
            return new EmulTier(emul, registers, population);
        }
        return protocol instanceof Clocked clocked
                ? new ClockedTier(clocked, registers, population)
                : RuleTier.whole(protocol, registers, population);
    }

    /** One bit of what every agent displays. */
    Plane displayed(int bit);

    /**
     * One round of this part, given each bit of every agent's two pulled messages.
     *
     * @return whether the agents' outputs may have changed, other than by all clocks advancing alike
     */
    boolean update(Pulled[] first, Pulled[] second);

    /** Every agent's output. Only asked of clocks. */
    Times times();

    /** Writes into the population the buffers that are held as planes. */
    void writeBack();
}
