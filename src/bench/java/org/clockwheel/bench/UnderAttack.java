package org.clockwheel.bench;

import java.util.List;
import java.util.stream.IntStream;
import org.clockwheel.Runs;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Chunks;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.Target;
import org.clockwheel.simulation.internal.random.SplitMix;

/** The cost of a round at n = 100,000, calm and attacked, beside the least that any round with pulls can cost. */
final class UnderAttack {
    private static final int AGENTS = 100_000;
    private static final double WARM_UP_SECONDS = 2;

    /** The floor is timed between the slices of a row, because a virtual machine's speed drifts. */
    private static final int SLICES = 10;

    private static final int FLOOR_ROUNDS = 200;

    /** The rounds of a row are a whole period where the rule has one, so that the poll has its share. */
    private record Row(String name, String setup, int noise, int rounds, String target) {}

    private static final String MAIN = "syn-phase-spread start=synchronized";
    private static final List<Row> ROWS = List.of(
            new Row("syn-phase-spread, synchronized", MAIN, 0, 9520, "1"),
            new Row("the same with one Byzantine agent", MAIN + " byzantine=1", 0, 9520, "5"),
            new Row("the same with noise of one agent a round", MAIN, 1, 9520, "5"),
            new Row("syn-clock with 10 adaptive liars", "syn-clock byzantine=10 strategy=adaptive", 0, 4000, "5"),
            new Row("phase-spread, handed clock", "phase-spread start=clean", 0, 4760, "2"),
            new Row("bfs with opposed sources", "bfs sources-1=6 sources-0=4", 0, 4000, "2"),
            new Row("phase-spread, its first period from a random start", "phase-spread", 0, 2380, ""),
            new Row("syn-phase-spread with 1,000 Byzantine agents", MAIN + " byzantine=1000", 0, 1000, ""),
            new Row("syn-phase-spread with noise of 1,000 agents a round", MAIN, 1000, 500, ""),
            new Row("syn-phase-spread with 10 % of the bits garbled", MAIN + " garble=0.1", 0, 1000, ""),
            new Row("syn-phase-spread with 10 % of the rounds missed", MAIN + " sleep=0.1", 0, 1000, ""),
            new Row(
                    "syn-clock with 10,000 adaptive liars",
                    "syn-clock byzantine=10000 strategy=adaptive",
                    0,
                    1000,
                    ""));

    private final byte[][] messages = new byte[2][AGENTS];

    private UnderAttack() {}

    static void run() {
        Measures.table("setup", "rounds", "ns per agent and round", "floor, ns", "floors", "target");
        ROWS.stream().filter(row -> Measures.isWanted(row.name())).forEach(new UnderAttack()::measure);
    }

    private void measure(Row row) {
        Run run = new Run(
                Runs.setup(row.setup() + " agents=" + AGENTS),
                List.of(new Fault(0, new Attack(Attack.Kind.NOISE, "", row.noise()), Target.EVERYONE)));
        Simulation warming = new Simulation(run);
        long start = System.nanoTime();
        while (System.nanoTime() - start < WARM_UP_SECONDS * 1e9) {
            warming.step();
            bareRound((int) warming.round());
        }
        Simulation simulation = new Simulation(run);
        double seconds = 0;
        double floorSeconds = 0;
        for (int slice = 0; slice < SLICES; slice++) {
            floorSeconds +=
                    Measures.seconds(() -> IntStream.range(0, FLOOR_ROUNDS).forEach(this::bareRound));
            seconds += Measures.seconds(
                    () -> IntStream.range(0, row.rounds() / SLICES).forEach(round -> simulation.step()));
        }
        double nanos = 1e9 * seconds / simulation.round() / AGENTS;
        double floor = 1e9 * floorSeconds / SLICES / FLOOR_ROUNDS / AGENTS;
        Measures.row(
                "%s | %,d | %.1f | %.1f | %.2f | %s",
                row.name(), simulation.round(), nanos, floor, nanos / floor, row.target());
    }

    /** The floor: on all cores, each agent makes one hash, reads two random agents' bytes, and writes its own. */
    private void bareRound(int round) {
        byte[] displayed = messages[round & 1];
        byte[] next = messages[~round & 1];
        SplitMix dice = new SplitMix(round);
        Chunks.run(AGENTS, (first, end) -> {
            long agents = displayed.length;
            for (int agent = first; agent < end; agent++) {
                long hash = dice.bits(agent);
                next[agent] = (byte) (displayed[(int) (((hash & 0xffffffffL) * agents) >>> 32)]
                        + displayed[(int) (((hash >>> 32) * agents) >>> 32)]);
            }
        });
    }
}
