package org.clockwheel.simulation;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Lists;
import org.clockwheel.protocol.Sources;
import org.clockwheel.rulefile.syntax.Mistake;
import org.clockwheel.simulation.internal.adversary.Victims;
import org.clockwheel.simulation.internal.engine.Engine;
import org.clockwheel.simulation.internal.fast.FastEngine;
import org.clockwheel.simulation.internal.measure.Legality;
import org.clockwheel.simulation.internal.network.Messages;
import org.clockwheel.simulation.internal.state.AgentStore;
import org.clockwheel.simulation.internal.state.Lie;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;

/** A run in progress: its population at one round. It belongs to one thread at a time. */
public final class Simulation implements Playable {
    /** Several times what a clock needs to agree. */
    private static final int CYCLES_PLAYED_AHEAD = 20;

    private final Setup setup;
    private final Population population;
    private final AgentStore agents;
    private final Wiring wiring;
    private final Messages messages;
    private final Engine engine;
    private final Striker striker;
    private final Judge judge;
    private final Counts counts;
    private final Counts partialCounts;
    private final long cycle;

    private Run run;
    private int faultsDone;
    private long round;
    private int noise;
    private Interference interference;
    private OptionalLong doubtedStretch = OptionalLong.empty();
    private Sources sources;
    private Victims victims = Victims.NONE;
    private Stability stability = Stability.START;

    /** The run at round 0, after any faults of that round. */
    public Simulation(Run run) {
        this(run, FastEngine::of);
    }

    Simulation(Run run, Function<AgentStore, Engine> engineFor) {
        this.run = run;
        setup = run.setup();
        run.faults().forEach(fault -> fault.check(setup));
        Memory.require(setup, 1);
        wiring = new Wiring(setup);
        wiring.follow(run.reseeds());
        agents = wiring.populate();
        population = new Population(agents, null, Victims.NONE, Interference.NONE);
        messages = wiring.newMessages();
        try {
            engine = engineFor.apply(agents);
        } catch (BadInputException brokenRule) {
            throw inRound(0, brokenRule);
        }
        striker = new Striker(wiring, population, engine);
        judge = new Judge(setup, agents);
        counts = new Counts(agents);
        partialCounts = new Counts(agents);
        cycle = setup.protocol().cycle();
        interference = Interference.of(setup);
        sources = Legality.honestSources(agents);
        askStubbornLiars();
        strikeAndJudge();
    }

    /**
     * Plays one round, then lets the noise and the faults of the new round strike. If the rule breaks a limit, the
     * agents are left half way through the round, and only {@link #restore} makes them whole again.
     */
    @Override
    public void step() {
        long next = round + 1;
        Stability before = stability;
        try {
            engine.update(wiring.pulls(engine, agents, interference, round, messages));
            round = next;
            if (noise > 0) {
                striker.makeNoise(round, noise);
                stability = Stability.afterFault(round);
            }
            strikeAndJudge();
        } catch (BadInputException brokenRule) {
            throw inRound(next, brokenRule);
        }
        if (LookAhead.isDue(setup.protocol(), before, stability, round) && !staysRight()) {
            stability = stability.doubted();
        }
    }

    private boolean staysRight() {
        boolean disturbed = population.byzantine() > 0 || interference.misleads();
        return (!disturbed && allowedDissent() == 0 && LookAhead.isCertain(setup, population))
                || outOfSight(() -> LookAhead.staysRight(this, disturbed));
    }

    /** Plays rounds without the faults and reseeds that are still to come, and takes them back. */
    private boolean outOfSight(BooleanSupplier play) {
        Saved present = save();
        Run whole = run;
        follow(whole.withFaults(whole.faults().subList(0, faultsDone)).withoutReseedsFrom(round));
        boolean outcome = play.getAsBoolean();
        restore(present, whole);
        return outcome;
    }

    static BadInputException inRound(long round, BadInputException problem) {
        String when = ", in round " + Words.number(round);
        return problem.getCause() instanceof Mistake mistake
                ? mistake.adding(when).in(mistake.file())
                : new BadInputException(problem.problem() + when);
    }

    /** Whether every fault has struck and the run has stabilized since. */
    public boolean finished() {
        return faultsDone == run.faults().size() && settleVerdict(() -> false);
    }

    /**
     * Whether the run has stabilized since the latest fault. If it has been legal for two cycles and still owes periods
     * on an agreed clock, those are played ahead and taken back. A run that passes can therefore stop here.
     */
    @Override
    public boolean settleVerdict(BooleanSupplier cancelled) {
        if (stability.stabilizedAt().isEmpty()
                && setup.protocol().periodsToConfirm() > 0
                && stability.legalForTwoCycles(round, cycle)
                && !doubtedStretch.equals(stability.legalSince())) {
            long limit = round + CYCLES_PLAYED_AHEAD * cycle;
            boolean confirmed = outOfSight(() -> {
                while (stability.legal()
                        && stability.stabilizedAt().isEmpty()
                        && round < limit
                        && !cancelled.getAsBoolean()) {
                    step();
                }
                return stability.stabilizedAt().isPresent();
            });
            doubtedStretch = stability.legalSince();
            stability = confirmed ? stability.owing(0, OptionalLong.empty()).after(round, true, cycle) : stability;
        }
        return stability.stabilizedAt().isPresent();
    }

    /** Steps until the run has {@link #finished()} or reaches the limit, and gives the round it stabilized at. */
    public OptionalLong stabilize(long roundLimit) {
        while (!finished() && round < roundLimit) {
            step();
        }
        return finished() ? stability.stabilizedAt() : OptionalLong.empty();
    }

    /** Strikes now. Faults and reseeds that were still to come are dropped, since they belonged to another future. */
    public void inject(Attack attack, Target target) {
        Fault fault = new Fault(round, attack, target);
        fault.check(setup);
        forkAfter(faultsDone, fault);
        strikeAndJudge();
    }

    /** As {@link #inject}, but adds the agents to this round's last fault if that is the same attack on a list. */
    public void widen(Attack attack, AgentSet agents) {
        Fault last = faultsDone == 0 ? null : run.faults().get(faultsDone - 1);
        if (last == null
                || last.round() != round
                || !last.attack().equals(attack)
                || attack.kind() == Attack.Kind.CUT
                || !(last.target() instanceof Target.Listed listed)) {
            inject(attack, new Target.Listed(agents));
            return;
        }
        new Target.Listed(agents).check(setup);
        BitSet all = listed.agents().toBits();
        BitSet added = agents.toBits();
        added.andNot(all);
        all.or(added);
        Fault widened = new Fault(round, attack, new Target.Listed(AgentSet.of(all)));
        forkAfter(faultsDone - 1, widened);
        strike(new Fault(round, attack, new Target.Listed(AgentSet.of(added))), faultsDone - 1);
        stability = judge.judge(stability, round, sources);
    }

    private void forkAfter(int faultsKept, Fault last) {
        follow(run.withFaults(Lists.join(run.faults().subList(0, faultsKept), List.of(last)))
                .withoutReseedsFrom(round + 1));
    }

    private void follow(Run next) {
        run = next;
        wiring.follow(next.reseeds());
    }

    private void strikeAndJudge() {
        List<Fault> faults = run.faults();
        while (faultsDone < faults.size() && faults.get(faultsDone).round() == round) {
            strike(faults.get(faultsDone), faultsDone);
            faultsDone++;
        }
        stability = judge.judge(stability, round, sources);
    }

    private void strike(Fault fault, int index) {
        if (fault.attack().kind() == Attack.Kind.NOISE) {
            noise = (int) fault.attack().number();
        } else if (fault.attack().kind() == Attack.Kind.CUT) {
            interference = interference.on(striker.cut(fault, index - faultsBefore(round)));
        } else if (fault.attack().kind().hasTarget()) {
            BitSet struck = striker.strike(fault, index - faultsBefore(round));
            victims = victims.and(
                    round, fault.attack().kind().name(), fault.attack().name(), struck);
            sources = Legality.honestSources(agents);
            askStubbornLiars();
        }
        interference = interference.after(fault.attack());
        judge.forget();
        stability = Stability.afterFault(round);
        doubtedStretch = OptionalLong.empty();
    }

    /** A rule that has no message for them should fail now, and not when a view only looks at the coming round. */
    private void askStubbornLiars() {
        if (!agents.liars(Lie.STUBBORN).isNone()) {
            wiring.liars().stubbornMessage();
        }
    }

    private int faultsBefore(long limit) {
        return (int)
                run.faults().stream().takeWhile(fault -> fault.round() < limit).count();
    }

    /** The messages and pulls of the round that is about to be played. Looking changes nothing. */
    public Exchange nextExchange() {
        return new Exchange(wiring.pulls(engine, agents, interference, round, wiring.newMessages()));
    }

    public Saved save() {
        return new Saved(
                new Population(agents.copy(), engine.saveNotes(), victims, interference),
                round,
                noise,
                sources,
                stability);
    }

    /** Returns to a saved round. The faults up to that round must be those it was saved with; later ones may differ. */
    public void restore(Saved saved, Run continuation) {
        follow(continuation);
        doubtedStretch = OptionalLong.empty();
        agents.copyFrom(saved.population().store());
        engine.restore(saved.population().notes());
        round = saved.round();
        noise = saved.noise();
        victims = saved.population().victims();
        sources = saved.sources();
        stability = saved.stability();
        faultsDone = faultsBefore(round + 1);
        interference = saved.population().interference();
        // The verdict was saved, but the judge has to know what the clocks show.
        judge.forget();
        judge.judge(Stability.START, round, sources);
    }

    /** A simulation's whole state at one round. */
    public record Saved(Population population, long round, int noise, Sources sources, Stability stability) {}

    public Run run() {
        return run;
    }

    @Override
    public double agreement() {
        Commonest commonest = counts.commonestOutput();
        boolean right = sources.majority().orElse(commonest.value()) == commonest.value();
        return (right ? commonest.count() : population.honest() - commonest.count())
                / Math.max(1.0, population.honest());
    }

    @Override
    public String digest() {
        return population.digest();
    }

    @Override
    public Setup setup() {
        return setup;
    }

    public Population population() {
        return population;
    }

    public Counts counts() {
        return counts;
    }

    /** The counts to ask about a layer's {@linkplain Layer#live() live bits}. */
    public Counts countsOfLive(Layer layer) {
        return layer.live().equals(layer.register()) ? counts : partialCounts;
    }

    /** Whom an agent pulls in the coming round: one agent for each pull, or in the BIT model one for each bit of it. */
    public IntBinaryOperator nextSenders() {
        return wiring.pulls(interference, round, messages)::sender;
    }

    @Override
    public long round() {
        return round;
    }

    /** How many agents are scrambled in every round. */
    public int noise() {
        return noise;
    }

    public Sources sources() {
        return sources;
    }

    @Override
    public Stability stability() {
        return stability;
    }

    /** How many honest agents may disagree in a legal configuration. */
    public int allowedDissent() {
        return judge.allowedDissent();
    }

    /** The garbled bits, missed rounds and network that are in force. */
    public Interference interference() {
        return interference;
    }

    /** Internal. Whom the latest faults struck. */
    public Victims victims() {
        return victims;
    }

    boolean clockStumbled() {
        return judge.clockStumbled();
    }
}
