package org.clockwheel.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.Locale;

/** The stopwatch, the scales and the table that the benchmarks share. */
final class Measures {
    private Measures() {}

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The heap in use after a full collection. */
    static long liveBytes() {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        return memory.getHeapMemoryUsage().getUsed();
    }

    static void table(String... columns) {
        System.out.println("\n| " + String.join(" | ", columns) + " |\n" + "|---".repeat(columns.length) + "|");
    }

    static void row(String format, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
    }
}
