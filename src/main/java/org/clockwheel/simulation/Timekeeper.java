package org.clockwheel.simulation;

import java.util.List;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Register;

/** Advances the clocks that are handed to the agents, which no rule does. */
final class Timekeeper {
    private final List<Layer> handed;

    Timekeeper(Description protocol) {
        handed = protocol.layers().stream().filter(Layer::handed).toList();
    }

    void handOutTime(Population population, long newRound) {
        Population.Cursor self = population.cursor();
        for (Layer layer : handed) {
            Register time = layer.register();
            int agents = newRound % layer.roundsPerStep() == 0 ? population.size() : 0;
            for (int agent = 0; agent < agents; agent++) {
                long next = self.at(agent).get(time) + 1;
                self.set(time, next == time.range() ? 0 : next);
            }
        }
    }
}
