package org.clockwheel.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Sources;
import org.clockwheel.simulation.internal.random.EveryDraw;
import org.clockwheel.text.Words;

/** Solves a rule's whole chain, for the sources as given and flipped. Its verdict is a proof for that number of agents. */
final class ExactCheck {
    static final int MOST_CONFIGURATIONS = 25_000;

    /** A chain's slowest start. Its rounds are infinite if they could not be computed, for the given reason. */
    private record Slowest(Camps start, double rounds, String obstacle) {}

    private ExactCheck() {}

    /** None if there are more than so many configurations, or they take more work than the effort allows. */
    static Optional<Finding> run(Behaviour rule, int mostConfigurations, Effort effort) {
        if (MarkovChain.sizeOf(rule) > mostConfigurations) {
            return Optional.empty();
        }
        try {
            return Optional.of(solve(rule, effort));
        } catch (Effort.Exhausted | EveryDraw.TooManyWays tooMuch) {
            return Optional.empty();
        }
    }

    private static Finding solve(Behaviour rule, Effort effort) {
        List<Slowest> slowest = new ArrayList<>();
        long configurations = 0;
        for (Sources sources : rule.sourcesToTry()) {
            SolvedChain solved = new SolvedChain(rule, new MarkovChain(rule, sources, effort), effort);
            Optional<Finding> failure = failureIn(rule, solved);
            if (failure.isPresent()) {
                return failure.get();
            }
            configurations += solved.chain.size;
            slowest.add(slowestIn(solved));
        }
        Slowest worst = Collections.max(slowest, Comparator.comparingDouble(Slowest::rounds));
        boolean known = Double.isFinite(worst.rounds());
        String proof = "From each of its " + Words.count(configurations, "configuration")
                + (slowest.size() > 1 ? ", with the sources' bits as given and flipped" : "") + ", the agents come to "
                + Finding.goalOf(rule.protocol) + ". "
                + (known
                        ? "The slowest start takes " + Finding.rounds(worst.rounds()) + " on average."
                        : worst.obstacle());
        return new Finding(
                rule.setup,
                Finding.Method.EXACT,
                Finding.Verdict.STABILIZES,
                known ? OptionalDouble.of(worst.rounds()) : OptionalDouble.empty(),
                OptionalDouble.empty(),
                Finding.paragraphs(
                        Finding.PROVED,
                        proof,
                        known ? Finding.START : "A slow start",
                        worst.start().describe(rule) + ".",
                        Finding.NOT_PROVED,
                        "Anything about another number of agents."),
                worst.start().toShow(rule));
    }

    private static Optional<Finding> failureIn(Behaviour rule, SolvedChain solved) {
        String goal = Finding.goalOf(rule.protocol);
        if (!solved.doomed.isEmpty()) {
            String proof = solved.safe.isEmpty()
                    ? "In none of its " + Words.count(solved.chain.size, "configuration") + " do the agents " + goal
                            + ": some pulls always spoil it."
                    : "From the start below, no pulls ever bring the agents to " + goal + ". That is so for "
                            + Words.number(solved.doomed.cardinality()) + " of its "
                            + Words.count(solved.chain.size, "configuration") + ".";
            return Optional.of(Finding.failure(
                    rule, Finding.Method.EXACT, proof, solved.chain.campsOf(solved.plainestOf(solved.doomed))));
        }
        for (long value = 0; value < 2 && rule.protocol.goal() == Goal.CONSENSUS; value++) {
            long wanted = value;
            if (solved.safe.stream().noneMatch(index -> solved.outputs[index] == wanted)) {
                int start = IntStream.range(0, solved.chain.size)
                        .filter(index -> solved.outputs[index] == wanted)
                        .findFirst()
                        .orElse(0);
                return Optional.of(Finding.failure(
                        rule, Finding.Method.EXACT, TrapFinder.neverKeeps(wanted), solved.chain.campsOf(start)));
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
                    solved.chain.campsOf(solved.plainestOf(solved.lingering.isEmpty() ? unsafe : solved.lingering)),
                    Double.POSITIVE_INFINITY,
                    solved.fitsMemory()
                            ? "But some start takes too long for its time to be computed reliably."
                            : "Java has too little memory to compute how long that takes; a larger -Xmx would do.");
        }
        int slowest = IntStream.range(0, solved.chain.size)
                .boxed()
                .max(Comparator.comparingDouble(index -> times.get()[index]))
                .orElseThrow();
        return new Slowest(solved.chain.campsOf(slowest), times.get()[slowest], "");
    }
}
