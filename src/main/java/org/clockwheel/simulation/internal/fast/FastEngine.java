package org.clockwheel.simulation.internal.fast;

import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.internal.engine.Engine;
import org.clockwheel.simulation.internal.network.Messages;
import org.clockwheel.simulation.internal.network.Pulls;
import org.clockwheel.simulation.internal.state.AgentStore;
import org.clockwheel.simulation.internal.state.Plane;

/**
 * Gives the plain engine's result with far less work. It has a {@link Stage} for each part of the protocol, and each
 * stage keeps its messages and only works on the agents whose turn it is. Attacks take no other path.
 */
public final class FastEngine implements Engine {
    private final AgentStore agents;
    private final Stage outermost;
    private final boolean isClock;
    private final Plane awake;
    private final NetworkInbox inbox;

    public FastEngine(AgentStore agents) {
        this.agents = agents;
        Protocol protocol = agents.protocol();
        outermost = Stage.of(protocol, protocol.registers(), agents, 1);
        isClock = protocol.goal() == Goal.CLOCK;
        awake = agents.blankPlane();
        inbox = new NetworkInbox(agents);
        awake.fill(true);
        outermost.refresh(awake);
        agents.findOutputsWith(outermost::output);
    }

    @Override
    public void display(Messages messages) {
        outermost.display(messages);
    }

    @Override
    public void update(Pulls pulls) {
        awake.fill(true);
        if (pulls.channel().sleepChance() > 0) {
            awake.open();
            for (int first = 0; first < agents.size(); first += Long.SIZE) {
                awake.setWord(first, ~pulls.asleepWord(first));
            }
            awake.settle();
        }
        outermost.play(awake, inbox.of(pulls), pulls);
        // A clock that sleeps falls behind the others, which counts as a change.
        agents.changes().touchOutputs(outermost.upset().count() + (isClock ? agents.size() - awake.count() : 0));
    }

    @Override
    public void refresh(Plane changed) {
        outermost.refresh(changed);
    }
}
