package org.clockwheel.simulation.internal.engine;

import java.util.List;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.internal.network.Messages;
import org.clockwheel.simulation.internal.network.Pulls;
import org.clockwheel.simulation.internal.state.AgentStore;
import org.clockwheel.simulation.internal.state.Cursor;
import org.clockwheel.simulation.internal.state.Plane;
import org.clockwheel.simulation.internal.state.RuleLimits;

/** A round exactly as the model states it: all display, all pull, all update. It is the reference for any other engine. */
public final class PlainEngine implements Engine {
    private final AgentStore agents;
    private final Protocol protocol;
    private final List<Layer> handed;

    public PlainEngine(AgentStore agents) {
        this.agents = agents;
        protocol = agents.protocol();
        handed = protocol.layers().stream().filter(Layer::handed).toList();
    }

    @Override
    public void display(Messages messages) {
        Cursor self = agents.cursor();
        for (int agent = 0; agent < agents.size(); agent++) {
            messages.set(agent, RuleLimits.message(protocol.display(self.at(agent)), protocol.messageBits()));
        }
    }

    @Override
    public void update(Pulls pulls) {
        Cursor self = agents.cursor().drawingFrom(pulls.ruleChance());
        long[] pulled = new long[protocol.pulls()];
        for (int agent = 0; agent < agents.size(); agent++) {
            for (int pull = 0; pull < pulled.length; pull++) {
                pulled[pull] = pulls.received(agent, pull);
            }
            self.at(agent).writable(true);
            if (!pulls.isAsleep(agent)) {
                protocol.update(self, pulled);
            }
            handOutTime(self, pulls.round() + 1);
        }
        agents.settle(agents.size());
    }

    /** No rule advances a handed clock, so it runs on while an agent sleeps. */
    private void handOutTime(Cursor self, long newRound) {
        for (Layer layer : handed) {
            if (newRound % layer.roundsPerStep() == 0) {
                Register time = layer.register();
                self.set(time, (self.get(time) + 1) % time.range());
            }
        }
    }

    @Override
    public void refresh(Plane changed) {}

    @Override
    public Notes saveNotes() {
        return new Notes() {};
    }

    @Override
    public void restore(Notes notes) {}
}
