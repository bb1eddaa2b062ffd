package org.clockwheel.simulation;

import java.util.List;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;

/** A round exactly as the model states it: all display, all pull, all update. It is the reference for any other. */
class PlainEngine implements Engine {
    final Protocol protocol;
    final Exchange exchange;
    private final List<Layer> handed;

    PlainEngine(Setup setup) {
        protocol = setup.protocol();
        exchange = new Exchange(setup);
        handed = protocol.layers().stream().filter(Layer::handed).toList();
    }

    @Override
    public final void play(Population population, long round, boolean calm) {
        exchange.display(population, round);
        pullAndUpdate(population);
        handOutTime(population, round + 1);
        population.changes().touchAll();
    }

    void pullAndUpdate(Population population) {
        Population.Cursor self = population.cursor();
        long[] pulled = new long[protocol.pulls()];
        for (int agent = 0; agent < population.size(); agent++) {
            for (int pull = 0; pull < pulled.length; pull++) {
                pulled[pull] = exchange.pulled(agent, pull);
            }
            protocol.update(self.at(agent), pulled);
        }
    }

    /** Advances the clocks that are handed to the agents, which no rule does. */
    private void handOutTime(Population population, long newRound) {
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
