package org.clockwheel.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Protocol;

/** The messages of one round: what each agent displays, and what each therefore pulls. */
public final class Exchange {
    private final Protocol protocol;
    private final long seed;
    private final int pullsPerMessage;
    private final Liars liars;
    private final int agents;
    private final Messages messages;
    private Pulls pulls;

    Exchange(Setup setup) {
        protocol = setup.protocol();
        seed = setup.seed();
        pullsPerMessage = setup.get(Setup.MODEL) == Model.BIT ? protocol.messageBits() : 1;
        liars = new Liars(setup);
        agents = setup.agents();
        messages = new Messages(agents, protocol.messageBits());
        pulls = new Pulls(seed, 0, agents);
    }

    /** Has every agent display its message for the round that follows {@code round}. */
    void display(Population population, long round) {
        population.reclaim();
        Chunks.run(agents, (first, end) -> {
            Population.Cursor self = population.cursor();
            for (int agent = first; agent < end; agent++) {
                messages.set(agent, protocol.display(self.at(agent)));
            }
        });
        liars.lie(population, round, messages);
        pulls = new Pulls(seed, round, agents);
    }

    public long displayed(int agent) {
        return messages.get(agent);
    }

    public List<Inspection.Pull> pullsOf(int agent) {
        return IntStream.range(0, protocol.pulls())
                .mapToObj(pull -> new Inspection.Pull(senders(agent, pull), pulled(agent, pull)))
                .toList();
    }

    /** Whom an agent's message number {@code pull} comes from: one agent, or in the BIT model one per bit. */
    private List<Integer> senders(int agent, int pull) {
        return IntStream.range(0, pullsPerMessage)
                .mapToObj(index -> pulls.of(agent, pull * pullsPerMessage + index))
                .toList();
    }

    Batch newBatch() {
        return new Batch(pulls);
    }

    /** As {@link #pulled}, for {@code count} agents at once. */
    void pull(Batch batch, int firstAgent, int count, int pull, long[] pulled) {
        if (pullsPerMessage == 1) {
            batch.draw(firstAgent, count, pull);
            for (int at = 0; at < count; at++) {
                pulled[at] = messages.get(batch.sender(at));
            }
            return;
        }
        Arrays.fill(pulled, 0);
        for (int index = 0; index < pullsPerMessage; index++) {
            batch.draw(firstAgent, count, pull * pullsPerMessage + index);
            for (int at = 0; at < count; at++) {
                pulled[at] |= messages.get(batch.sender(at)) & (1L << index);
            }
        }
    }

    /** An agent's message number {@code pull}. */
    long pulled(int agent, int pull) {
        if (pullsPerMessage == 1) {
            return displayed(pulls.of(agent, pull));
        }
        long message = 0;
        for (int index = 0; index < pullsPerMessage; index++) {
            message |= displayed(pulls.of(agent, pull * pullsPerMessage + index)) & (1L << index);
        }
        return message;
    }
}
