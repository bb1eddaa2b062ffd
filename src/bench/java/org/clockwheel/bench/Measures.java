package org.clockwheel.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.util.Locale;
import java.util.stream.LongStream;

/** The stopwatch, the scales and the table that the benchmarks share. */
final class Measures {
    private Measures() {}

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The heap in use after a full collection. Java may skip one while a frame is being drawn, so it asks for several. */
    static long liveBytes() {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        return LongStream.generate(() -> {
                    memory.gc();
                    return memory.getHeapMemoryUsage().getUsed();
                })
                .limit(5)
                .min()
                .orElseThrow();
    }

    static void table(String... columns) {
        System.out.println("\n| " + String.join(" | ", columns) + " |\n" + "|---".repeat(columns.length) + "|");
    }

    static void row(String format, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, format, values) + " |");
    }

    /** While tuning, the property "rows" can pick some rows by a pattern. */
    static boolean isWanted(String row) {
        return row.matches(System.getProperty("rows", ".*"));
    }
}
