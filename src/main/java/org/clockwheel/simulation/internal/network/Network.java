package org.clockwheel.simulation.internal.network;

import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clockwheel.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Each agent's neighbourhood. A draw of a sender is from everyone with the chance {@link #mix}, and otherwise from the
 * neighbourhood. It never changes, so checkpoints and snapshots share it.
 */
public final class Network {
    public static final Network COMPLETE = new Network(0, 1, 0, Optional.empty());

    /** The cells round an agent, and its own. */
    static final int CELLS = 9;

    private final int agents;
    private final double mix;

    /** Of a grid, and otherwise 0. */
    private final int width;

    private final Optional<Sides> sides;
    private final int[] offsets;
    private final int[] steps;

    private Network(int agents, double mix, int width, Optional<Sides> sides) {
        this.agents = agents;
        this.mix = mix;
        this.width = width;
        this.sides = sides;
        offsets = IntStream.range(0, width == 0 ? 0 : CELLS)
                .map(cell -> cell % 3 - 1 + width * (cell / 3 - 1))
                .toArray();
        steps = IntStream.of(offsets)
                .map(offset -> Math.floorMod(offset, agents))
                .toArray();
    }

    public static Network of(Topology topology, long agents, double mix) {
        // More agents than this are only ever counted, and a census takes no network.
        int stored = (int) Math.min(Integer.MAX_VALUE, agents);
        return switch (topology) {
            case COMPLETE -> COMPLETE;
            case HALVES -> new Network(stored, mix, 0, Optional.of(Sides.halves(stored)));
            case GRID -> new Network(stored, mix, (int) Math.ceil(Math.sqrt(stored)), Optional.empty());
        };
    }

    public static Network cut(BitSet struck, int agents, double mix) {
        return new Network(agents, mix, 0, Optional.of(Sides.of(struck, agents)));
    }

    public Network mixed(double chance) {
        return equals(COMPLETE) ? this : new Network(agents, chance, width, sides);
    }

    public double mix() {
        return mix;
    }

    /** Whether every pull is from anyone, as in the paper. */
    public boolean isUniform() {
        return mix == 1;
    }

    /** The two sides, while they are not fully mixed. */
    public Optional<Sides> sides() {
        return sides.filter(any -> !isUniform());
    }

    public boolean isGrid() {
        return width > 0;
    }

    public int width() {
        return width;
    }

    /** Whether a draw is from everyone, given 32 random bits. */
    boolean reachesAll(long coin) {
        return coin < threshold();
    }

    long threshold() {
        return (long) (mix * (1L << Integer.SIZE));
    }

    /** From how many an agent's draw chooses. */
    int choices(int agent, boolean fromAll) {
        return fromAll
                ? agents
                : isGrid()
                        ? CELLS
                        : sides.orElseThrow().size(sides.orElseThrow().sideOf(agent));
    }

    int sender(int agent, boolean fromAll, int choice) {
        if (isGrid()) {
            return fromAll ? choice : (int) (((long) agent + steps[choice]) % agents);
        }
        Sides both = sides.orElseThrow();
        return both.agentAt((fromAll ? 0 : both.start(both.sideOf(agent))) + choice);
    }

    /** For each cell, how far before or after an agent it lies, away from the edges. */
    int[] offsets() {
        return offsets;
    }

    /** For each cell, how far on its agent is, going round the end. */
    int[] steps() {
        return steps;
    }

    /** A clause such as "the network is cut", or nothing while every pull is from anyone. */
    public Optional<String> describe() {
        String share = Words.exactPercent(mix) + " of the pulls are from anyone";
        return isUniform()
                ? Optional.empty()
                : Optional.of((isGrid() ? "agents pull their neighbours on a grid" : "the network is cut")
                        + (mix > 0 ? " (" + share + ")" : ""));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Network network
                        && agents == network.agents
                        && mix == network.mix
                        && width == network.width
                        && sides.equals(network.sides));
    }

    @Override
    public int hashCode() {
        return Objects.hash(agents, mix, width);
    }
}
