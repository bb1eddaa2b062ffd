package org.clockwheel.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * The expected rounds from each configuration to a safe one. A chain of up to a thousand configurations is solved by an
 * LU decomposition. A larger one is merged into that many blocks, whose solution guides a conjugate residual method.
 */
final class HittingTimes {
    private static final int MOST_BLOCKS = 1000;
    private static final int MOST_ITERATIONS = 300;

    /** Every time is right to within this share of itself, for the chain as it is given. */
    private static final double TOLERANCE = 1e-9;

    /** Rounding alone leaves about this much for each round of the longest time. */
    private static final double ROUNDING = 1e-14;

    private static final double LONGEST = 1e10;

    /** The moves out of one configuration. */
    static final class Row {
        static final Row SAFE = new Row(new char[0], new double[0], 1);

        /** The other configurations that are not safe. A char is the smallest type that can number them all. */
        final char[] targets;

        final double[] chances;

        /** The chance of going anywhere else, safe or not. */
        final double leaving;

        Row(char[] targets, double[] chances, double leaving) {
            this.targets = targets;
            this.chances = chances;
            this.leaving = leaving;
        }

        double weightedSum(double[] values) {
            double sum = 0;
            for (int index = 0; index < targets.length; index++) {
                sum += chances[index] * values[targets[index]];
            }
            return sum;
        }
    }

    private final Row[] rows;
    private final BitSet safe;
    private final int block;
    private final int blocks;
    private final LinearSolverDense<DMatrixRMaj> merged;

    HittingTimes(Row[] rows, BitSet safe) {
        this.rows = rows;
        this.safe = safe;
        block = (rows.length - 1) / MOST_BLOCKS + 1;
        blocks = (rows.length - 1) / block + 1;
        merged = LinearSolverFactory_DDRM.lu(blocks);
    }

    static boolean solvesDirectly(int configurations) {
        return configurations <= MOST_BLOCKS;
    }

    /** None if the times are too long, or too slow to find, to be trusted. */
    Optional<double[]> solve(Effort effort) {
        merged.setA(mergedMatrix());
        DMatrixRMaj wanted = new DMatrixRMaj(rows.length, 1);
        Arrays.setAll(wanted.data, index -> safe.get(index) ? 0 : 1);
        DMatrixRMaj residual = wanted.copy();
        DMatrixRMaj times = new DMatrixRMaj(rows.length, 1);
        List<DMatrixRMaj> directions = new ArrayList<>();
        List<DMatrixRMaj> effects = new ArrayList<>();
        long entries = Stream.of(rows).mapToLong(row -> row.targets.length).sum();
        while (CommonOps_DDRM.elementMaxAbs(residual) > TOLERANCE
                && directions.size() < MOST_ITERATIONS
                && effort.shareUsed() < 1) {
            effort.spend(2 * entries + 4L * rows.length * directions.size());
            DMatrixRMaj direction = guess(residual);
            DMatrixRMaj effect = apply(direction);
            for (int earlier = 0; earlier < effects.size(); earlier++) {
                double overlap = CommonOps_DDRM.dot(effect, effects.get(earlier));
                CommonOps_DDRM.addEquals(effect, -overlap, effects.get(earlier));
                CommonOps_DDRM.addEquals(direction, -overlap, directions.get(earlier));
            }
            double length = NormOps_DDRM.normF(effect);
            CommonOps_DDRM.divide(effect, length);
            CommonOps_DDRM.divide(direction, length);
            double step = CommonOps_DDRM.dot(residual, effect);
            CommonOps_DDRM.addEquals(times, step, direction);
            CommonOps_DDRM.addEquals(residual, -step, effect);
            directions.add(direction);
            effects.add(effect);
        }
        CommonOps_DDRM.subtractEquals(wanted, apply(times));
        double longest = DoubleStream.of(times.data).max().orElse(0);
        boolean trusted = longest < LONGEST
                && DoubleStream.of(wanted.data)
                        .allMatch(error -> Math.abs(error) <= 10 * TOLERANCE + ROUNDING * longest);
        return trusted ? Optional.of(times.data) : Optional.empty();
    }

    private DMatrixRMaj mergedMatrix() {
        DMatrixRMaj matrix = new DMatrixRMaj(blocks, blocks);
        for (int from = 0; from < rows.length; from++) {
            Row row = rows[from];
            matrix.add(from / block, from / block, safe.get(from) ? 0 : row.leaving);
            for (int index = 0; index < row.targets.length; index++) {
                matrix.add(from / block, row.targets[index] / block, -row.chances[index]);
            }
        }
        // A block of nothing but safe configurations has no equation of its own.
        IntStream.range(0, blocks)
                .filter(index -> matrix.get(index, index) == 0)
                .forEach(index -> matrix.set(index, index, 1));
        return matrix;
    }

    /** The blocks' solution, and then a Gauss-Seidel sweep, which goes back through a handed clock's times. */
    private DMatrixRMaj guess(DMatrixRMaj residual) {
        DMatrixRMaj summed = new DMatrixRMaj(blocks, 1);
        IntStream.range(0, rows.length).forEach(index -> summed.data[index / block] += residual.data[index]);
        DMatrixRMaj solved = new DMatrixRMaj(blocks, 1);
        merged.solve(summed, solved);
        DMatrixRMaj guess = new DMatrixRMaj(rows.length, 1);
        Arrays.setAll(guess.data, index -> safe.get(index) ? 0 : solved.data[index / block]);
        for (int index = rows.length - 1; index >= 0; index--) {
            guess.data[index] = (residual.data[index] + rows[index].weightedSum(guess.data)) / rows[index].leaving;
        }
        return guess;
    }

    private DMatrixRMaj apply(DMatrixRMaj values) {
        DMatrixRMaj result = new DMatrixRMaj(rows.length, 1);
        Arrays.parallelSetAll(
                result.data, index -> rows[index].leaving * values.data[index] - rows[index].weightedSum(values.data));
        return result;
    }
}
