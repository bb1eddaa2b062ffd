package org.clockwheel.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.clockwheel.Runs;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Register;

/** The quick counts against a count by hand. */
class CountsTest {
    @Property(tries = 200, seed = "3", shrinking = ShrinkingMode.OFF)
    void everyLayersCommonestValueAndBinsAreRight(@ForAll long seed) {
        RandomRuns random = new RandomRuns(seed);
        Run run = random.run(random.oneOf(List.of(30, 600, 20_000)), 2, 10);
        Simulation simulation = Runs.at(run, random.below(30));
        Population population = simulation.population();
        for (Layer layer : run.setup().protocol().layers()) {
            Register counter = layer.register();
            int[] bins = new int[Counts.binsFor(counter.range())];
            Map<Long, Integer> sizes = new LinkedHashMap<>();
            IntStream.range(0, population.size())
                    .filter(population::isHonest)
                    .mapToLong(agent -> population.value(agent, counter))
                    .forEach(value -> {
                        sizes.merge(value, 1, Integer::sum);
                        bins[(int) (value * bins.length / counter.range())]++;
                    });
            assertThat(simulation.counts().binned(counter)).isEqualTo(bins);
            sizes.entrySet().stream()
                    .reduce((best, next) -> next.getValue() > best.getValue() ? next : best)
                    .ifPresent(best -> assertThat(simulation.counts().commonest(counter))
                            .isEqualTo(new Commonest(best.getKey(), best.getValue())));
        }
    }
}
