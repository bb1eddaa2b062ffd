package org.clockwheel.simulation;

import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Source;
import org.clockwheel.simulation.internal.adversary.States;
import org.clockwheel.simulation.internal.engine.Engine;
import org.clockwheel.simulation.internal.network.Network;
import org.clockwheel.simulation.internal.random.SplitMix;
import org.clockwheel.simulation.internal.state.AgentStore;
import org.clockwheel.simulation.internal.state.Cursor;
import org.clockwheel.simulation.internal.state.Lie;
import org.clockwheel.simulation.internal.state.Plane;
import org.clockwheel.text.Names;

/** Carries out faults on a population, and tells its engine whom they struck. */
final class Striker {
    private final Population population;
    private final AgentStore agents;
    private final Engine engine;
    private final Protocol protocol;
    private final States states;
    private final SplitMix faultDice;
    private final SplitMix noiseDice;
    private final Plane changed;

    Striker(Wiring wiring, Population population, Engine engine) {
        this.population = population;
        this.engine = engine;
        agents = population.store();
        protocol = agents.protocol();
        states = new States(protocol);
        faultDice = wiring.dice(Dice.Purpose.FAULT);
        noiseDice = wiring.dice(Dice.Purpose.NOISE);
        changed = agents.blankPlane();
    }

    /**
     * What happens to one agent does not depend on who else is struck, so a brush stroke can be applied piecemeal.
     *
     * @param ordinal how many faults came before this one in its round
     * @return the agents that it struck
     */
    BitSet strike(Fault fault, int ordinal) {
        SplitMix dice = faultDice.at(fault.round()).at(ordinal);
        changed.fill(false);
        BitSet struck = fault.target().select(population, protocol, new Dice(dice.bits(0)));
        struck.stream().forEach(this::mark);
        applyToMarked(action(fault.attack(), dice.at(1)));
        return struck;
    }

    Network cut(Fault fault, int ordinal) {
        BitSet struck = fault.target()
                .select(
                        population,
                        protocol,
                        new Dice(faultDice.at(fault.round()).at(ordinal).bits(0)));
        return Network.cut(struck, agents.size(), fault.attack().chance());
    }

    void makeNoise(long round, int count) {
        SplitMix dice = noiseDice.at(round);
        changed.fill(false);
        dice.at(0).choose(count, agents.size(), agent -> changed.at(agent) == 1, this::mark);
        applyToMarked(action(Attack.of(Attack.Kind.SCRAMBLE), dice.at(1)));
    }

    private void mark(int agent) {
        changed.set(agent, 1);
    }

    private void applyToMarked(Consumer<Cursor> action) {
        Cursor self = agents.cursor();
        changed.forEach(agent -> action.accept(self.at(agent).writable(true)));
        changed.settle();
        agents.settle(changed.count());
        engine.refresh(changed);
    }

    private Consumer<Cursor> action(Attack attack, SplitMix dice) {
        return switch (attack.kind()) {
            case SCRAMBLE -> self -> states.scramble(self, dice.at(self.agent()));
            case RIVAL -> self -> states.scramble(self, dice);
            case FLIP -> states::flip;
            case SCRAMBLE_LAYER -> {
                Register counter = attack.register(protocol);
                yield self -> states.scramble(self, counter, dice.at(self.agent()));
            }
            case COPY -> states.copyOf(agents.cursor().at((int) attack.number()))::accept;
            case SHIFT -> {
                Register counter = attack.register(protocol);
                yield rewrite(counter, value -> Math.floorMod(value + attack.number(), counter.range()));
            }
            case SET -> rewrite(attack.register(protocol), value -> attack.number());
            case MAKE_SOURCE -> rewrite(input(), value -> Source.of(attack.number()));
            case UNMAKE_SOURCE -> rewrite(input(), value -> Source.NONE);
            case CHANGE_MIND ->
                rewrite(input(), value -> value == Source.NONE ? value : Source.of(value == Source.of(0) ? 1 : 0));
            case MAKE_BYZANTINE -> {
                Lie lie = attack.strategy().lie();
                yield self -> agents.setLie(self.agent(), lie);
            }
            case CURE -> self -> agents.setLie(self.agent(), null);
            case NOISE, GARBLE, SLEEP, CUT, MIX ->
                throw new IllegalArgumentException(
                        Names.of(attack.kind()) + " is a state of the run, and strikes no one at once");
        };
    }

    private Register input() {
        return protocol.registersIn(Register.Role.INPUT).get(0);
    }

    private static Consumer<Cursor> rewrite(Register register, LongUnaryOperator change) {
        return self -> self.set(register, change.applyAsLong(self.get(register)));
    }
}
