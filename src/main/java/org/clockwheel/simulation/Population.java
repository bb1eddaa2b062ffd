package org.clockwheel.simulation;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Registers;
import org.jspecify.annotations.Nullable;

/** Every agent's registers, packed into one array, and which agents are Byzantine. */
public final class Population {
    private static final Strategy[] STRATEGIES = Strategy.values();
    private static final int DIGEST_BYTES = 8;

    private final Protocol protocol;
    private final int size;
    private final int stride;
    private final long[] words;
    /** 0 for an honest agent, otherwise its strategy's ordinal plus one. */
    private final byte[] strategies;

    private int byzantine;

    Population(Protocol protocol, int size) {
        this.protocol = protocol;
        this.size = size;
        stride = wordsPerAgent(protocol);
        words = new long[Math.multiplyExact(size, stride)];
        strategies = new byte[size];
    }

    static int wordsPerAgent(Description protocol) {
        List<Register> registers = protocol.registers();
        return registers.get(registers.size() - 1).word() + 1;
    }

    public static long bytesPerAgent(Description protocol) {
        return (long) Long.BYTES * wordsPerAgent(protocol) + 1;
    }

    public int size() {
        return size;
    }

    public int byzantine() {
        return byzantine;
    }

    public int honest() {
        return size - byzantine;
    }

    public boolean isHonest(int agent) {
        return strategies[agent] == 0;
    }

    public Optional<Strategy> strategy(int agent) {
        return isHonest(agent) ? Optional.empty() : Optional.of(STRATEGIES[strategies[agent] - 1]);
    }

    void setStrategy(int agent, @Nullable Strategy strategy) {
        byzantine += (strategy == null ? 0 : 1) - (isHonest(agent) ? 0 : 1);
        strategies[agent] = (byte) (strategy == null ? 0 : strategy.ordinal() + 1);
    }

    public long value(int agent, Register register) {
        return (words[agent * stride + register.word()] >>> register.shift()) & register.mask();
    }

    /** Each agent's output, by index. For one thread only. */
    public IntToLongFunction outputs() {
        Cursor cursor = cursor();
        return agent -> protocol.output(cursor.at(agent));
    }

    /** Each agent's time in its rule's schedule, by index. For one thread only. */
    public IntToLongFunction times() {
        Cursor cursor = cursor();
        return agent -> protocol.time(cursor.at(agent));
    }

    /** Tells, for any register, whether all agents hold one value in it. One pass answers for all registers. */
    public Predicate<Register> uniformRegisters() {
        long[] differing = new long[stride];
        for (int word = 0; word < stride; word++) {
            long bits = 0;
            for (int at = word; at < words.length; at += stride) {
                bits |= words[at] ^ words[word];
            }
            differing[word] = bits;
        }
        return register -> ((differing[register.word()] >>> register.shift()) & register.mask()) == 0;
    }

    Population copy() {
        Population copy = new Population(protocol, size);
        copy.copyFrom(this);
        return copy;
    }

    void copyFrom(Population other) {
        System.arraycopy(other.words, 0, words, 0, words.length);
        System.arraycopy(other.strategies, 0, strategies, 0, size);
        byzantine = other.byzantine;
    }

    /** The start of a SHA-256 over every register of every agent. It does not depend on how they are stored. */
    public String digest() {
        MessageDigest hash = sha256();
        List<Register> registers = protocol.registers();
        ByteBuffer bytes = ByteBuffer.allocate(registers.size() * Long.BYTES + 1);
        for (int agent = 0; agent < size; agent++) {
            bytes.clear().put(strategies[agent]);
            for (Register register : registers) {
                long value = value(agent, register);
                for (int done = 0; done < register.bits(); done += Byte.SIZE) {
                    bytes.put((byte) (value >>> done));
                }
            }
            hash.update(bytes.array(), 0, bytes.position());
        }
        return HexFormat.of().formatHex(hash.digest(), 0, DIGEST_BYTES);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    Cursor cursor() {
        return new Cursor();
    }

    /** A window onto one agent at a time. Rules get it as {@link Registers}, and so cannot move it. */
    final class Cursor implements Registers {
        private int base;

        Cursor at(int agent) {
            base = agent * stride;
            return this;
        }

        @Override
        public long get(Register register) {
            return (words[base + register.word()] >>> register.shift()) & register.mask();
        }

        @Override
        public void set(Register register, long value) {
            assert value >= 0 && value < register.range() : register.name() + " cannot hold " + value;
            int at = base + register.word();
            words[at] = (words[at] & ~(register.mask() << register.shift())) | value << register.shift();
        }
    }
}
