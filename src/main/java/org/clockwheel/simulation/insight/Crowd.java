package org.clockwheel.simulation.insight;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.Chunks;
import org.clockwheel.simulation.Population;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.history.Agreement;
import org.clockwheel.simulation.internal.adversary.Victims;
import org.clockwheel.simulation.internal.network.Sides;

/**
 * The agents that the wheel draws, each in a seat. In a large population a seat stands for a block of consecutive agents.
 * It shows the first of them, unless another is one of a few dissenters, who would otherwise never be seen.
 */
public final class Crowd {
    /** Up to this many dissenters are counted and marked one by one. */
    public static final int FEW = 99;

    private static final int MOST_SEATED_SINGLY = 1200;
    private static final int MOST_BLOCKS = 1000;

    /** More counters than this leave a small hub, whose dots would blur unless they were fewer. */
    private static final int FEW_COUNTERS = 3;

    private static final int MOST_IN_A_SMALL_HUB = 500;
    private static final int MOST_BLOCKS_IN_A_SMALL_HUB = 400;

    private final int agents;
    private final int block;
    private final int[] seated;

    /** By track, which is each layer and then the output: each seat's value, and the dissenters if they are few. */
    private final List<long[]> values = new ArrayList<>();

    private final List<int[]> fewDissenters = new ArrayList<>();
    private final BitSet liars = new BitSet();
    private long[] times = new long[0];
    private Victims victims = Victims.NONE;
    private Districts districts = Districts.NONE;

    /** Seats with no values, for a picture that was put together without its run. */
    public Crowd(int agents, int counters) {
        this.agents = agents;
        block = blockFor(agents, counters > FEW_COUNTERS);
        seated = IntStream.iterate(0, agent -> agent < agents, agent -> agent + block)
                .toArray();
    }

    Crowd(Simulation simulation, List<ClockFace.Digit> digits, Agreement output) {
        this(simulation.population().size(), digits.size());
        Population population = simulation.population();
        Protocol protocol = simulation.setup().protocol();
        List<Supplier<IntToLongFunction>> tracks = new ArrayList<>();
        for (int layer = 0; layer < digits.size(); layer++) {
            Register counter = protocol.layers().get(layer).live();
            tracks.add(() -> agent -> population.value(agent, counter));
            fewDissenters.add(few(
                    population,
                    tracks.get(layer),
                    digits.get(layer).value(),
                    digits.get(layer).share()));
        }
        tracks.add(population::outputs);
        fewDissenters.add(few(population, population::outputs, output.value(), output.share()));
        // The output comes last, so its dissenters get their seats whoever else wants them.
        fewDissenters.stream().flatMapToInt(IntStream::of).forEach(agent -> seated[agent / block] = agent);
        tracks.forEach(
                track -> values.add(IntStream.of(seated).mapToLong(track.get()).toArray()));
        if (protocol.schedule().isPresent()) {
            times = IntStream.of(seated).mapToLong(population.times()).toArray();
        }
        IntStream.range(0, seated.length)
                .filter(seat -> !population.isHonest(seated[seat]))
                .forEach(liars::set);
        victims = simulation.victims();
        districts = Districts.of(simulation);
    }

    /** A round number of agents to a seat. */
    private static int blockFor(int agents, boolean smallHub) {
        if (agents <= (smallHub ? MOST_IN_A_SMALL_HUB : MOST_SEATED_SINGLY)) {
            return 1;
        }
        return IntStream.iterate(1, decade -> 10 * decade)
                .flatMap(decade -> IntStream.of(decade, 2 * decade, 5 * decade))
                .filter(size -> (long) size * (smallHub ? MOST_BLOCKS_IN_A_SMALL_HUB : MOST_BLOCKS) >= agents)
                .findFirst()
                .orElseThrow();
    }

    /** The honest agents that lack the value which this share holds, or none if they are many. Each thread gets a reader. */
    private static int[] few(Population population, Supplier<IntToLongFunction> readers, long value, double share) {
        long count = Math.round((1 - share) * population.honest());
        if (count == 0 || count > FEW || share <= 0.5) {
            return new int[0];
        }
        Queue<Integer> found = new ConcurrentLinkedQueue<>();
        Chunks.run(population.size(), (first, end) -> {
            IntToLongFunction held = readers.get();
            for (int agent = first; agent < end; agent++) {
                if (held.applyAsLong(agent) != value && population.isHonest(agent)) {
                    found.add(agent);
                }
            }
        });
        return found.stream().mapToInt(Integer::intValue).sorted().toArray();
    }

    public int agents() {
        return agents;
    }

    public int seats() {
        return seated.length;
    }

    /** How many agents a seat stands for. The last seat may have fewer. */
    public int block() {
        return block;
    }

    public int agentIn(int seat) {
        return seated[seat];
    }

    /** Where a block reaches across a cut, an agent is shown by the nearest seat of its own side. */
    public int seatOf(int agent) {
        int own = agent / block;
        Optional<Sides> cut =
                districts.network().sides().filter(sides -> sides.sideOf(seated[own]) != sides.sideOf(agent));
        for (int step = 1; cut.isPresent() && step < 2 * seated.length; step++) {
            int seat = own + (step % 2 == 0 ? step / 2 : -(step + 1) / 2);
            if (seat >= 0
                    && seat < seated.length
                    && cut.get().sideOf(seated[seat]) == cut.get().sideOf(agent)) {
                return seat;
            }
        }
        return own;
    }

    public Districts districts() {
        return districts;
    }

    public boolean isHonest(int seat) {
        return !liars.get(seat);
    }

    /** Whether the seats have values. */
    public boolean isMeasured() {
        return !values.isEmpty();
    }

    /** The live bits of a counter. The track after the last layer is the output. */
    public long value(int track, int seat) {
        return values.get(track)[seat];
    }

    /** The time in the rule's schedule, which it must have. */
    public long time(int seat) {
        return times[seat];
    }

    /** The agents that differ on a track, if they are a minority of at most {@link #FEW}. */
    public IntStream fewDissenters(int track) {
        return isMeasured() ? IntStream.of(fewDissenters.get(track)) : IntStream.empty();
    }

    public Victims victims() {
        return victims;
    }
}
