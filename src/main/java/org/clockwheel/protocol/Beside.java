package org.clockwheel.protocol;

import java.util.List;
import java.util.Optional;

/** A timed rule next to the clock that it reads. The clock's message fills the low bits, the rule's the rest. */
public final class Beside implements Protocol {
    private final Protocol clock;
    private final TimedRule rule;
    private final int clockBits;

    /** The clock must count modulo the rule's period, and declare its registers after the rule's. */
    public Beside(Protocol clock, TimedRule rule) {
        if (clock.outputs() != rule.period() || !clock.registers().containsAll(rule.registers())) {
            throw new IllegalArgumentException(clock.formula() + " was not made for " + rule.formula());
        }
        this.clock = clock;
        this.rule = rule;
        clockBits = clock.messageBits();
    }

    /** The rule beside a clock that is handed to all agents in step and costs no bits. */
    public static Protocol handedClock(TimedRule rule) {
        return new Beside(new HandedClock(Layout.after(rule), rule.period()), rule);
    }

    @Override
    public long display(Registers self) {
        return rule.display(self, time(self)) << clockBits | clock.display(self);
    }

    @Override
    public void update(Registers self, long[] pulled) {
        long[] forClock = new long[pulled.length];
        long[] forRule = new long[pulled.length];
        for (int pull = 0; pull < pulled.length; pull++) {
            forClock[pull] = Bits.low(pulled[pull], clockBits);
            forRule[pull] = pulled[pull] >>> clockBits;
        }
        rule.update(self, time(self), forRule);
        clock.update(self, forClock);
    }

    @Override
    public long output(Registers self) {
        return rule.output(self);
    }

    @Override
    public long time(Registers self) {
        return clock.output(self);
    }

    @Override
    public void setClock(Registers self, long time) {
        clock.setClock(self, time);
    }

    @Override
    public List<MessagePart> parts(Registers self) {
        return Lists.join(
                clock.parts(self), List.of(MessagePart.opinion(rule.display(self, time(self)), rule.messageBits())));
    }

    @Override
    public String formula() {
        return rule.formula() + " beside " + clock.formula();
    }

    @Override
    public List<Register> registers() {
        return clock.registers();
    }

    @Override
    public int messageBits() {
        return clockBits + rule.messageBits();
    }

    @Override
    public int pulls() {
        return Math.max(clock.pulls(), rule.pulls());
    }

    @Override
    public long cycle() {
        return Math.max(rule.period(), clock.cycle());
    }

    @Override
    public List<Integer> tower() {
        return Lists.join(clock.tower(), List.of(messageBits()));
    }

    @Override
    public boolean bitwiseIndependent() {
        return rule.bitwiseIndependent() && clock.bitwiseIndependent();
    }

    @Override
    public List<Layer> layers(long usedModulus) {
        return clock.layers();
    }

    @Override
    public Optional<Schedule> schedule() {
        return rule.schedule();
    }

    @Override
    public List<Gauge> gauges() {
        return rule.gauges();
    }

    @Override
    public List<Fact> facts() {
        return Lists.join(List.of(new Fact("Period of the rule", rule.period())), clock.facts());
    }

    @Override
    public Optional<String> caveat(Sources sources) {
        return rule.caveat(sources);
    }
}
