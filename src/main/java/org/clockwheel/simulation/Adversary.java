package org.clockwheel.simulation;

import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.LongUnaryOperator;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Source;

/** Carries out faults on a population. */
final class Adversary {
    private final Protocol protocol;
    private final States states;
    private final Dice faultDice;
    private final Dice noiseDice;

    Adversary(Setup setup) {
        protocol = setup.protocol();
        states = new States(protocol);
        faultDice = Dice.of(setup.seed(), Dice.Purpose.FAULT);
        noiseDice = Dice.of(setup.seed(), Dice.Purpose.NOISE);
    }

    /**
     * What happens to one agent does not depend on who else is struck, so a brush stroke can be applied piecemeal.
     *
     * @param ordinal how many faults came before this one in its round
     */
    void strike(Population population, Fault fault, int ordinal) {
        Dice dice = faultDice.at(fault.round()).at(ordinal);
        BitSet struck = fault.target().select(population, protocol, dice.at(0));
        struck.stream().forEach(action(population, fault.attack(), dice.at(1)));
    }

    void makeNoise(Population population, long round, int agents) {
        Dice dice = noiseDice.at(round);
        dice.at(0).subset(agents, population.size()).stream()
                .forEach(action(population, Attack.of(Attack.Kind.SCRAMBLE), dice.at(1)));
    }

    private IntConsumer action(Population population, Attack attack, Dice dice) {
        population.reclaim();
        population.changes().touchAll();
        Population.Cursor self = population.cursor();
        return switch (attack.kind()) {
            case SCRAMBLE -> agent -> states.scramble(self.at(agent), dice.at(agent));
            case RIVAL -> agent -> states.scramble(self.at(agent), dice);
            case FLIP -> agent -> states.flip(self.at(agent));
            case SCRAMBLE_LAYER -> {
                Register counter = attack.register(protocol);
                yield agent -> states.scramble(self.at(agent), counter, dice.at(agent));
            }
            case COPY -> {
                LoneAgent original = new LoneAgent(protocol, population, (int) attack.number());
                yield agent -> states.copy(original, self.at(agent));
            }
            case SHIFT -> {
                Register counter = attack.register(protocol);
                yield rewrite(self, counter, value -> Math.floorMod(value + attack.number(), counter.range()));
            }
            case SET -> rewrite(self, attack.register(protocol), value -> attack.number());
            case MAKE_SOURCE -> rewrite(self, input(), value -> Source.of(attack.number()));
            case UNMAKE_SOURCE -> rewrite(self, input(), value -> Source.NONE);
            case CHANGE_MIND ->
                rewrite(
                        self,
                        input(),
                        value -> value == Source.NONE ? value : Source.of(value == Source.of(0) ? 1 : 0));
            case MAKE_BYZANTINE -> {
                Strategy strategy = attack.strategy();
                yield agent -> population.setStrategy(agent, strategy);
            }
            case CURE -> agent -> population.setStrategy(agent, null);
            case NOISE -> throw new IllegalArgumentException("noise is a state of the run, and strikes no one at once");
        };
    }

    private Register input() {
        return protocol.registersIn(Register.Role.INPUT).get(0);
    }

    private static IntConsumer rewrite(Population.Cursor self, Register register, LongUnaryOperator change) {
        return agent -> self.at(agent).set(register, change.applyAsLong(self.get(register)));
    }
}
