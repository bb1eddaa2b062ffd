package org.clockwheel.simulation.internal.network;

/** The part of {@link BlockDraws} for a network. Masks take the place of branches, which chance would make unpredictable. */
final class NeighbourDraws {
    private final long[] coins;
    private final long[] onSecondSide;

    /** A place, in the high half, and the fraction that the draw left, in the low. */
    private final long[] scaled;

    NeighbourDraws(int places) {
        coins = new long[places];
        onSecondSide = new long[places];
        scaled = new long[places];
    }

    /** For an even draw and the next. With no mixing the coins are not tossed, since none could win. */
    void prepare(Pulls pulls, int firstAgent, int count, int draw) {
        Network network = pulls.channel().network();
        if (network.threshold() > 0) {
            BlockDraws.hashFrom(pulls.unmixedCoin(firstAgent, draw), count, coins);
        }
        network.sides().ifPresent(sides -> sides.masks(firstAgent, count, onSecondSide));
    }

    void fetch(Pulls pulls, int firstAgent, int count, int draw, long[] hashes, byte[] source, byte[] target) {
        Network network = pulls.channel().network();
        int agents = pulls.displayed().agents();
        int shift = (draw & 1) * Integer.SIZE;
        // A fraction is only ever unfair if it is below the number of choices.
        long fair = Math.max(Network.CELLS, agents);
        long margins;
        if (network.threshold() == 0 && isInsideGrid(network, firstAgent, count, agents)) {
            scale(count, shift, Network.CELLS, 0, hashes);
            margins = gatherNear(firstAgent, count, network.offsets(), source, target);
        } else if (network.isGrid()) {
            scaleOnGrid(count, shift, agents, network.threshold(), hashes);
            margins = gatherOnGrid(firstAgent, count, fair, agents, network.steps(), source, target);
        } else {
            Sides sides = network.sides().orElseThrow();
            int side = sides.sideOf(firstAgent);
            if (network.threshold() == 0 && sides.row().length == 0 && side == sides.sideOf(firstAgent + count - 1)) {
                scale(count, shift, sides.size(side), sides.start(side), hashes);
            } else {
                scaleOnSides(count, shift, sides.size(0), sides.size(1), network.threshold(), hashes);
            }
            margins = sides.row().length == 0
                    ? gather(count, fair, source, target)
                    : gatherFromRow(count, fair, sides.row(), source, target);
        }
        for (int at = 0; margins < 0 && at < count; at++) {
            if ((scaled[at] & Pulls.LOW_HALF) < fair) {
                target[at] = source[pulls.sender(firstAgent + at, draw)];
            }
        }
    }

    /** Whether no agent of a block has a neighbour round the grid's top or bottom edge. */
    private static boolean isInsideGrid(Network network, int firstAgent, int count, int agents) {
        return network.isGrid() && firstAgent > network.width() && firstAgent + count + network.width() < agents;
    }

    /** For a block in which all choose among the same places. */
    private void scale(int count, int shift, long choices, long firstPlace, long[] hashes) {
        long[] result = scaled;
        long offset = firstPlace << Integer.SIZE;
        for (int at = 0; at < count; at++) {
            result[at] = ((hashes[at] >>> shift) & Pulls.LOW_HALF) * choices + offset;
        }
    }

    private long gatherNear(int firstAgent, int count, int[] offsets, byte[] source, byte[] target) {
        long[] draws = scaled;
        long margins = 0;
        for (int at = 0; at < count; at++) {
            margins |= (draws[at] & Pulls.LOW_HALF) - Network.CELLS;
            target[at] = source[firstAgent + at + offsets[(int) (draws[at] >>> Integer.SIZE)]];
        }
        return margins;
    }

    /** All ones where a coin says that a draw is from everyone. */
    private static long fromAll(long coins, int shift, long threshold) {
        return -((((coins >>> shift) & Pulls.LOW_HALF) - threshold) >>> 63);
    }

    private void scaleOnSides(int count, int shift, long first, long second, long threshold, long[] hashes) {
        long[] tosses = coins;
        long[] masks = onSecondSide;
        long[] result = scaled;
        for (int at = 0; at < count; at++) {
            long all = fromAll(tosses[at], shift, threshold);
            long choices = (first & (all | ~masks[at])) + (second & (all | masks[at]));
            result[at] =
                    ((hashes[at] >>> shift) & Pulls.LOW_HALF) * choices + ((first << Integer.SIZE) & masks[at] & ~all);
        }
    }

    /** The cells are the first places, and everyone comes after them. */
    private void scaleOnGrid(int count, int shift, long agents, long threshold, long[] hashes) {
        long[] tosses = coins;
        long[] result = scaled;
        for (int at = 0; at < count; at++) {
            long all = fromAll(tosses[at], shift, threshold);
            result[at] = ((hashes[at] >>> shift) & Pulls.LOW_HALF) * (Network.CELLS + ((agents - Network.CELLS) & all))
                    + (((long) Network.CELLS << Integer.SIZE) & all);
        }
    }

    /** Like the other gathers, it gives a negative number if some fraction may be unfair. */
    private long gather(int count, long fair, byte[] source, byte[] target) {
        long[] draws = scaled;
        long margins = 0;
        for (int at = 0; at < count; at++) {
            margins |= (draws[at] & Pulls.LOW_HALF) - fair;
            target[at] = source[(int) (draws[at] >>> Integer.SIZE)];
        }
        return margins;
    }

    private long gatherFromRow(int count, long fair, int[] row, byte[] source, byte[] target) {
        long[] draws = scaled;
        long margins = 0;
        for (int at = 0; at < count; at++) {
            margins |= (draws[at] & Pulls.LOW_HALF) - fair;
            target[at] = source[row[(int) (draws[at] >>> Integer.SIZE)]];
        }
        return margins;
    }

    private long gatherOnGrid(
            int firstAgent, int count, long fair, int agents, int[] steps, byte[] source, byte[] target) {
        long[] draws = scaled;
        long margins = 0;
        for (int at = 0; at < count; at++) {
            margins |= (draws[at] & Pulls.LOW_HALF) - fair;
            int place = (int) (draws[at] >>> Integer.SIZE);
            int near = (place - Network.CELLS) >> 31;
            int past = firstAgent + at + steps[place & near] - agents;
            target[at] = source[((past + (agents & (past >> 31))) & near) | ((place - Network.CELLS) & ~near)];
        }
        return margins;
    }
}
