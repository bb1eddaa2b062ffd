package org.clockwheel.protocol;

import java.util.List;

/** A clock that agents only read. The simulation advances it, so nothing repairs it once it has been attacked. */
final class HandedClock implements Protocol {
    private final Register time;
    private final List<Register> registers;

    HandedClock(Layout layout, long period) {
        time = layout.add("t", "t", "the time, handed to every agent", Register.Role.HANDED, period);
        registers = layout.registers();
    }

    @Override
    public long display(Registers self) {
        return 0;
    }

    @Override
    public void update(Registers self, long[] pulled) {}

    @Override
    public long output(Registers self) {
        return self.get(time);
    }

    @Override
    public List<MessagePart> parts(Registers self) {
        return List.of();
    }

    @Override
    public String formula() {
        return "a handed clock";
    }

    @Override
    public List<Register> registers() {
        return registers;
    }

    @Override
    public Goal goal() {
        return Goal.CLOCK;
    }

    @Override
    public int messageBits() {
        return 0;
    }

    @Override
    public int pulls() {
        return 0;
    }

    @Override
    public long outputs() {
        return time.range();
    }

    @Override
    public List<Integer> tower() {
        return List.of();
    }

    @Override
    public boolean bitwiseIndependent() {
        return true;
    }

    @Override
    public List<Layer> layers(long usedModulus) {
        return List.of(new Layer(time, 1, Layer.VOTES_TO_AGREE, time.bits()));
    }
}
