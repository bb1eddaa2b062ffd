package org.clockwheel.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.clockwheel.Runs;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.insight.AgentView;

/** The quick counts against a count by hand. */
class CountsTest {
    @Property(tries = 200, seed = "3", shrinking = ShrinkingMode.OFF)
    void everyRegistersAndTheOutputsCommonestValueAndBinsAreRight(@ForAll long seed) {
        RandomRuns random = new RandomRuns(seed);
        Run run = random.run(random.oneOf(List.of(30, 600, 20_000)), 2, 10);
        Simulation simulation = Runs.at(run, random.below(30));
        Population population = simulation.population();
        for (Register register : run.setup().protocol().registers()) {
            int[] bins = new int[Counts.binsFor(register.range())];
            long[] values = ofHonest(population, agent -> population.value(agent, register));
            LongStream.of(values).forEach(value -> bins[(int) (value * bins.length / register.range())]++);

            assertThat(simulation.counts().binned(register)).isEqualTo(bins);
            assertCommonest(simulation.counts().commonest(register), values);
        }
        AgentView view = new AgentView(population);
        assertCommonest(
                simulation.counts().commonestOutput(),
                ofHonest(population, agent -> run.setup().protocol().output(view.at(agent))));
    }

    private static long[] ofHonest(Population population, IntToLongFunction value) {
        return IntStream.range(0, population.size())
                .filter(population::isHonest)
                .mapToLong(value)
                .toArray();
    }

    private static void assertCommonest(Commonest found, long[] values) {
        Map<Long, Integer> sizes = new LinkedHashMap<>();
        LongStream.of(values).forEach(value -> sizes.merge(value, 1, Integer::sum));
        Commonest expected = sizes.entrySet().stream()
                .map(camp -> new Commonest(camp.getKey(), camp.getValue()))
                .reduce((best, next) -> next.count() > best.count() ? next : best)
                .orElse(new Commonest(found.value(), 0));
        assertThat(found).isEqualTo(expected);
    }
}
