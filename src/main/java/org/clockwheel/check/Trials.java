package org.clockwheel.check;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.LongFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.simulation.Memory;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.Start;
import org.clockwheel.simulation.internal.random.SplitMix;
import org.clockwheel.simulation.internal.state.Parallel;
import org.clockwheel.text.Names;
import org.jspecify.annotations.Nullable;

/** Plays a start many times, each on a seed that has not been used before, and charges the work to the budget. */
final class Trials {
    /** What a round and a run cost besides their agents, in the rounds of one agent. */
    private static final int ROUND_COST = 400;

    private static final int RUN_COST = 200_000;
    private static final int FAULT_COST_PER_AGENT = 20;
    private static final int INTERPRETED_COST = 40;
    private static final int MOST_TABULATED_BITS = 12;
    private static final int MOST_CAMPS_AT_THE_END = 8;
    private static final long SEED_RANGE = 1_000_000_000_000L;

    /**
     * The outcome of some trials.
     *
     * @param stuckIn where a trial that did not stabilize ended, if that was in a few camps
     */
    record Score(Grounds.Sample rounds, Optional<Configuration> stuckIn) {}

    private final Behaviour rule;
    private final Effort effort;
    private final SplitMix seeds;
    private final long roundCost;
    private long played;
    long limit;

    Trials(Behaviour rule, Effort effort, SplitMix seeds) {
        this.rule = rule;
        this.effort = effort;
        this.seeds = seeds;
        Protocol protocol = rule.protocol;
        boolean interpreted = RuleFile.behind(rule.setup.entry()).isPresent()
                && (protocol.randomized()
                        || Math.log(rule.stateCount()) / Math.log(2)
                                        + (double) protocol.pulls() * protocol.messageBits()
                                > MOST_TABULATED_BITS);
        double perAgent = Math.max(1, protocol.pulls() / 2.0)
                + (interpreted ? (double) (INTERPRETED_COST + protocol.pulls()) / protocol.slowdown() : 0);
        roundCost = (long) (perAgent * rule.setup.agents()) + ROUND_COST;
        limit = Run.of(rule.setup).defaultRoundLimit();
    }

    long roundCost() {
        return roundCost;
    }

    Score of(Configuration start, int trials) {
        return play(seed -> start.toRun(rule, seed), trials);
    }

    Score ofRandomStarts(int trials) {
        return play(
                seed -> Run.of(rule.setup.with(
                        Map.of(Setup.SEED.key(), Long.toString(seed), Setup.START.key(), Names.of(Start.RANDOM)))),
                trials);
    }

    private Score play(LongFunction<Run> runFor, int trials) {
        long first = played;
        played += trials;
        double[] rounds = new double[trials];
        boolean[] unstabilized = new boolean[trials];
        @Nullable Configuration[] ends = new Configuration[trials];
        IntConsumer trial = index -> {
            Simulation run = new Simulation(runFor.apply(seeds.at(first + index).below(SEED_RANGE)));
            while (!run.finished() && run.round() < limit) {
                effort.stopIfCancelled();
                run.step();
            }
            unstabilized[index] = !run.finished();
            rounds[index] = (double) run.stability().stabilizedAt().orElse(limit);
            ends[index] = unstabilized[index]
                    ? Configuration.of(run, MOST_CAMPS_AT_THE_END).orElse(null)
                    : null;
            effort.spend((run.round() + rule.protocol.periodsToConfirm() * rule.protocol.cycle()) * roundCost
                    + RUN_COST
                    + (1L + run.run().faults().size()) * FAULT_COST_PER_AGENT * rule.setup.agents());
        };
        if (Memory.copiesThatFit(rule.setup) > Runtime.getRuntime().availableProcessors()) {
            Parallel.each(trials, trial);
        } else {
            IntStream.range(0, trials).forEach(trial);
        }
        double mean = DoubleStream.of(rounds).average().orElseThrow();
        double variance = DoubleStream.of(rounds)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / Math.max(1, trials - 1);
        return new Score(
                new Grounds.Sample(trials, mean, Math.sqrt(variance / trials), (int) IntStream.range(0, trials)
                        .filter(index -> unstabilized[index])
                        .count()),
                Stream.of(ends).filter(Objects::nonNull).findFirst());
    }
}
