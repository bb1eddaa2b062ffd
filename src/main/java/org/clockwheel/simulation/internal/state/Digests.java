package org.clockwheel.simulation.internal.state;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import org.clockwheel.protocol.Register;

/** Short hashes of a run's whole state. They are published, so they must never change. */
public final class Digests {
    private static final int DIGEST_BYTES = 8;

    private Digests() {}

    /** Over every register of every agent. It does not depend on how they are stored. */
    public static String of(AgentStore agents) {
        MessageDigest hash = sha256();
        List<Register> registers = agents.protocol().registers();
        ByteBuffer bytes = ByteBuffer.allocate(registers.size() * Long.BYTES + 1);
        for (int agent = 0; agent < agents.size(); agent++) {
            bytes.clear()
                    .put(agents.lieOf(agent)
                            .map(lie -> lie.ordinal() + 1)
                            .orElse(0)
                            .byteValue());
            for (Register register : registers) {
                long value = agents.value(agent, register);
                for (int done = 0; done < register.bits(); done += Byte.SIZE) {
                    bytes.put((byte) (value >>> done));
                }
            }
            hash.update(bytes.array(), 0, bytes.position());
        }
        return finish(hash);
    }

    /** Over how many agents are in each state. */
    public static String of(SortedMap<Long, Long> counts) {
        MessageDigest hash = sha256();
        counts.forEach((state, count) -> hash.update(ByteBuffer.allocate(2 * Long.BYTES)
                .putLong(state)
                .putLong(count)
                .array()));
        return finish(hash);
    }

    private static String finish(MessageDigest hash) {
        return HexFormat.of().formatHex(hash.digest(), 0, DIGEST_BYTES);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
