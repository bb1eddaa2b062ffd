package org.clockwheel.simulation.internal.fast;

import java.io.Reader;
import java.util.stream.Stream;
import org.clockwheel.protocol.Bits;
import org.clockwheel.simulation.internal.network.BlockPuller;
import org.clockwheel.simulation.internal.network.Channel;
import org.clockwheel.simulation.internal.network.MessageBytes;
import org.clockwheel.simulation.internal.network.Pulls;
import org.clockwheel.simulation.internal.state.AgentStore;
import org.clockwheel.simulation.internal.state.Parallel;
import org.clockwheel.simulation.internal.state.Plane;

/** The messages that really cross in a round. The pulls are made when a level reads them. */
final class NetworkInbox {
    private final AgentStore agents;

    /** Kept from round to round, and only made for a protocol that wants planes. */
    private Plane[][] planes = {};

    /** For whichever thread has the first agents. A new one in every round would cost a small population dearly. */
    private MessageBytes[] firstBlock = {};

    NetworkInbox(AgentStore agents) {
        this.agents = agents;
    }

    Inbox of(Pulls pulls) {
        long varying = pulls.channel().garbleChance() > 0
                ? Bits.low(-1, pulls.channel().bits())
                : pulls.displayed().varying();
        return new Inbox() {
            @Override
            public Plane[][] planes() {
                return pullPlanes(pulls, varying);
            }

            @Override
            public boolean isAlike(int messages, int bits) {
                return varying == 0;
            }

            @Override
            public Reader reader(Plane wanted) {
                return new BlockPuller(pulls)::pull;
            }
        };
    }

    private Plane[][] pullPlanes(Pulls pulls, long varying) {
        Channel channel = pulls.channel();
        if (planes.length == 0) {
            planes = Stream.generate(() -> agents.blankPlane().blanks(channel.bits()))
                    .limit(channel.pulls())
                    .toArray(Plane[][]::new);
            firstBlock = newBlock(channel);
        }
        for (Plane[] message : planes) {
            for (int bit = 0; bit < message.length; bit++) {
                message[bit].fill(Bits.bit(pulls.displayed().common(), bit) == 1);
                if (Bits.bit(varying, bit) == 1) {
                    message[bit].open();
                }
            }
        }
        if (varying != 0) {
            Parallel.run(agents.size(), (first, end) -> pull(pulls, varying, first, end));
            for (Plane[] message : planes) {
                for (Plane plane : message) {
                    plane.settle();
                }
            }
        }
        return planes;
    }

    private MessageBytes[] newBlock(Channel channel) {
        return BlockPuller.newBlock(agents.size(), channel.pulls(), channel.bits());
    }

    private void pull(Pulls pulls, long varying, int first, int end) {
        BlockPuller puller = new BlockPuller(pulls);
        MessageBytes[] block = first == 0 ? firstBlock : newBlock(pulls.channel());
        for (int start = first; start < end; start += BlockPuller.BLOCK) {
            int count = Math.min(BlockPuller.BLOCK, end - start);
            puller.pull(start, count, block);
            for (int pull = 0; pull < block.length; pull++) {
                for (long left = varying; left != 0; left &= left - 1) {
                    int bit = Long.numberOfTrailingZeros(left);
                    for (int at = 0; at < count; at += Long.SIZE) {
                        planes[pull][bit].setWord(start + at, block[pull].word(at, bit));
                    }
                }
            }
        }
    }
}
