package org.clockwheel.protocol;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What every compiler has in common: a counter whose lap is one round of the inner protocol, which keeps its traits. */
abstract class Compiled implements Protocol, Relay {
    private final Protocol inner;
    private final boolean isClock;
    private final long modulus;

    /** Pictures ask for them many times a frame. Two threads may both work them out, which does no harm. */
    private volatile @Nullable List<Layer> layers;

    Compiled(Protocol inner) {
        this.inner = inner;
        isClock = inner.goal() == Goal.CLOCK;
        modulus = inner.outputs();
    }

    /** One round of the inner protocol, on the messages that have been collected. */
    final void playInner(Registers self) {
        List<Register> buffers = buffers();
        long[] messages = new long[inner.pulls()];
        for (int pull = 0; pull < messages.length; pull++) {
            messages[pull] = self.get(buffers.get(pull));
        }
        inner.update(self, messages);
    }

    /** The modulus to which the inner protocol's output matters, if this one's is read modulo {@code usedModulus}. */
    final long innerModulus(long usedModulus) {
        return isClock ? Bits.quotientModulus(usedModulus, counter().range()) : usedModulus;
    }

    @Override
    public final List<Layer> layers() {
        List<Layer> known = layers;
        if (known == null) {
            known = layers(outputs());
            layers = known;
        }
        return known;
    }

    final List<Layer> innerLayers(long usedModulus) {
        return inner.layers(innerModulus(usedModulus)).stream()
                .map(layer -> layer.slowedBy(counter().range()))
                .toList();
    }

    @Override
    public long output(Registers self) {
        long output = inner.output(self);
        return isClock ? Bits.mod(output * counter().range() + self.get(counter()), modulus) : output;
    }

    @Override
    public void setClock(Registers self, long time) {
        if (isClock) {
            self.set(counter(), time % counter().range());
        }
        inner.setClock(self, isClock ? time / counter().range() : time);
    }

    @Override
    public Protocol inner() {
        return inner;
    }

    @Override
    public Optional<Relay> relay() {
        return Optional.of(this);
    }

    @Override
    public long time(Registers self) {
        return inner.time(self);
    }

    @Override
    public Goal goal() {
        return inner.goal();
    }

    @Override
    public long outputs() {
        return modulus;
    }

    @Override
    public long slowdown() {
        return counter().range() * inner.slowdown();
    }

    @Override
    public List<Integer> tower() {
        return Lists.join(inner.tower(), List.of(messageBits()));
    }

    @Override
    public boolean bitwiseIndependent() {
        return inner.bitwiseIndependent();
    }

    @Override
    public Independence independence() {
        return inner.independence();
    }

    @Override
    public boolean randomized() {
        return inner.randomized();
    }

    @Override
    public Optional<Schedule> schedule() {
        return inner.schedule();
    }

    @Override
    public List<Gauge> gauges() {
        return inner.gauges();
    }

    @Override
    public List<Fact> facts() {
        return inner.facts();
    }

    @Override
    public Optional<String> caveat(Sources sources) {
        return inner.caveat(sources);
    }

    @Override
    public long roundsToConfirm() {
        return inner.roundsToConfirm() * (slowdown() / inner.slowdown());
    }

    @Override
    public int periodsToConfirm() {
        return inner.periodsToConfirm();
    }

    @Override
    public List<Register> unguarded() {
        return inner.unguarded();
    }

    @Override
    public Optional<Spreading> spreading() {
        return inner.spreading();
    }
}
