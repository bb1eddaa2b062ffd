package org.clockwheel.simulation;

import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Settings;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;

/** Refuses a population that cannot fit the heap, before any of it is built. */
public final class Memory {
    private static final long MEGABYTE = 1 << 20;
    /** Messages and working columns, besides the registers. */
    private static final long WORKING_BYTES_PER_AGENT = 36;

    private static final long RESERVE = 48 * MEGABYTE;

    private Memory() {}

    private static long bytesFor(Setup setup) {
        Protocol protocol = setup.protocol();
        // A composed protocol holds every pulled bit of a round at once.
        long pulledBytes =
                protocol.tower().size() > 1 ? (long) protocol.pulls() * protocol.messageBits() / Byte.SIZE : 0;
        return setup.agents() * (Population.bytesPerAgent(protocol) + WORKING_BYTES_PER_AGENT + pulledBytes);
    }

    /** How many runs of this setup fit at once. */
    public static long copiesThatFit(Setup setup) {
        return (Runtime.getRuntime().maxMemory() - RESERVE) / bytesFor(setup);
    }

    public static void require(Setup setup, int copies) {
        if (copiesThatFit(setup) < copies) {
            long needed = (copies * bytesFor(setup) + RESERVE) / MEGABYTE + 1;
            throw new BadInputException(
                    Settings.AGENTS.key(),
                    Words.count(setup.agents(), "agent") + " need " + Words.number(needed) + " MB and Java has "
                            + Words.number(Runtime.getRuntime().maxMemory() / MEGABYTE)
                            + " MB; use fewer, or start Java with -Xmx" + needed * 5 / 4 + "m");
        }
    }
}
