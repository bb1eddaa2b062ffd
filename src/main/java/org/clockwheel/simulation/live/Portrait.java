package org.clockwheel.simulation.live;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Gauge;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Source;
import org.clockwheel.protocol.Spreading;
import org.clockwheel.simulation.Chunks;
import org.clockwheel.simulation.Population;
import org.clockwheel.simulation.history.Timeline;
import org.clockwheel.simulation.insight.AgentView;
import org.clockwheel.simulation.insight.ValueBands;
import org.jspecify.annotations.Nullable;

/** The shade and rank of every agent at one round, in a byte each. */
public final class Portrait {
    private static final Shade[] SHADES = Shade.values();
    private static final Rank[] RANKS = Rank.values();
    private static final int RANK_SHIFT = 4;
    private static final int MOST_LISTED = 4096;
    private static final int MOST_ZONES = 256;

    private final Lens lens;
    private final byte[] cells;
    private final BitSet special;
    private final ValueBands bands;
    private final byte[] bandByAgent;
    private final byte[] zoneByAgent;
    private final long zoneRange;

    /** The lens must not be {@link Lens#AUTO}. */
    Portrait(Timeline timeline, Lens lens) {
        this.lens = lens;
        Population population = timeline.simulation().population();
        Protocol protocol = timeline.simulation().setup().protocol();
        List<Register> inputs = protocol.registersIn(Register.Role.INPUT);
        Register input = inputs.isEmpty() ? null : inputs.get(0);
        cells = new byte[population.size()];
        Layer layer = lens.kind() == Lens.Kind.LAYER ? protocol.layers().get(lens.index()) : null;
        long commonest = layer == null
                ? timeline.reading().output().value()
                : timeline.simulation()
                        .countsOfLive(layer)
                        .commonest(layer.live())
                        .value();
        bands = lens.kind() == Lens.Kind.OUTPUT ? ValueBands.of(protocol) : new ValueBands(0);
        bandByAgent = new byte[bands.exist() ? cells.length : 0];
        boolean ofTimes = layer != null || (lens.kind() == Lens.Kind.OUTPUT && protocol.goal() == Goal.CLOCK);
        zoneRange = !ofTimes || !timeline.simulation().interference().network().isGrid()
                ? 0
                : layer == null ? protocol.outputs() : layer.live().range();
        zoneByAgent = zoneRange == 0 ? new byte[0] : zones(population, layer, commonest, zoneRange);
        long[] specialWords = new long[cells.length / Long.SIZE + 1];
        Chunks.run(cells.length, (first, end) -> {
            IntFunction<Shade> shades = shades(commonest, protocol, population);
            for (int agent = first; agent < end; agent++) {
                cells[agent] = (byte) shades.apply(agent).ordinal();
            }
            IntToLongFunction outputs = population.outputs();
            for (int agent = first; agent < end && bands.exist(); agent++) {
                bandByAgent[agent] = (byte) bands.bandOf(outputs.applyAsLong(agent));
            }
            for (int agent = first; agent < end && (input != null || population.byzantine() > 0); agent++) {
                long source = input == null ? Source.NONE : population.value(agent, input);
                if (source != Source.NONE || !population.isHonest(agent)) {
                    Rank rank = !population.isHonest(agent)
                            ? Rank.BYZANTINE
                            : source == Source.of(1) ? Rank.SOURCE_OF_1 : Rank.SOURCE_OF_0;
                    cells[agent] = (byte) (cells[agent] | (rank.ordinal() << RANK_SHIFT));
                    specialWords[agent / Long.SIZE] |= 1L << agent;
                }
            }
        });
        special = BitSet.valueOf(specialWords);
    }

    private static byte[] zones(Population population, @Nullable Layer layer, long commonest, long range) {
        byte[] zones = new byte[population.size()];
        Chunks.run(zones.length, (first, end) -> {
            Register counter = layer == null ? null : layer.live();
            IntToLongFunction values =
                    counter == null ? population.outputs() : agent -> population.value(agent, counter);
            for (int agent = first; agent < end; agent++) {
                long ahead = values.applyAsLong(agent) - commonest;
                ahead += range & (ahead >> (Long.SIZE - 1));
                zones[agent] = (byte) (ahead < MOST_ZONES ? ahead : 1 + ahead % (MOST_ZONES - 1));
            }
        });
        return zones;
    }

    /** Internal. On a grid, the modulus of the times that the agents are coloured by; otherwise 0. */
    public long zoneRange() {
        return zoneRange;
    }

    /** Internal. How far an agent is ahead of the commonest time. Beyond 255, different offsets may share a number. */
    public int zone(int agent) {
        return Byte.toUnsignedInt(zoneByAgent[agent]);
    }

    private IntFunction<Shade> shades(long commonest, Protocol protocol, Population population) {
        if (lens.kind() == Lens.Kind.LAYER) {
            Register counter = protocol.layers().get(lens.index()).live();
            return byOffset(agent -> population.value(agent, counter), commonest, counter.range());
        }
        if (lens.kind() == Lens.Kind.SPOKEN) {
            Spreading rule = protocol.spreading().orElseThrow();
            AgentView view = new AgentView(population);
            return agent -> {
                OptionalLong bit = rule.spoken(view.at(agent));
                return bit.isEmpty() ? Shade.OFF : bit.getAsLong() == 1 ? Shade.ONE : Shade.ZERO;
            };
        }
        if (lens.kind() == Lens.Kind.GAUGE) {
            Gauge gauge = protocol.gauges().get(lens.index());
            return agent -> population.value(agent, gauge.register()) == gauge.value() ? Shade.ON : Shade.OFF;
        }
        IntToLongFunction outputs = population.outputs();
        if (protocol.goal() == Goal.CLOCK) {
            return byOffset(outputs, commonest, protocol.outputs());
        }
        if (bands.exist()) {
            return agent -> Shade.ON;
        }
        Shade[] byBit = {Shade.ZERO, Shade.ONE};
        return agent -> byBit[(int) outputs.applyAsLong(agent)];
    }

    /** Looking a shade up spares branches that chaos would make unpredictable. */
    private static IntFunction<Shade> byOffset(IntToLongFunction values, long commonest, long range) {
        if (range > MOST_LISTED) {
            return agent -> Shade.ofOffset(values.applyAsLong(agent) - commonest, range);
        }
        Shade[] byValue = new Shade[(int) range];
        Arrays.setAll(byValue, value -> Shade.ofOffset(value - commonest, range));
        return agent -> byValue[(int) values.applyAsLong(agent)];
    }

    public Lens lens() {
        return lens;
    }

    public int size() {
        return cells.length;
    }

    public Shade shade(int agent) {
        return SHADES[cells[agent] & ((1 << RANK_SHIFT) - 1)];
    }

    /** Internal. If there are any, they tell agents apart in place of their shades. */
    public ValueBands bands() {
        return bands;
    }

    /** Internal. There must be {@link #bands()}. */
    public int band(int agent) {
        return bandByAgent[agent];
    }

    public Rank rank(int agent) {
        return RANKS[cells[agent] >> RANK_SHIFT];
    }

    /** The sources and the Byzantine agents. */
    public IntStream specialAgents() {
        return special.stream();
    }
}
