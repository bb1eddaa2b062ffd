package org.clockwheel.simulation;

import java.util.Arrays;
import java.util.List;
import org.clockwheel.protocol.Clocked;
import org.clockwheel.protocol.Register;

/** A clock and the rule that reads it, as two tiers. */
final class ClockedTier implements Tier {
    private final int clockBits;
    private final Tier clock;
    private final RuleTier rule;

    ClockedTier(Clocked protocol, List<Register> registers, Population population) {
        List<Register> own = protocol.ownRegisters();
        clockBits = protocol.clock().messageBits();
        clock = Tier.of(
                protocol.clock(),
                registers.stream().filter(register -> !own.contains(register)).toList(),
                population);
        rule = RuleTier.timed(protocol, clock::times, population);
    }

    @Override
    public Plane displayed(int bit) {
        return bit < clockBits ? clock.displayed(bit) : rule.displayed(bit - clockBits);
    }

    @Override
    public boolean update(Pulled[] first, Pulled[] second) {
        clock.update(Arrays.copyOf(first, clockBits), Arrays.copyOf(second, clockBits));
        return rule.update(
                Arrays.copyOfRange(first, clockBits, first.length),
                Arrays.copyOfRange(second, clockBits, second.length));
    }

    @Override
    public Times times() {
        return rule.times();
    }

    @Override
    public void writeBack() {
        clock.writeBack();
    }
}
