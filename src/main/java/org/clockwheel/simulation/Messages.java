package org.clockwheel.simulation;

/** What every agent displays. Short messages take a byte each, so that far more of them stay in the cache. */
final class Messages {
    private final byte[] narrow;
    private final int[] wide;

    Messages(int agents, int bits) {
        narrow = new byte[bits <= Byte.SIZE ? agents : 0];
        wide = new int[agents - narrow.length];
    }

    long get(int agent) {
        return wide.length == 0 ? Byte.toUnsignedLong(narrow[agent]) : Integer.toUnsignedLong(wide[agent]);
    }

    void set(int agent, long message) {
        if (wide.length == 0) {
            narrow[agent] = (byte) message;
        } else {
            wide[agent] = (int) message;
        }
    }
}
