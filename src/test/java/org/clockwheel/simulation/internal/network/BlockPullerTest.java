package org.clockwheel.simulation.internal.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.clockwheel.protocol.Bits;
import org.clockwheel.simulation.internal.random.SplitMix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Messages pulled a block at a time are those pulled one by one. */
class BlockPullerTest {
    /** With 9,988,297 agents one draw in five hundred is rejected, which small runs would almost never show. */
    @ParameterizedTest
    @CsvSource({"9988297, 3, 3, false, 0", "9988297, 2, 2, true, 0", "1000, 2, 40, false, 0.1", "1000, 1, 11, true, 0.3"
    })
    void alsoWhereADrawIsRejectedOrABitGarbled(int agents, int pullsEach, int bits, boolean bitByBit, double garble) {
        SplitMix dice = new SplitMix(7);
        Messages displayed = new Messages(agents, bits);
        IntStream.range(0, agents).forEach(agent -> displayed.set(agent, Bits.low(dice.bits(agent), bits)));
        Pulls pulls = new Pulls(
                new Channel(pullsEach, bits, bitByBit, garble, 0),
                displayed,
                new Pulls.Chance(dice.at(1), dice.at(2), dice.at(3), dice.at(4)),
                3);
        assertThat(pulls.firstFair() > 9_000_000).isEqualTo(agents > 1000);
        BlockPuller puller = new BlockPuller(pulls);
        MessageBytes[] block = BlockPuller.newBlock(agents, pullsEach, bits);
        for (int first = 0; first < Math.min(agents, 20_000); first += BlockPuller.BLOCK) {
            int count = Math.min(BlockPuller.BLOCK, agents - first);
            puller.pull(first, count, block);
            for (int at = 0; at < count; at++) {
                for (int pull = 0; pull < pullsEach; pull++) {
                    assertThat(block[pull].get(at)).isEqualTo(pulls.received(first + at, pull));
                }
            }
        }
    }
}
