package org.clockwheel.story;

import java.util.List;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.insight.Level;

/** Which of the paper's proofs a protocol has the parts for. */
public final class Provable {
    private Provable() {}

    /** The majority proof is about a rule of one bit and no clock, or about a fastest counter that votes. */
    public static boolean hasMajority(Protocol protocol) {
        if (protocol.layers().isEmpty()) {
            return protocol.messageBits() == 1
                    && protocol.pulls() <= 3
                    && Level.main(protocol).protocol().votesByMajority();
        }
        return Level.owning(protocol, protocol.layers().get(0).register())
                .filter(level -> level.protocol().votesByMajority())
                .isPresent();
    }

    /** The layers that a proof about a counter can be about. Only the counter of a relay files bits. */
    public static List<Integer> counters(Protocol protocol, boolean relaysOnly) {
        List<Layer> layers = protocol.layers();
        return IntStream.range(0, layers.size())
                .filter(index -> layers.get(index).reachesOutput()
                        && Level.owning(protocol, layers.get(index).register())
                                .filter(level -> level.protocol().votesByMajority() && (level.relays() || !relaysOnly))
                                .isPresent())
                .boxed()
                .toList();
    }
}
