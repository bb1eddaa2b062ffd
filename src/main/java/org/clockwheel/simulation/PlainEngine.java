package org.clockwheel.simulation;

import java.util.List;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;

/** A round exactly as the model states it: all display, all pull, all update. It is the reference for any other. */
final class PlainEngine implements Engine {
    private final Protocol protocol;
    private final Chunks chunks;
    private final Exchange exchange;
    private final List<Layer> handed;

    PlainEngine(Setup setup, Chunks chunks) {
        protocol = setup.protocol();
        this.chunks = chunks;
        exchange = new Exchange(setup);
        handed = protocol.layers().stream().filter(Layer::handed).toList();
    }

    @Override
    public void play(Population population, long round, boolean calm) {
        exchange.display(population, round, chunks);
        chunks.run(population.size(), (first, end) -> {
            Population.Cursor self = population.cursor();
            long[] pulled = new long[protocol.pulls()];
            for (int agent = first; agent < end; agent++) {
                exchange.pull(agent, pulled);
                protocol.update(self.at(agent), pulled);
            }
        });
        handOutTime(population, round + 1);
        population.changes().touchAll();
    }

    private void handOutTime(Population population, long newRound) {
        Population.Cursor self = population.cursor();
        for (Layer layer : handed) {
            Register time = layer.register();
            for (int agent = 0; newRound % layer.roundsPerStep() == 0 && agent < population.size(); agent++) {
                long next = self.at(agent).get(time) + 1;
                self.set(time, next == time.range() ? 0 : next);
            }
        }
    }
}
