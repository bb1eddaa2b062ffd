package org.clockwheel.simulation;

import org.clockwheel.protocol.Protocol;

/** A round exactly as the model states it: all display, all pull, all update. It is the reference for any other. */
final class PlainEngine implements Engine {
    private final Protocol protocol;
    private final Exchange exchange;
    private final Timekeeper timekeeper;

    PlainEngine(Setup setup) {
        protocol = setup.protocol();
        exchange = new Exchange(setup);
        timekeeper = new Timekeeper(protocol);
    }

    @Override
    public void play(Population population, long round, boolean calm) {
        exchange.display(population, round);
        Population.Cursor self = population.cursor();
        long[] pulled = new long[protocol.pulls()];
        for (int agent = 0; agent < population.size(); agent++) {
            for (int pull = 0; pull < pulled.length; pull++) {
                pulled[pull] = exchange.pulled(agent, pull);
            }
            protocol.update(self.at(agent), pulled);
        }
        timekeeper.handOutTime(population, round + 1);
        population.changes().touchAll();
    }
}
