package org.clockwheel.simulation;

import static org.clockwheel.protocol.Bits.bit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.clockwheel.protocol.Emul;
import org.clockwheel.protocol.Register;
import org.jspecify.annotations.Nullable;

/** Emul for all agents. Until they agree on its counter each runs the rule; from then on it is stepped once for all. */
final class EmulTier implements Tier {
    private final Emul emul;
    private final Population population;
    private final List<Register> registers;
    private final Register counter;
    private final int innerBits;
    private final Times.Scaler scaler;
    /** By pull and slot, the collected bits. A null means that the population's buffer is still the one that counts. */
    private final @Nullable Pulled[][] collected;

    /** The whole of this Emul, agent by agent, or once in step the protocol inside it. */
    private Tier delegate;

    private boolean inStep;
    private int slot;
    private boolean unwritten;

    EmulTier(Emul emul, List<Register> registers, Population population) {
        this.emul = emul;
        this.population = population;
        counter = emul.counter();
        this.registers = registers;
        innerBits = emul.inner().messageBits();
        scaler = new Times.Scaler(counter.range());
        collected = new Pulled[2][innerBits];
        delegate = population.isUniform(counter) ? fallInStep() : RuleTier.apart(emul, registers, population);
    }

    private Tier fallInStep() {
        inStep = true;
        slot = (int) population.value(0, counter);
        population.share(counter, slot);
        List<Register> inner = registers.stream()
                .filter(register -> register.index() < counter.index())
                .toList();
        return Tier.of(emul.inner(), inner, population);
    }

    /** An outer layer that has only just fallen in step may still deliver bits that it collected before. */
    private boolean showsSlot(Pulled[] pulled) {
        return Pulled.common(Arrays.copyOf(pulled, counter.bits())).orElse(-1) == slot;
    }

    private void fallOutOfStep() {
        writeBack();
        Stream.of(collected).forEach(planes -> Arrays.fill(planes, null));
        registers.forEach(population::unshare);
        inStep = false;
        delegate = RuleTier.apart(emul, registers, population);
    }

    @Override
    public Plane displayed(int index) {
        if (!inStep) {
            return delegate.displayed(index);
        }
        if (index < counter.bits()) {
            return Plane.of(bit(slot, index));
        }
        return slot < innerBits ? delegate.displayed(slot) : Plane.ZEROS;
    }

    @Override
    public boolean update(Pulled[] first, Pulled[] second) {
        if (inStep && !(showsSlot(first) && showsSlot(second))) {
            fallOutOfStep();
        }
        if (!inStep) {
            boolean changed = delegate.update(first, second);
            delegate = population.isUniform(counter) ? fallInStep() : delegate;
            return changed;
        }
        if (slot < innerBits) {
            collected[0][slot] = first[counter.bits()];
            collected[1][slot] = second[counter.bits()];
        }
        // Even in an idle slot, since the tiers within may take a round at its end.
        unwritten = true;
        // Everyone pulled the counter that everyone holds, so the majority leaves it as it is.
        slot = (int) ((slot + 1) % counter.range());
        population.share(counter, slot);
        return slot == 0 && delegate.update(message(0), message(1));
    }

    private Pulled[] message(int pull) {
        Pulled[] message = new Pulled[innerBits];
        for (int index = 0; index < innerBits; index++) {
            Pulled held = collected[pull][index];
            message[index] = held != null ? held : stored(emul.buffer(pull), index);
            collected[pull][index] = message[index];
        }
        return message;
    }

    /** Read at once, since the buffer may be written before the bit is used. */
    private Pulled stored(Register buffer, int index) {
        long[] column = population.column(buffer.word());
        return Pulled.already(Plane.of(agent -> bit(column[agent], buffer.shift() + (long) index), population.size()));
    }

    @Override
    public Times times() {
        return inStep ? scaler.scale(delegate.times()).plus(slot) : delegate.times();
    }

    @Override
    public void writeBack() {
        if (unwritten) {
            unwritten = false;
            for (int pull = 0; pull < 2; pull++) {
                Pulled.store(message(pull), emul.buffer(pull), population);
            }
            delegate.writeBack();
        }
    }
}
