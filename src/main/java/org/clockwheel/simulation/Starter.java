package org.clockwheel.simulation;

import java.util.BitSet;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Source;

/** Builds the population of round 0. */
final class Starter {
    private Starter() {}

    static Population populate(Setup setup) {
        Population population = new Population(setup.protocol(), setup.agents());
        assignRoles(setup, population);
        States states = new States(setup.protocol());
        Dice dice = Dice.of(setup.seed(), Dice.Purpose.START);
        Start start = setup.get(Setup.START);
        long right = States.rightBit(setup);
        Chunks.run(population.size(), (first, end) -> {
            Population.Cursor self = population.cursor();
            for (int agent = first; agent < end; agent++) {
                if (start == Start.RANDOM) {
                    states.scramble(self.at(agent), dice.at(agent));
                } else {
                    states.arrange(self.at(agent), start, right, agent >= population.size() / 2);
                }
            }
        });
        Dice corruption = Dice.of(setup.seed(), Dice.Purpose.CORRUPTION);
        Population.Cursor self = population.cursor();
        new Target.Share(setup.get(Setup.CORRUPT))
                .select(population, setup.protocol(), corruption).stream()
                        .forEach(agent -> states.scramble(self.at(agent), dice.at(agent)));
        return population;
    }

    private static void assignRoles(Setup setup, Population population) {
        Dice dice = Dice.of(setup.seed(), Dice.Purpose.ROLES);
        int size = population.size();
        BitSet sources = dice.at(0).subset((int) setup.sources().total(), size);
        BitSet ones = dice.at(1).subset((int) setup.sources().ones(), sources);
        Population.Cursor self = population.cursor();
        for (Register input : setup.protocol().registersIn(Register.Role.INPUT)) {
            sources.stream().forEach(agent -> self.at(agent).set(input, Source.of(ones.get(agent) ? 1 : 0)));
        }

        // A source turns Byzantine only when no other agent is left.
        BitSet others = (BitSet) sources.clone();
        others.flip(0, size);
        int wanted = setup.get(Setup.BYZANTINE).intValue();
        int amongOthers = Math.min(wanted, others.cardinality());
        BitSet byzantine = dice.at(2).subset(amongOthers, others);
        byzantine.or(dice.at(3).subset(wanted - amongOthers, sources));
        Strategy strategy = setup.get(Setup.STRATEGY);
        byzantine.stream().forEach(agent -> population.setStrategy(agent, strategy));
    }
}
