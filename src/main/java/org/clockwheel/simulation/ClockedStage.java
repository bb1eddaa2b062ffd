package org.clockwheel.simulation;

import java.util.Arrays;
import java.util.List;
import org.clockwheel.protocol.Clocked;
import org.clockwheel.protocol.Register;

/** A clock and the rule that reads it, as two stages. */
final class ClockedStage implements Stage {
    private final int clockBits;
    private final Stage clock;
    private final RuleStage rule;

    ClockedStage(Clocked protocol, List<Register> registers, Population population) {
        List<Register> own = protocol.ownRegisters();
        clockBits = protocol.clock().messageBits();
        clock = Stage.of(
                protocol.clock(),
                registers.stream().filter(register -> !own.contains(register)).toList(),
                population);
        rule = RuleStage.timed(protocol, clock::times, population);
    }

    @Override
    public Plane displayed(int bit) {
        return bit < clockBits ? clock.displayed(bit) : rule.displayed(bit - clockBits);
    }

    @Override
    public boolean update(Plane[] first, Plane[] second) {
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
