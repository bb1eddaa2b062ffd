package org.clockwheel.simulation;

import java.util.List;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.internal.network.Pulls;

/** The messages of one round: what each agent displays, and what each therefore pulls. */
public final class Exchange {
    private final Pulls pulls;

    Exchange(Pulls pulls) {
        this.pulls = pulls;
    }

    public long displayed(int agent) {
        return pulls.displayed().get(agent);
    }

    /** The messages as they arrive, garbled or not. */
    public List<Inspection.Pull> pullsOf(int agent) {
        return IntStream.range(0, pulls.channel().pulls())
                .mapToObj(pull -> new Inspection.Pull(pulls.senders(agent, pull), pulls.received(agent, pull)))
                .toList();
    }

    /** The bits of an agent's message number {@code pull} that are flipped on the way. */
    public long garbled(int agent, int pull) {
        return pulls.garbled(agent, pull);
    }

    /** Whether the agent misses this round. */
    public boolean isAsleep(int agent) {
        return pulls.isAsleep(agent);
    }

    /** Plays an agent's round on a copy of its registers, with the very random numbers that it has in the run. */
    public void play(Protocol protocol, int agent, LoneAgent copy) {
        if (!isAsleep(agent)) {
            copy.drawAs(pulls.ruleChance(), agent);
            protocol.update(
                    copy,
                    pullsOf(agent).stream().mapToLong(Inspection.Pull::message).toArray());
        }
    }
}
