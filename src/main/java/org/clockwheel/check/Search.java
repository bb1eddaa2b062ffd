package org.clockwheel.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.clockwheel.protocol.Lists;
import org.clockwheel.simulation.Dice;
import org.clockwheel.simulation.internal.random.SplitMix;
import org.clockwheel.text.Words;

/** Looks for a start that provably fails, and otherwise for the slowest one, by climbing from the best of many. */
final class Search {
    /** In the rounds of one agent. It is about a quarter of a minute on two cores. */
    static final double BUDGET = 4e9;

    /** The shares of the budget at which the first pick, and then the climb, must end. */
    private static final double PICK_UNTIL = 0.3;

    private static final double CLIMB_UNTIL = 0.75;
    private static final int MOST_PICKED_FROM = 200;
    private static final int FINALISTS = 3;
    private static final int MOST_FRUITLESS_STEPS = 400;
    private static final int MOST_TRIALS_AT_FIRST_SIGHT = 8;
    private static final int MOST_FINAL_TRIALS = 400;

    /** No one trial may take more than this share of the budget. */
    private static final double ONE_TRIAL = 1 / 32.0;

    /** A start is given up at this many times what a random one takes. */
    private static final int PATIENCE = 40;

    private record Scored(Camps start, Trials.Score score) {}

    private final Behaviour rule;
    private final Effort effort;
    private final Candidates candidates;
    private final Trials trials;
    private final TrapFinder traps;
    private final Set<Camps> tried = new HashSet<>();
    private final Camps chaos;
    private Optional<Finding> failure = Optional.empty();

    /** How many trials a start gets at first sight. */
    private int glance = 2;

    Search(Behaviour rule, Effort effort) {
        this.rule = rule;
        this.effort = effort;
        SplitMix dice =
                new SplitMix(Dice.of(rule.setup.seed(), Dice.Purpose.SEARCH).key());
        candidates = new Candidates(rule, dice.at(0));
        chaos = candidates.chaos();
        trials = new Trials(rule, effort, dice.at(1));
        traps = new TrapFinder(rule, effort);
    }

    Finding run() {
        failure = new TrapFinder(rule, effort)
                .proveGoalMissed()
                .or(() -> Lists.join(candidates.obvious(), candidates.allSimple()).stream()
                        .flatMap(start -> traps.proveTrap(start).stream())
                        .findFirst());
        if (failure.isPresent()) {
            return failure.get();
        }
        trials.limit = Math.max(1, Math.min(trials.limit, (long) (ONE_TRIAL * BUDGET / trials.roundCost())));
        Trials.Score random = trials.ofRandomStarts(2);
        random.stuckIn().ifPresent(this::lookForTrap);
        trials.limit = Math.min(trials.limit, (long) (PATIENCE * (random.mean() + 25)) + 4 * rule.protocol.cycle());
        double affordable = 2 / effort.shareUsed();
        glance = (int) Math.max(2, Math.min(MOST_TRIALS_AT_FIRST_SIGHT, affordable / 1000));
        Scored slowest = climb(pick());
        return failure.orElseGet(() -> report(slowest, affordable));
    }

    private void lookForTrap(Camps start) {
        failure = failure.or(() -> traps.proveTrap(start));
    }

    private Scored score(Camps start, int count) {
        tried.add(start);
        Trials.Score score = trials.of(start, count);
        if (score.unstabilized() > 0) {
            lookForTrap(start);
            score.stuckIn().ifPresent(this::lookForTrap);
        }
        return new Scored(start, score);
    }

    private boolean mayGoOn(double until) {
        return failure.isEmpty() && effort.shareUsed() < until;
    }

    /** Glances at many starts, and looks again at the best. */
    private Scored pick() {
        Iterator<Camps> obvious = candidates.obvious().stream()
                .sorted(Comparator.comparingInt(start -> isRightAlready(start) ? 1 : 0))
                .iterator();
        List<Scored> seen = new ArrayList<>(List.of(score(chaos, glance)));
        for (int count = 0; count < MOST_PICKED_FROM && (count == 0 || mayGoOn(PICK_UNTIL)); count++) {
            Camps start = obvious.hasNext() && count % 2 == 0 ? obvious.next() : candidates.random();
            if (!tried.contains(start)) {
                seen.add(score(start, glance));
            }
        }
        Comparator<Scored> byMean =
                Comparator.comparingDouble(scored -> scored.score().mean());
        seen.sort(byMean.reversed());
        List<Scored> finalists = new ArrayList<>();
        for (int place = 0; place < Math.min(FINALISTS, seen.size()) && mayGoOn(CLIMB_UNTIL); place++) {
            finalists.add(score(seen.get(place).start(), trialsToConfirm()));
        }
        return finalists.stream().max(byMean).orElse(seen.get(0));
    }

    /** Such a start is unlikely to be slow, so with few trials to spend it comes last. */
    private boolean isRightAlready(Camps start) {
        List<Long> outputs =
                start.sizes().keySet().stream().map(rule::output).distinct().toList();
        return outputs.size() == 1 && start.sources(rule).majority().orElse(outputs.get(0)) == outputs.get(0);
    }

    private int trialsToConfirm() {
        return glance * glance;
    }

    /** A neighbour has to win twice, the second time on new seeds, since the luckiest of many always looks slow. */
    private Scored climb(Scored first) {
        Scored best = first;
        for (int fruitless = 0;
                fruitless < MOST_FRUITLESS_STEPS
                        && mayGoOn(CLIMB_UNTIL)
                        && best.score().unstabilized() < best.score().trials();
                fruitless++) {
            Camps next = candidates.near(best.start());
            if (!tried.contains(next)
                    && score(next, glance).score().mean() > best.score().mean()) {
                Scored again = score(next, trialsToConfirm());
                if (again.score().mean() - again.score().error() > best.score().mean()) {
                    best = again;
                    fruitless = 0;
                }
            }
        }
        return best;
    }

    private Finding report(Scored climbed, double affordable) {
        double costlier = Math.max(1, (climbed.score().mean() * trials.roundCost()) / (BUDGET / affordable));
        int count = (int) Math.max(4, Math.min(MOST_FINAL_TRIALS, (1 - CLIMB_UNTIL) * affordable / (1 + costlier)));
        Scored slowest = score(climbed.start(), count);
        Trials.Score random = trials.ofRandomStarts(count);
        random.stuckIn().ifPresent(this::lookForTrap);
        if (isClearlySlower(random, slowest.score())) {
            // Where times scatter widely, a lucky start can have won against chaos.
            Scored disorder = score(chaos, count);
            slowest = disorder.score().mean() > slowest.score().mean() ? disorder : slowest;
        }
        Trials.Score worst = slowest.score();
        String text =
                "Of " + Words.count(tried.size(), "start") + " tried, the slowest " + outcome(worst) + " Random starts "
                        + outcome(random).replaceFirst("^takes", "take") + " Both were measured on new seeds."
                        + (isClearlySlower(random, worst) ? " So none that was tried is as slow as a random one." : "");
        return failure.orElse(new Finding(
                rule.setup,
                Finding.Method.SEARCH,
                Finding.Verdict.NO_FAILURE_FOUND,
                worst.unstabilized() == 0 ? OptionalDouble.of(worst.mean()) : OptionalDouble.empty(),
                OptionalDouble.of((double) worst.unstabilized() / count),
                Finding.paragraphs(
                        Finding.TRIED,
                        text,
                        Finding.START,
                        "Of those tried, " + slowest.start().describe(rule) + ".",
                        Finding.NOT_PROVED,
                        "That it stabilizes from every start. There are too many to solve, and a worse one may exist."),
                slowest.start().toShow(rule)));
    }

    private static boolean isClearlySlower(Trials.Score one, Trials.Score other) {
        return one.mean() - one.error() > other.mean() + other.error();
    }

    private String outcome(Trials.Score score) {
        return score.unstabilized() == 0
                ? String.format(
                        Locale.ROOT,
                        "takes %s on average (± %.1f, in %s).",
                        Finding.rounds(score.mean()),
                        score.error(),
                        Words.count(score.trials(), "trial"))
                : "had not stabilized after " + Words.count(trials.limit, "round") + " in " + score.unstabilized()
                        + " of " + Words.count(score.trials(), "trial") + ".";
    }
}
