package org.clockwheel.simulation;

import static org.clockwheel.protocol.Bits.bit;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.clockwheel.protocol.Clocked;
import org.clockwheel.protocol.Emul;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.jspecify.annotations.Nullable;

/** Runs a rule as it is written: once for all if every agent would do the same, and otherwise agent by agent. */
final class RuleTier implements Tier {
    private final TierRule rule;
    private final List<Register> registers;
    private final Supplier<Times> clock;
    private final Population population;
    private final boolean mayShare;
    private final RulePass pass;

    private Times now;
    private Plane[] message;
    private Plane opinions;
    private @Nullable Times outputs;

    /** The last round's inputs, if they were the same for all. */
    private @Nullable Step lastStep;
    /** The one state of all agents, while they have one. */
    private @Nullable LoneAgent everyone;

    private RuleTier(
            TierRule rule, List<Register> registers, Supplier<Times> clock, Population population, boolean mayShare) {
        this.rule = rule;
        this.registers = registers;
        this.clock = clock;
        this.population = population;
        this.mayShare = mayShare;
        pass = new RulePass(rule, registers, population);
        now = clock.get();
        Plane[] shown = pass.look(now);
        message = Arrays.copyOf(shown, rule.messageBits());
        opinions = shown[message.length];
    }

    static RuleTier whole(Protocol protocol, List<Register> registers, Population population) {
        return new RuleTier(new TierRule(protocol, null), registers, () -> Times.NONE, population, true);
    }

    /** For an Emul that is not yet in step. It never shares registers, since other tiers will take them over. */
    static RuleTier apart(Emul emul, List<Register> registers, Population population) {
        return new RuleTier(new TierRule(emul, null), registers, () -> Times.NONE, population, false);
    }

    static RuleTier timed(Clocked protocol, Supplier<Times> clock, Population population) {
        return new RuleTier(new TierRule(protocol, protocol), protocol.ownRegisters(), clock, population, true);
    }

    @Override
    public Plane displayed(int bit) {
        return message[bit];
    }

    @Override
    public boolean update(Pulled[] first, Pulled[] secondPull) {
        Pulled[] second = rule.readsSecondPull() ? secondPull : new Pulled[0];
        Times before = now;
        now = clock.get();
        outputs = null;
        Plane formerOpinions = opinions;
        OptionalLong one = Pulled.common(first);
        OptionalLong other = Pulled.common(second);
        boolean alike = before.isUniform() && now.isUniform() && one.isPresent() && other.isPresent();
        Step step = alike ? new Step(before.at(0), now.at(0), one.getAsLong(), other.getAsLong()) : null;
        everyone = step != null && mayShare ? commonState() : null;
        boolean idle = everyone == null && step != null && lastStep != null && pass.changesNothing(step, lastStep);
        lastStep = step;
        if (step != null && everyone != null) {
            stepOnce(everyone, step);
        } else if (!idle) {
            registers.forEach(population::unshare);
            registers.forEach(population.changes()::touch);
            Plane[] shown = pass.step(before, now, first, second);
            message = Arrays.copyOf(shown, message.length);
            opinions = shown[message.length];
        }
        return rule.hasOpinions() ? !opinions.sameAs(formerOpinions) : everyone == null;
    }

    private @Nullable LoneAgent commonState() {
        if (everyone != null || !registers.stream().allMatch(population::isUniform)) {
            return everyone;
        }
        LoneAgent one = new LoneAgent(rule.protocol());
        registers.forEach(register -> one.set(register, population.value(0, register)));
        return one;
    }

    private void stepOnce(LoneAgent one, Step step) {
        rule.update(one, step.time(), new long[] {step.first(), step.second()});
        long displayed = rule.tick(one, now.at(0));
        registers.forEach(register -> population.share(register, one.get(register)));

        Arrays.setAll(message, index -> Plane.of(bit(displayed, index)));
        long output = rule.output(one, now.at(0));
        opinions = Plane.of(output);
        outputs = Times.uniform(output, rule.protocol().outputs());
    }

    @Override
    public Times times() {
        if (outputs == null) {
            outputs = pass.outputs(now);
        }
        return outputs;
    }

    @Override
    public void writeBack() {}
}
