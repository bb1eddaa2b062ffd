package org.clockwheel.simulation;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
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
    /** By word, then by agent, so that a pass over one register reads little else. */
    private final long[][] words;
    /** 0 for an honest agent, otherwise its strategy's ordinal plus one. */
    private final byte[] strategies;

    /** By word, which bits are stored once for all agents, and their values. */
    private final long[] sharedMask;

    private final long[] sharedBits;
    private final Changes changes;

    private int byzantine;
    private @Nullable Runnable borrower;

    Population(Protocol protocol, int size) {
        this.protocol = protocol;
        this.size = size;
        words = new long[wordsPerAgent(protocol)][size];
        strategies = new byte[size];
        sharedMask = new long[words.length];
        sharedBits = new long[words.length];
        changes = new Changes(protocol);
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
        if (register.role() == Register.Role.BUFFER) {
            writeBack();
        }
        int word = register.word();
        return (((words[word][agent] & ~sharedMask[word]) | sharedBits[word]) >>> register.shift()) & register.mask();
    }

    /** Each agent's output, by index. For one thread only. */
    public IntToLongFunction outputs() {
        Reader reader = new Reader();
        return agent -> protocol.output(reader.at(agent));
    }

    /** Each agent's time in its rule's schedule, by index. For one thread only. */
    public IntToLongFunction times() {
        Reader reader = new Reader();
        return agent -> protocol.time(reader.at(agent));
    }

    /** Whether all agents, honest or not, hold one value in this register. */
    boolean isUniform(Register register) {
        long field = register.mask() << register.shift();
        if ((sharedMask[register.word()] & field) == field) {
            return true;
        }
        long first = value(0, register) << register.shift();
        for (long word : words[register.word()]) {
            if ((word & field) != first) {
                return false;
            }
        }
        return true;
    }

    Changes changes() {
        return changes;
    }

    /** Stores a register once for everyone. Cursors no longer see it, until {@link #unshare} or {@link #reclaim}. */
    void share(Register register, long value) {
        long field = register.mask() << register.shift();
        sharedMask[register.word()] |= field;
        sharedBits[register.word()] = (sharedBits[register.word()] & ~field) | value << register.shift();
        changes.touch(register);
    }

    void unshare(Register register) {
        spread(register.word(), register.mask() << register.shift());
    }

    private void spread(int word, long field) {
        long mask = sharedMask[word] & field;
        long bits = sharedBits[word] & field;
        if (mask != 0) {
            long[] column = words[word];
            for (int agent = 0; agent < size; agent++) {
                column[agent] = (column[agent] & ~mask) | bits;
            }
        }
        sharedMask[word] &= ~field;
        sharedBits[word] &= ~field;
    }

    /** Lets an engine keep the buffers elsewhere. It is called on to write them back whenever they are read. */
    void lend(Runnable writeBuffersBack) {
        borrower = writeBuffersBack;
    }

    boolean isLent() {
        return borrower != null;
    }

    private void writeBack() {
        if (borrower != null) {
            borrower.run();
        }
    }

    /** Puts every register back in every agent, as anything but the borrowing engine needs before it uses a cursor. */
    void reclaim() {
        writeBack();
        borrower = null;
        for (int word = 0; word < words.length; word++) {
            spread(word, -1L);
        }
    }

    Population copy() {
        Population copy = new Population(protocol, size);
        copy.copyFrom(this);
        return copy;
    }

    void copyFrom(Population other) {
        other.writeBack();
        borrower = null;
        for (int word = 0; word < words.length; word++) {
            System.arraycopy(other.words[word], 0, words[word], 0, size);
            sharedMask[word] = other.sharedMask[word];
            sharedBits[word] = other.sharedBits[word];
        }
        System.arraycopy(other.strategies, 0, strategies, 0, size);
        byzantine = other.byzantine;
        changes.touchAll();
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
        return finish(hash);
    }

    static String finish(MessageDigest hash) {
        return HexFormat.of().formatHex(hash.digest(), 0, DIGEST_BYTES);
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    /** One word of every agent, as it is stored: without what is shared or lent. */
    long[] column(int word) {
        return words[word];
    }

    Cursor cursor() {
        return new Cursor();
    }

    /** Reads one agent at a time, shared registers included. */
    private final class Reader implements Registers {
        private int agent;

        Reader at(int chosen) {
            agent = chosen;
            return this;
        }

        @Override
        public long get(Register register) {
            return value(agent, register);
        }

        @Override
        public void set(Register register, long value) {
            throw new IllegalStateException(
                    "a rule must not change " + register.name() + " while it is only being read");
        }
    }

    /** A window onto one agent at a time. Rules get it as {@link Registers}, and so cannot move it. */
    final class Cursor implements Registers {
        private final long[] firstWords = words[0];
        private int agent;

        Cursor at(int chosen) {
            agent = chosen;
            return this;
        }

        /** Most rules fit the first word, and spare a step by it. */
        private long[] columnOf(Register register) {
            return register.word() == 0 ? firstWords : words[register.word()];
        }

        @Override
        public long get(Register register) {
            return (columnOf(register)[agent] >>> register.shift()) & register.mask();
        }

        @Override
        public void set(Register register, long value) {
            assert value >= 0 && value < register.range() : register.name() + " cannot hold " + value;
            long[] column = columnOf(register);
            column[agent] = (column[agent] & ~(register.mask() << register.shift())) | value << register.shift();
        }
    }
}
