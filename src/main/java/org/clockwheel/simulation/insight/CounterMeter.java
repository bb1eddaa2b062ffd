package org.clockwheel.simulation.insight;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Bits;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.Commonest;
import org.clockwheel.simulation.LoneAgent;
import org.clockwheel.simulation.Population;
import org.clockwheel.simulation.Simulation;

/** Measures each counter bit by bit, and how often it differs between an agent and those that it really pulls. */
final class CounterMeter {
    /** Spans hold floats. */
    private static final double NEARLY_ALL = Math.nextDown(1f);

    private final Protocol protocol;
    private final List<Layer> layers;
    private final List<Evidence.Columns> columns;
    private final List<Optional<Level>> levels;

    CounterMeter(Protocol protocol) {
        this.protocol = protocol;
        layers = protocol.layers();
        columns = Evidence.Columns.of(layers);
        levels = layers.stream()
                .map(layer -> Level.owning(protocol, layer.register()))
                .toList();
    }

    /** Without the filing. A bit only counts as agreed if it is among all agents, and in a large tower it is left unknown. */
    double[] readShares(Simulation simulation) {
        double[] row = new double[Evidence.RuleColumns.of(layers).first()];
        Population population = simulation.population();
        for (int index = 0; index < layers.size(); index++) {
            Layer layer = layers.get(index);
            Evidence.Columns at = columns.get(index);
            row[at.agreement()] =
                    simulation.countsOfLive(layer).commonest(layer.live()).count() / Math.max(1.0, population.honest());
            Arrays.fill(row, at.bit(0), at.end(), 1);
            if (row[at.agreement()] < 1 && layers.size() > 1 && population.size() > Evidence.MOST_SAMPLED) {
                Arrays.fill(row, at.bit(0), at.end(), Double.NaN);
            } else if (row[at.agreement()] < 1) {
                readBits(
                        population,
                        ClockFace.sample(population, Evidence.MOST_SAMPLED).toArray(),
                        layer.live(),
                        at,
                        row);
                long split = splitBits(population, layer.live());
                for (int bit = 0; bit < at.bits(); bit++) {
                    row[at.bit(bit)] = Math.min(row[at.bit(bit)], Bits.bit(split, bit) == 1 ? NEARLY_ALL : 1);
                }
            }
        }
        return row;
    }

    /** The bits on which any two honest agents differ. */
    private static long splitBits(Population population, Register counter) {
        long anyOne = 0;
        long anyZero = 0;
        for (int agent = 0; agent < population.size(); agent++) {
            if (population.isHonest(agent)) {
                long value = population.value(agent, counter);
                anyOne |= value;
                anyZero |= ~value;
            }
        }
        return anyOne & anyZero;
    }

    double[] read(Simulation simulation) {
        double[] row = new double[Evidence.RuleColumns.of(layers).first()];
        LoneAgent typical = new LoneAgent(protocol);
        for (int index = 0; index < layers.size(); index++) {
            Layer layer = layers.get(index);
            Evidence.Columns at = columns.get(index);
            Commonest commonest = simulation.countsOfLive(layer).commonest(layer.live());
            typical.set(layer.register(), commonest.value());
            row[at.agreement()] =
                    commonest.count() / Math.max(1.0, simulation.population().honest());
            Arrays.fill(row, at.bit(0), at.end(), 1);
            if (row[at.agreement()] < 1) {
                int[] agents = ClockFace.sample(simulation.population(), Evidence.MOST_SAMPLED)
                        .toArray();
                readBits(simulation.population(), agents, layer.live(), at, row);
                if (levels.get(index).filter(Level::relays).isPresent()) {
                    readFiling(simulation, agents, layer, at, row);
                }
            }
            // Faster layers come first, so the typical agent already has the counters that this depends on.
            row[at.votedBit()] =
                    levels.get(index).map(level -> level.votedBit(typical)).orElse(-1);
        }
        return row;
    }

    /** A counter whose bits take turns settles each in a few votes, however late in the run, and none should be missed. */
    long longestGapAfter(double[] row) {
        return IntStream.range(0, layers.size())
                .filter(index -> layers.get(index).reachesOutput()
                        && row[columns.get(index).agreement()] < 1)
                .limit(1)
                .boxed()
                .flatMap(index -> levels.get(index).stream())
                .filter(Level::votesByTurns)
                .mapToLong(Level::roundsPerTurn)
                .findFirst()
                .orElse(Long.MAX_VALUE);
    }

    private static void readBits(
            Population population, int[] agents, Register counter, Evidence.Columns at, double[] row) {
        int[] ones = new int[counter.bits()];
        for (int agent : agents) {
            long value = population.value(agent, counter);
            for (int bit = 0; bit < ones.length; bit++) {
                ones[bit] += (int) (value >>> bit) & 1;
            }
        }
        for (int bit = 0; bit < ones.length; bit++) {
            row[at.bit(bit)] = Math.max(ones[bit], agents.length - ones[bit]) / Math.max(1.0, agents.length);
        }
    }

    private void readFiling(Simulation simulation, int[] agents, Layer layer, Evidence.Columns at, double[] row) {
        Population population = simulation.population();
        IntBinaryOperator senders = simulation.nextSenders();
        Register counter = layer.live();
        int differing = 0;
        for (int agent : agents) {
            for (int pull = 0; pull < 2; pull++) {
                differing +=
                        population.value(senders.applyAsInt(agent, pull), counter) == population.value(agent, counter)
                                ? 0
                                : 1;
            }
        }
        row[at.misfiled()] = differing / Math.max(1.0, 2.0 * agents.length);
        row[at.expectedMisfiled()] = 1
                - IntStream.of(simulation.countsOfLive(layer).binned(counter))
                        .mapToDouble(count -> Math.pow(count / Math.max(1.0, population.honest()), 2))
                        .sum();
    }
}
