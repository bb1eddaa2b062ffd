package org.clockwheel.simulation;

import java.util.List;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;

/** A round exactly as the model states it: all display, all pull, all update. */
final class PlainEngine implements Engine {
    private final Protocol protocol;
    private final Exchange exchange;
    private final List<Layer> handed;

    PlainEngine(Setup setup) {
        protocol = setup.protocol();
        exchange = new Exchange(setup);
        handed = protocol.layers().stream().filter(Layer::handed).toList();
    }

    @Override
    public void play(Population population, long round) {
        exchange.display(population, round);
        Population.Cursor self = population.cursor();
        long[] pulled = new long[protocol.pulls()];
        for (int agent = 0; agent < population.size(); agent++) {
            for (int pull = 0; pull < pulled.length; pull++) {
                pulled[pull] = exchange.pulled(agent, pull);
            }
            protocol.update(self.at(agent), pulled);
        }
        for (Layer layer : handed) {
            if ((round + 1) % layer.roundsPerStep() == 0) {
                Register time = layer.register();
                for (int agent = 0; agent < population.size(); agent++) {
                    self.at(agent).set(time, (self.get(time) + 1) % time.range());
                }
            }
        }
    }
}
