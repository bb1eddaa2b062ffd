package org.clockwheel.simulation;

import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;
import org.clockwheel.protocol.Schedule;

/** The states that the adversary can put an agent in, defined by register roles so that they suit any protocol. */
final class States {
    private final Protocol protocol;
    private final Register[] corruptible;

    States(Protocol protocol) {
        this.protocol = protocol;
        corruptible = protocol.registers().stream()
                .filter(register -> register.role().corruptible())
                .toArray(Register[]::new);
    }

    /** The bit that the setup's sources should spread. Without one, 1 stands in for it. */
    static long rightBit(Setup setup) {
        return setup.sources().majority().orElse(1);
    }

    void scramble(Registers self, Dice dice) {
        for (Register register : corruptible) {
            scramble(self, register, dice);
        }
    }

    void scramble(Registers self, Register register, Dice dice) {
        self.set(register, dice.at(register.index()).below(register.range()));
    }

    /** At time 0, and holding the bit with or without confidence. */
    void believe(Registers self, long bit, boolean confident) {
        for (Register register : corruptible) {
            self.set(
                    register,
                    switch (register.role()) {
                        case OPINION -> bit * (register.range() - 1);
                        case CONFIDENCE -> confident ? 1 : 0;
                        default -> 0;
                    });
        }
    }

    /** The state for any start but the random one. Only a split tells the two camps apart. */
    void arrange(Registers self, Start start, long rightBit, boolean secondCamp) {
        switch (start) {
            case SYNCHRONIZED -> believe(self, rightBit, true);
            case WRONG -> believe(self, 1 - rightBit, true);
            // The uninformed must output something; the wrong bit lets the spread be seen.
            case CLEAN -> believe(self, 1 - rightBit, false);
            case SPLIT -> {
                believe(self, secondCamp ? 1 : 0, true);
                if (secondCamp) {
                    turnHalfWay(self);
                }
            }
            case RANDOM -> throw new IllegalArgumentException("a random start is drawn, not arranged");
        }
    }

    /** Turns an agent at time 0 half way round. Counters that make up a clock take the values that this implies. */
    private void turnHalfWay(Registers self) {
        for (Register register : corruptible) {
            if (register.role() == Register.Role.COUNTER) {
                self.set(register, register.range() / 2);
            }
        }
        protocol.setClock(self, protocol.schedule().map(Schedule::period).orElse(protocol.outputs()) / 2);
    }

    /** The opposite opinion; for a clock, the opposite time. */
    void flip(Registers self) {
        if (protocol.goal() == Goal.CLOCK) {
            protocol.setClock(self, (protocol.output(self) + protocol.outputs() / 2) % protocol.outputs());
        }
        for (Register register : corruptible) {
            if (register.role() == Register.Role.OPINION) {
                self.set(register, register.range() - 1 - self.get(register));
            }
        }
    }

    void copy(Registers from, Registers self) {
        for (Register register : corruptible) {
            self.set(register, from.get(register));
        }
    }
}
