package org.clockwheel.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Sources;
import org.clockwheel.simulation.internal.random.EveryDraw;

/** Solves a rule's whole chain, for the sources as given and flipped. Its verdict is a proof for that number of agents. */
final class ExactCheck {
    static final int MOST_CONFIGURATIONS = 25_000;
    /** A step of a rule file, in arithmetic operations. */
    private static final int PRICE_OF_A_STEP = 60;

    /** A chain's slowest start. If there is an obstacle to computing its rounds, they are infinite. */
    private record Slowest(Configuration start, double rounds, Optional<Grounds.Obstacle> obstacle) {}

    private ExactCheck() {}

    /** It gives up beyond so many configurations, or at more work than the effort allows. */
    static Solution run(Behaviour rule, int mostConfigurations, Effort effort) {
        if (MarkovChain.sizeOf(rule) > mostConfigurations) {
            return rule.channel.bits() > MarkovChain.MOST_MESSAGE_BITS
                    ? Solution.TooLarge.MESSAGES
                    : Solution.TooLarge.CONFIGURATIONS;
        }
        try {
            return new Solution.Solved(solve(rule, effort));
        } catch (Effort.Exhausted tooMuch) {
            return Solution.TooLarge.WORK;
        } catch (EveryDraw.TooManyWays tooMany) {
            return Solution.TooLarge.DRAWS;
        }
    }

    private static Finding solve(Behaviour rule, Effort effort) {
        List<Slowest> slowest = new ArrayList<>();
        long configurations = 0;
        for (Sources sources : rule.sourcesToTry()) {
            SolvedChain solved = new SolvedChain(
                    rule, new MarkovChain(rule.charging(effort, PRICE_OF_A_STEP), sources, effort), effort);
            Optional<Finding> failure = failureIn(rule, solved);
            if (failure.isPresent()) {
                return failure.get();
            }
            configurations += solved.chain.size;
            slowest.add(slowestIn(solved));
        }
        Slowest worst = Collections.max(slowest, Comparator.comparingDouble(Slowest::rounds));
        boolean bothWays = slowest.size() > 1;
        Grounds grounds = worst.obstacle().isPresent()
                ? new Grounds.Untimed(configurations, bothWays, worst.obstacle().get())
                : new Grounds.Timed(configurations, bothWays, worst.rounds());
        return Finding.of(rule, Finding.Method.EXACT, grounds, worst.start());
    }

    private static Optional<Finding> failureIn(Behaviour rule, SolvedChain solved) {
        if (!solved.doomed.isEmpty()) {
            Grounds proof = solved.safe.isEmpty()
                    ? new Grounds.NoneSafe(solved.chain.size)
                    : new Grounds.Doomed(solved.doomed.cardinality(), solved.chain.size);
            // Where nothing is safe, it says most to begin as if all were well.
            BitSet starts = new BitSet();
            solved.doomed.stream()
                    .filter(index -> solved.safe.isEmpty() && solved.outputs[index] != MarkovChain.ILLEGAL)
                    .forEach(starts::set);
            int start = solved.plainestOf(starts.isEmpty() ? solved.doomed : starts);
            return Optional.of(Finding.of(rule, Finding.Method.EXACT, proof, solved.chain.configurationAt(start)));
        }
        for (long value = 0; value < rule.protocol.outputs() && rule.protocol.goal() == Goal.CONSENSUS; value++) {
            long wanted = value;
            if (solved.safe.stream().noneMatch(index -> solved.outputs[index] == wanted)) {
                int start = IntStream.range(0, solved.chain.size)
                        .filter(index -> solved.outputs[index] == wanted)
                        .findFirst()
                        .orElse(0);
                return Optional.of(Finding.of(
                        rule,
                        Finding.Method.EXACT,
                        new Grounds.ValueNeverKept(wanted),
                        solved.chain.configurationAt(start)));
            }
        }
        return Optional.empty();
    }

    private static Slowest slowestIn(SolvedChain solved) {
        Optional<double[]> times = solved.times();
        if (times.isEmpty()) {
            BitSet unsafe = new BitSet();
            unsafe.set(0, solved.chain.size);
            unsafe.andNot(solved.safe);
            return new Slowest(
                    solved.chain.configurationAt(
                            solved.plainestOf(solved.lingering.isEmpty() ? unsafe : solved.lingering)),
                    Double.POSITIVE_INFINITY,
                    Optional.of(solved.fitsMemory() ? Grounds.Obstacle.TOO_SLOW : Grounds.Obstacle.TOO_LITTLE_MEMORY));
        }
        int slowest = IntStream.range(0, solved.chain.size)
                .boxed()
                .max(Comparator.comparingDouble(index -> times.get()[index]))
                .orElseThrow();
        return new Slowest(solved.chain.configurationAt(slowest), times.get()[slowest], Optional.empty());
    }
}
