package org.clockwheel.simulation.internal.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PlaneSorterTest {
    @Property(tries = 300, seed = "1")
    void visitsEachValueOnceWithAllWhoHoldIt(@ForAll long seed) {
        Random random = new Random(seed);
        int agents = 1 + random.nextInt(150);
        Plane among = new Plane(agents);
        Plane[] bits = among.blanks(random.nextInt(5));
        scatter(among, agents, random);
        List.of(bits).forEach(bit -> scatter(bit, agents, random));

        List<Integer> values = new ArrayList<>();
        List<Integer> visited = new ArrayList<>();
        PlaneSorter sorter = new PlaneSorter(bits, among);
        for (int value = sorter.first(among); value != PlaneSorter.DONE; value = sorter.next()) {
            long held = value;
            values.add(value);
            assertThat(sorter.holders().count()).isPositive();
            sorter.holders().forEach(visited::add);
            sorter.holders()
                    .forEach(agent -> assertThat(Plane.valueAt(bits, agent)).isEqualTo(held));
        }

        assertThat(values).doesNotHaveDuplicates();
        assertThat(visited)
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, agents)
                        .filter(agent -> among.at(agent) == 1)
                        .boxed()
                        .toList());
    }

    /** Uniform planes take paths of their own, so they come up often. */
    private static void scatter(Plane plane, int agents, Random random) {
        double chance = List.of(0.0, 0.05, 0.5, 1.0).get(random.nextInt(4));
        IntStream.range(0, agents).forEach(agent -> plane.set(agent, random.nextDouble() < chance ? 1 : 0));
        plane.settle();
    }
}
