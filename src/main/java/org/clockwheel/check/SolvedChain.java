package org.clockwheel.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ObjIntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clockwheel.simulation.internal.state.Parallel;

/**
 * Which configurations of a chain are safe, which can never become so, and how long the others take. Whether a move is
 * possible is always found exactly. Only the times leave out the moves that are very unlikely, and only in a large chain.
 */
final class SolvedChain {
    private static final double UNLIKELY = 1e-11;
    private static final double NEGLIGIBLE = 1e-14;
    private static final double NEXT_TO_NOTHING = 1e-280;

    /** A time is given if the chance of ever taking a move that was left out is below this. */
    private static final double MOST_RISK = 1e-3;

    private static final int BYTES_PER_MOVE = Character.BYTES + Double.BYTES;
    private static final int PIECES = 64;

    final MarkovChain chain;
    final long[] outputs;
    final BitSet safe = new BitSet();

    /** The configurations from which no safe one can be reached. */
    final BitSet doomed = new BitSet();

    /** Those from which one can only be reached by a move that is very unlikely. */
    final BitSet lingering = new BitSet();

    private final Effort effort;
    private final BitSet[] successors;
    private final HittingTimes.Row[] rows;
    private final double[] leftOut;
    private final AtomicLong room = new AtomicLong(Runtime.getRuntime().maxMemory() / 2 / BYTES_PER_MOVE);

    SolvedChain(Behaviour rule, MarkovChain chain, Effort effort) {
        this.chain = chain;
        this.effort = effort;
        successors = new BitSet[chain.size];
        rows = new HittingTimes.Row[chain.size];
        leftOut = new double[chain.size];
        Arrays.fill(rows, HittingTimes.Row.SAFE);
        outputs = IntStream.range(0, chain.size).mapToLong(chain::outputOf).toArray();
        findSafe(rule);
        doomed.set(0, chain.size);
        doomed.andNot(safe);
        if (!safe.isEmpty()) {
            forEach(doomed, this::weighMoves);
            shrinkToStuck();
            lingering.or(doomed);
            forEach(doomed, this::listMoves);
            shrinkToStuck();
        }
    }

    private void findSafe(Behaviour rule) {
        IntStream.range(0, chain.size)
                .filter(index -> outputs[index] != MarkovChain.ILLEGAL)
                .forEach(safe::set);
        forEach(safe, this::listMoves);
        for (int before = -1; before != safe.cardinality(); ) {
            before = safe.cardinality();
            for (int index = safe.length() - 1; index >= 0; index = safe.previousSetBit(index - 1)) {
                long steady = rule.steadyAfter(outputs[index]);
                effort.spendOrGiveUp(successors[index].cardinality() + 100L);
                safe.set(index, successors[index].stream().allMatch(next -> safe.get(next) && outputs[next] == steady));
            }
        }
    }

    /** Takes out of {@link #doomed} whatever has a way to a safe configuration. */
    private void shrinkToStuck() {
        BitSet hopeful = new BitSet();
        hopeful.set(0, chain.size);
        hopeful.andNot(doomed);
        for (int before = -1; before != doomed.cardinality(); ) {
            before = doomed.cardinality();
            effort.spendOrGiveUp((long) before * chain.size / Long.SIZE);
            for (int index = doomed.length() - 1; index >= 0; index = doomed.previousSetBit(index - 1)) {
                if (successors[index].intersects(hopeful)) {
                    hopeful.set(index);
                    doomed.clear(index);
                }
            }
        }
    }

    /** On all cores. Of several mistakes in the rule, that of the lowest configuration is reported. */
    private void forEach(BitSet configurations, ObjIntConsumer<MarkovChain.Stepper> action) {
        int[] all = configurations.stream().toArray();
        Parallel.each(PIECES, piece -> {
            MarkovChain.Stepper stepper = chain.new Stepper();
            for (int index = piece * all.length / PIECES; index < (piece + 1) * all.length / PIECES; index++) {
                action.accept(stepper, all[index]);
            }
        });
    }

    private void listMoves(MarkovChain.Stepper stepper, int from) {
        BitSet possible = new BitSet();
        effort.spendOrGiveUp(stepper.step(from, 0, (next, any) -> possible.set(next)));
        successors[from] = possible;
    }

    private void weighMoves(MarkovChain.Stepper stepper, int from) {
        boolean whole = HittingTimes.solvesDirectly(chain.size);
        double least = whole ? NEXT_TO_NOTHING : UNLIKELY;
        BitSet likely = new BitSet();
        DoubleStream.Builder kept = DoubleStream.builder();
        StringBuilder targets = new StringBuilder();
        double[] leavingAndStaying = new double[2];
        effort.spendOrGiveUp(stepper.step(from, whole ? NEXT_TO_NOTHING : NEGLIGIBLE, (next, chance) -> {
            if (chance >= least) {
                likely.set(next);
                leavingAndStaying[next == from ? 1 : 0] += chance;
                if (next != from && !safe.get(next)) {
                    targets.append((char) next);
                    kept.add(chance);
                }
            }
        }));
        successors[from] = likely;
        leftOut[from] = whole ? 0 : 1 - leavingAndStaying[0] - leavingAndStaying[1];
        if (room.addAndGet(-targets.length()) >= 0) {
            rows[from] = new HittingTimes.Row(
                    targets.toString().toCharArray(), kept.build().toArray(), leavingAndStaying[0]);
        }
    }

    boolean fitsMemory() {
        return room.get() >= 0;
    }

    /** The expected rounds from each configuration, if they can be found reliably. None may be doomed. */
    Optional<double[]> times() {
        double risk = DoubleStream.of(leftOut).max().orElse(0);
        return !lingering.isEmpty() || !fitsMemory()
                ? Optional.empty()
                : new HittingTimes(rows, safe)
                        .solve(effort)
                        .filter(times -> risk * DoubleStream.of(times).max().orElse(0) < MOST_RISK);
    }

    /** Of some configurations, the easiest to understand: it changes least, and has few camps of like size. */
    int plainestOf(BitSet among) {
        Comparator<Integer> restless =
                Comparator.comparingInt(index -> successors[index] == null ? 0 : successors[index].cardinality());
        return among.stream()
                .boxed()
                .min(restless.thenComparingInt(
                                index -> chain.configurationAt(index).sizes().size())
                        .thenComparingInt(index -> Collections.max(
                                chain.configurationAt(index).sizes().values())))
                .orElseThrow();
    }
}
