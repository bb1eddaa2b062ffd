package org.clockwheel.bench;

import java.util.List;
import java.util.stream.DoubleStream;
import org.clockwheel.Runs;
import org.clockwheel.rulefile.RuleTexts;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;

/** A rule as a file, beside the same rule built in. Each run starts afresh, so filling the rule's table is counted. */
final class RuleFiles {
    private static final int AGENTS = 100_000;
    private static final int ROUNDS = 100;
    private static final int WARM_UP_RUNS = 3;
    private static final int RUNS = 7;

    private record Row(String rule, String settings) {}

    /** The last three have many states. */
    private static final List<Row> ROWS = List.of(
            new Row("maj-consensus", "start=split"),
            new Row("maj-consensus", "garble=0.3"),
            new Row("voter", "start=random"),
            new Row("certainty", "start=wrong"),
            new Row("sensitive", "start=wrong"),
            new Row("syn-simple", "modulus=8"),
            new Row("syn-simple", "modulus=1024 emul=3"),
            new Row("bfs", "sources-1=6 sources-0=4"),
            new Row("syn-simple", "modulus=1024"),
            new Row("phase-spread", "sources-1=8 sources-0=2"),
            new Row("follow-the-trend", "start=wrong"));

    private RuleFiles() {}

    static void run() {
        Measures.table("rule", "built in, ns per agent and round", "as a file", "ratio");
        ROWS.stream().filter(row -> Measures.isWanted(row.rule())).forEach(RuleFiles::measure);
    }

    private static void measure(Row row) {
        String words = row.settings() + " agents=" + AGENTS;
        Setup builtIn = Runs.setup(row.rule() + " " + words);
        Setup file = RuleTexts.setup(RuleTexts.textOf(row.rule()), words);
        double[] ofBuiltIn = new double[WARM_UP_RUNS + RUNS];
        double[] ofFile = new double[WARM_UP_RUNS + RUNS];
        for (int run = 0; run < ofFile.length; run++) {
            ofBuiltIn[run] = nanos(builtIn);
            ofFile[run] = nanos(file);
        }
        Measures.row(
                "%s, %s | %.1f | %.1f | %.2f",
                row.rule(), row.settings(), median(ofBuiltIn), median(ofFile), median(ofFile) / median(ofBuiltIn));
    }

    private static double nanos(Setup setup) {
        int rounds = Math.max(2, 2 * ROUNDS / Math.max(2, setup.protocol().pulls()));
        return 1e9 * Measures.seconds(() -> Runs.at(Run.of(setup), rounds)) / rounds / AGENTS;
    }

    private static double median(double[] runs) {
        return DoubleStream.of(runs).skip(WARM_UP_RUNS).sorted().toArray()[RUNS / 2];
    }
}
