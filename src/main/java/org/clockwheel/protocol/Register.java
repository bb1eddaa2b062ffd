package org.clockwheel.protocol;

/**
 * One variable that every agent has.
 *
 * @param name as typed in files, in ASCII
 * @param symbol as shown on screen
 * @param range its values are 0 to {@code range − 1}
 * @param word which of an agent's 64-bit words holds it, {@code shift} bits up
 */
public record Register(
        int index, String name, String symbol, String meaning, Role role, long range, int word, int shift, long mask) {

    /** What a register is for. Starts and attacks are defined by roles, so they need no protocol's name. */
    public enum Role {
        /** Counts round a ring, and the protocol brings agents to agree on it. */
        COUNTER,
        /** A clock that is handed to all agents in step. Rules read it and never write it. */
        HANDED,
        /** Leans towards 0 at its lowest value and towards 1 at its highest. */
        OPINION,
        /** 1 if the agent believes that it has been informed. */
        CONFIDENCE,
        /** A message that is being collected bit by bit. */
        BUFFER,
        /** Working memory, which is 0 when at rest. */
        SCRATCH,
        /** Set by the user alone: see {@link Source}. */
        INPUT;

        /** Whether a random start or a scramble may change it. */
        public boolean corruptible() {
            return this != HANDED && this != INPUT;
        }
    }

    public int bits() {
        return Long.bitCount(mask);
    }
}
