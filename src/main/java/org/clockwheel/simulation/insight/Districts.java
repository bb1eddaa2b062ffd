package org.clockwheel.simulation.insight;

import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.clockwheel.simulation.Population;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.internal.measure.Camps;
import org.clockwheel.simulation.internal.network.Network;
import org.clockwheel.simulation.internal.network.Sides;

/** What the agents output on each side of a cut, and how alike neighbours are on a grid. */
public record Districts(Network network, List<Side> sides, double neighboursAlike) {
    public static final Districts NONE = new Districts(Network.COMPLETE, List.of(), 0);

    private static final int MOST_COUNTED = 1 << 16;

    /** The commonest output of a side's honest agents, and the share of them that has it. */
    public record Side(long value, double share) {}

    static Districts of(Simulation simulation) {
        Network network = simulation.interference().network();
        Population population = simulation.population();
        return new Districts(
                network,
                network.sides()
                        .map(sides -> List.of(side(simulation, sides, 0), side(simulation, sides, 1)))
                        .orElse(List.of()),
                network.isGrid() ? alikeIn(population) : 0);
    }

    private static Side side(Simulation simulation, Sides sides, int side) {
        Population population = simulation.population();
        IntToLongFunction outputs = population.outputs();
        long range = simulation.setup().protocol().outputs();
        IntStream honest = IntStream.range(sides.start(side), sides.start(side) + sides.size(side))
                .map(sides::agentAt)
                .filter(population::isHonest);
        Camps camps;
        if (range > MOST_COUNTED) {
            camps = Camps.among(honest.mapToLong(outputs).toArray(), range);
        } else {
            int[] sizes = new int[(int) range];
            honest.forEach(agent -> sizes[(int) outputs.applyAsLong(agent)]++);
            Camps.Keeper keeper = new Camps.Keeper();
            IntStream.range(0, sizes.length).forEach(value -> keeper.offer(value, sizes[value]));
            camps = keeper.over(range);
        }
        return camps.largest().isEmpty()
                ? new Side(0, 0)
                : new Side(
                        camps.largest().get(0).value(),
                        camps.shareOf(camps.largest().get(0)));
    }

    /** The share of the agents that output what the next one does. Among many, an even sample says enough. */
    private static double alikeIn(Population population) {
        IntToLongFunction outputs = population.outputs();
        int stride = population.size() / MOST_COUNTED * 2 + 1;
        return IntStream.iterate(0, agent -> agent + 1 < population.size(), agent -> agent + stride)
                .map(agent -> outputs.applyAsLong(agent) == outputs.applyAsLong(agent + 1) ? 1 : 0)
                .average()
                .orElse(0);
    }
}
