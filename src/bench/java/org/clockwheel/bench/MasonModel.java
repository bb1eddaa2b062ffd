package org.clockwheel.bench;

import static org.clockwheel.protocol.Bits.lg;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sim.engine.Sequence;
import sim.engine.SimState;
import sim.engine.Steppable;

/** An ordinary MASON model: an object for each agent, MASON's generator, and a schedule that displays, updates and observes. */
final class MasonModel extends SimState {
    private static final long serialVersionUID = 1L;

    /**
     * What the agents are.
     *
     * @param rightOutput the sources' bit, or −1 for a clock
     */
    record Design(IntFunction<MasonRule> agent, int rightOutput) {}

    private final MasonRule[] rules;
    private final int[] messages;
    private final int rightOutput;
    private final long cycle;
    private long legalSince = -1;

    MasonModel(long seed, int agents, Design design, boolean scrambled) {
        super(seed);
        rules = IntStream.range(0, agents).mapToObj(design.agent()).toArray(MasonRule[]::new);
        messages = new int[agents];
        rightOutput = design.rightOutput();
        cycle = rules[0].cycle();
        if (scrambled) {
            Stream.of(rules).forEach(rule -> rule.scramble(random));
        }
    }

    static Design synSimple(int modulus) {
        return new Design(id -> new MasonRule.Simple(modulus), -1);
    }

    static Design synClock(int agents, int modulus) {
        return new Design(id -> MasonRule.reduce(new MasonRule.Clock(lg(agents), modulus)), -1);
    }

    static Design synPhaseSpread(int agents, int ones, int zeros) {
        return new Design(
                id -> MasonRule.reduce(new MasonSpread(lg(agents), id < ones ? 1 : id < ones + zeros ? 0 : -1)), 1);
    }

    /** A Sequence spares each agent its own entry in the schedule's heap. */
    @Override
    public void start() {
        super.start();
        schedule.scheduleRepeating(forAll(id -> state -> messages[id] = rules[id].display()), 0, 1);
        schedule.scheduleRepeating(forAll(id -> state -> rules[id].update(pull(), pull())), 1, 1);
        schedule.scheduleRepeating(state -> observe(), 2, 1);
    }

    private Sequence forAll(IntFunction<Steppable> step) {
        return new Sequence(IntStream.range(0, rules.length).mapToObj(step).toArray(Steppable[]::new));
    }

    private int pull() {
        return messages[random.nextInt(messages.length)];
    }

    private void observe() {
        int expected = rightOutput < 0 ? rules[0].output() : rightOutput;
        for (MasonRule rule : rules) {
            if (rule.output() != expected) {
                legalSince = -1;
                return;
            }
        }
        legalSince = legalSince < 0 ? schedule.getSteps() + 1 : legalSince;
    }

    boolean stabilized() {
        return legalSince >= 0 && schedule.getSteps() - legalSince >= 2 * cycle;
    }

    long stabilize() {
        start();
        while (!stabilized()) {
            schedule.step(this);
        }
        return legalSince;
    }
}
