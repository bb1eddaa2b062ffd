package org.clockwheel.simulation.internal.network;

import java.util.Arrays;
import org.clockwheel.simulation.internal.random.SplitMix;

/** Gives what {@link Pulls#received} gives, for a block of neighbouring agents at once. It belongs to one thread. */
public final class BlockPuller {
    /** The most agents in a block. */
    public static final int BLOCK = 512;

    private final Pulls pulls;
    private final Channel channel;
    private final Messages displayed;
    private final long firstFair;

    /** In the BIT model, the whole byte of a sender's message, of which only one bit is taken. */
    private final byte[] whole;

    public BlockPuller(Pulls pulls) {
        this.pulls = pulls;
        channel = pulls.channel();
        displayed = pulls.displayed();
        firstFair = pulls.firstFair();
        whole = new byte[channel.bitByBit() ? BLOCK : 0];
    }

    /** Room for so many messages of each agent of a block. */
    public static MessageBytes[] newBlock(int agents, int pulls, int bits) {
        MessageBytes[] block = new MessageBytes[pulls];
        Arrays.setAll(block, pull -> new MessageBytes(Math.min(BLOCK, agents), bits));
        return block;
    }

    /** Fills the block for {@code count} agents. The first must be a multiple of 64. */
    public void pull(int firstAgent, int count, MessageBytes[] block) {
        if (displayed.varying() == 0 || channel.bitByBit()) {
            pullBitByBit(firstAgent, count, block);
        } else {
            pullWhole(firstAgent, count, block);
        }
        for (int pull = 0; pull < block.length && channel.garbleChance() > 0; pull++) {
            for (int bit = 0; bit < channel.bits(); bit++) {
                for (int at = 0; at < count; at += Long.SIZE) {
                    block[pull].flip(at, bit, pulls.garbledWord(firstAgent + at, pull, bit));
                }
            }
        }
    }

    private void pullWhole(int firstAgent, int count, MessageBytes[] block) {
        for (int bit = 0; bit < channel.bits(); bit += Byte.SIZE) {
            byte[] source = displayed.open().bytesWith(bit);
            for (int pull = 0; pull < block.length; pull += 2) {
                byte[] first = block[pull].bytesWith(bit);
                if (pull + 1 == block.length) {
                    oneDraw(firstAgent, count, pull, source, first);
                    continue;
                }
                byte[] second = block[pull + 1].bytesWith(bit);
                for (int at = twoDraws(firstAgent, 0, count, pull, source, first, second);
                        at < count;
                        at = twoDraws(firstAgent, at + 1, count, pull, source, first, second)) {
                    first[at] = source[pulls.sender(firstAgent + at, pull)];
                    second[at] = source[pulls.sender(firstAgent + at, pull + 1)];
                }
            }
        }
    }

    /** A bit that everyone displays alike is not pulled. */
    private void pullBitByBit(int firstAgent, int count, MessageBytes[] block) {
        for (int pull = 0; pull < block.length; pull++) {
            block[pull].fill(displayed.common());
            for (long left = displayed.varying(); left != 0; left &= left - 1) {
                int bit = Long.numberOfTrailingZeros(left);
                oneDraw(
                        firstAgent,
                        count,
                        pull * channel.bits() + bit,
                        displayed.open().bytesWith(bit),
                        whole);
                byte[] target = block[pull].bytesWith(bit);
                int mask = 1 << (bit % Byte.SIZE);
                for (int at = 0; at < count; at++) {
                    target[at] = (byte) ((target[at] & ~mask) | (whole[at] & mask));
                }
            }
        }
    }

    /** An even draw and the next, from one hash. It stops at a draw that has to be rejected, which is rare, and tells where. */
    private int twoDraws(int firstAgent, int from, int count, int draw, byte[] source, byte[] first, byte[] second) {
        long agents = displayed.agents();
        long fair = firstFair;
        long unmixed = pulls.unmixed(firstAgent + from, draw);
        for (int at = from; at < count; at++, unmixed += SplitMix.GOLDEN_GAMMA) {
            long hash = SplitMix.mix(unmixed);
            long one = (hash & Pulls.LOW_HALF) * agents;
            long other = (hash >>> Integer.SIZE) * agents;
            if ((one & Pulls.LOW_HALF) < fair || (other & Pulls.LOW_HALF) < fair) {
                return at;
            }
            first[at] = source[(int) (one >>> Integer.SIZE)];
            second[at] = source[(int) (other >>> Integer.SIZE)];
        }
        return count;
    }

    private void oneDraw(int firstAgent, int count, int draw, byte[] source, byte[] target) {
        for (int at = drawFrom(firstAgent, 0, count, draw, source, target);
                at < count;
                at = drawFrom(firstAgent, at + 1, count, draw, source, target)) {
            target[at] = source[pulls.sender(firstAgent + at, draw)];
        }
    }

    /** As {@link #twoDraws}, for any one draw. */
    private int drawFrom(int firstAgent, int from, int count, int draw, byte[] source, byte[] target) {
        long agents = displayed.agents();
        long fair = firstFair;
        long unmixed = pulls.unmixed(firstAgent + from, draw);
        int shift = (draw & 1) * Integer.SIZE;
        for (int at = from; at < count; at++, unmixed += SplitMix.GOLDEN_GAMMA) {
            long scaled = ((SplitMix.mix(unmixed) >>> shift) & Pulls.LOW_HALF) * agents;
            if ((scaled & Pulls.LOW_HALF) < fair) {
                return at;
            }
            target[at] = source[(int) (scaled >>> Integer.SIZE)];
        }
        return count;
    }
}
