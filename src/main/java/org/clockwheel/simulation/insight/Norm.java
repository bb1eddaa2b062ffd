package org.clockwheel.simulation.insight;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Layer;
import org.clockwheel.simulation.Population;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.history.Reading;
import org.clockwheel.simulation.history.Timeline;

/** What an agent must hold in one round to be with the crowd: each counter's commonest value, and the right output. */
public final class Norm {
    private final Population population;
    private final List<Layer> layers;
    private final long[] commonest;
    private final long output;
    private final IntToLongFunction outputs;

    public Norm(Simulation simulation, Reading reading) {
        population = simulation.population();
        layers = simulation.setup().protocol().layers();
        commonest = layers.stream()
                .mapToLong(layer -> layer.reachesOutput()
                        ? simulation.countsOfLive(layer).commonest(layer.live()).value()
                        : 0)
                .toArray();
        output = simulation.sources().majority().orElse(reading.output().value());
        outputs = population.outputs();
    }

    public static Norm of(Timeline timeline) {
        return new Norm(timeline.simulation(), timeline.reading());
    }

    long output() {
        return output;
    }

    long commonest(int layer) {
        return commonest[layer];
    }

    /** Where an agent is off, with a bit for each layer and then one for the output. */
    public long departuresOf(int agent) {
        long departures = outputs.applyAsLong(agent) == output ? 0 : 1L << layers.size();
        for (int index = 0; index < layers.size(); index++) {
            Layer layer = layers.get(index);
            if (layer.reachesOutput() && population.value(agent, layer.live()) != commonest[index]) {
                departures |= 1L << index;
            }
        }
        return departures;
    }

    /** The first honest agent that is off, going round from the one after this. */
    public OptionalInt dissenterAfter(int agent) {
        return IntStream.rangeClosed(1, population.size())
                .map(ahead -> (agent + ahead) % population.size())
                .filter(other -> population.isHonest(other) && departuresOf(other) != 0)
                .findFirst();
    }
}
