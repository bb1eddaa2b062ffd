package org.clockwheel.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.clockwheel.text.Names;

/** Runs the benchmarks that are named, or all of them, and prints Markdown tables. */
public final class Benchmark {
    private Benchmark() {}

    public static void main(String[] names) {
        System.setProperty("java.awt.headless", "true");
        Map<String, Runnable> parts = new LinkedHashMap<>();
        parts.put("mason", AgainstMason::run);
        parts.put("attack", UnderAttack::run);
        parts.put("files", RuleFiles::run);
        parts.put("scaling", Scaling::run);
        parts.put("sweeps", Sweeps::run);
        parts.put("small", SmallRuns::run);
        parts.put("networks", Networks::run);
        parts.put("history", History::run);
        parts.put("start", StartUp::run);
        parts.put("window", WindowBenchmark::run);
        System.out.printf(
                Locale.ROOT,
                "Java %s, %d cores, %s%n",
                Runtime.version(),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"));
        List<String> known = List.copyOf(parts.keySet());
        for (String name : List.of(names).contains("all") ? known : List.of(names)) {
            parts.get(Names.choose("benchmark", name, known, Function.identity()))
                    .run();
        }
        System.exit(0);
    }
}
