package org.clockwheel.simulation;

import java.util.List;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Protocol;

/** The messages of one round: what each agent displays, and what each therefore pulls. */
public final class Exchange {
    private final Protocol protocol;
    private final long seed;
    private final int pullsPerMessage;
    private final Liars liars;
    private final int[] messages;
    private Pulls pulls;

    Exchange(Setup setup) {
        protocol = setup.protocol();
        seed = setup.seed();
        pullsPerMessage = setup.get(Setup.MODEL) == Model.BIT ? protocol.messageBits() : 1;
        liars = new Liars(setup);
        messages = new int[setup.agents()];
        pulls = new Pulls(seed, 0, messages.length);
    }

    /** Has every agent display its message for the round that follows {@code round}. */
    void display(Population population, long round, Chunks chunks) {
        population.reclaim();
        chunks.run(messages.length, (first, end) -> {
            Population.Cursor self = population.cursor();
            for (int agent = first; agent < end; agent++) {
                messages[agent] = (int) protocol.display(self.at(agent));
            }
        });
        liars.lie(population, round, messages);
        pulls = new Pulls(seed, round, messages.length);
    }

    public long displayed(int agent) {
        return Integer.toUnsignedLong(messages[agent]);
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

    /** Fills in all the messages that an agent pulls. */
    void pull(int agent, long[] pulled) {
        if (pullsPerMessage == 1 && pulled.length == 2) {
            long hash = pulls.hash(agent, 0);
            pulled[0] = displayed(pulls.target(hash, 0));
            pulled[1] = displayed(pulls.target(hash, 1));
            return;
        }
        for (int pull = 0; pull < pulled.length; pull++) {
            pulled[pull] = pulled(agent, pull);
        }
    }

    private long pulled(int agent, int pull) {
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
