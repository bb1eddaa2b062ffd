package org.clockwheel.simulation.internal.network;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.clockwheel.protocol.Bits;

/** A message for each of some agents, in as few bytes as it needs, so that many stay in the cache. */
public final class MessageBytes {
    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long LOW_BIT_OF_EACH = 0x0101010101010101L;

    /** Multiplying by this collects the low bits of eight bytes in the top byte. */
    private static final long COLLECTOR = 0x0102040810204080L;

    /** For each byte, its eight bits as the low bits of eight bytes. */
    private static final long[] SPREAD = LongStream.range(0, 256)
            .map(bits -> LongStream.range(0, Byte.SIZE)
                    .map(bit -> Bits.bit(bits, bit) << (Byte.SIZE * bit))
                    .sum())
            .toArray();

    private final int bits;

    /** By byte of the message, then by agent. The length is a multiple of 64. */
    private final byte[][] bytes;

    /** The first of them, which is all that most messages have. */
    private final byte[] low;

    public MessageBytes(int agents, int bits) {
        this.bits = bits;
        bytes = new byte[(bits + Byte.SIZE - 1) / Byte.SIZE][(agents + Long.SIZE - 1) / Long.SIZE * Long.SIZE];
        low = bytes[0];
    }

    public int bits() {
        return bits;
    }

    /** Every agent's byte of the message that holds this bit. */
    public byte[] bytesWith(int bit) {
        return bytes[bit / Byte.SIZE];
    }

    public long get(int agent) {
        long message = low[agent] & 0xff;
        for (int index = 1; index * Byte.SIZE < bits; index++) {
            message |= (bytes[index][agent] & 0xffL) << (Byte.SIZE * index);
        }
        return message;
    }

    public void set(int agent, long message) {
        low[agent] = (byte) message;
        for (int index = 1; index * Byte.SIZE < bits; index++) {
            bytes[index][agent] = (byte) (message >>> (Byte.SIZE * index));
        }
    }

    public void fill(long message) {
        for (int index = 0; index < bytes.length; index++) {
            Arrays.fill(bytes[index], (byte) (message >>> (Byte.SIZE * index)));
        }
    }

    public void copy(MessageBytes other) {
        for (int index = 0; index < bytes.length; index++) {
            System.arraycopy(other.bytes[index], 0, bytes[index], 0, bytes[index].length);
        }
    }

    /** One bit of the messages of 64 agents, as a word of a plane. */
    public long word(int firstAgent, int bit) {
        byte[] source = bytesWith(bit);
        int shift = bit % Byte.SIZE;
        long word = 0;
        for (int at = 0; at < Long.SIZE; at += Byte.SIZE) {
            long eight = (long) EIGHT_BYTES.get(source, firstAgent + at);
            word |= (((eight >>> shift) & LOW_BIT_OF_EACH) * COLLECTOR) >>> 56 << at;
        }
        return word;
    }

    /** Flips one bit in the messages of those of 64 agents that have a 1 in the word. */
    public void flip(int firstAgent, int bit, long word) {
        byte[] target = bytesWith(bit);
        int shift = bit % Byte.SIZE;
        for (int at = 0; word != 0 && at < Long.SIZE; at += Byte.SIZE) {
            long eight = (long) EIGHT_BYTES.get(target, firstAgent + at);
            EIGHT_BYTES.set(target, firstAgent + at, eight ^ (SPREAD[(int) (word >>> at) & 0xff] << shift));
        }
    }

    /** Adds other messages to these, so many bits up. All of it must fit one byte. */
    public void append(MessageBytes other, int shift) {
        for (int at = 0; at < low.length; at += Byte.SIZE) {
            EIGHT_BYTES.set(
                    low, at, (long) EIGHT_BYTES.get(low, at) | ((long) EIGHT_BYTES.get(other.low, at) << shift));
        }
    }

    /** The bits of every byte in which the messages of the first so many agents are not all alike. */
    long varyingBits(int agents) {
        long varying = 0;
        for (int bit = 0; bit < bits; bit += Byte.SIZE) {
            byte[] source = bytesWith(bit);

            boolean alike = Arrays.equals(source, 0, agents - 1, source, 1, agents);
            varying |= alike ? 0 : Bits.low(-1, Math.min(Byte.SIZE, bits - bit)) << bit;
        }
        return varying;
    }
}
