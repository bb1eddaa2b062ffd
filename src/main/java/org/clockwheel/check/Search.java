package org.clockwheel.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Lists;
import org.clockwheel.simulation.Dice;
import org.clockwheel.simulation.internal.random.SplitMix;

/** Looks for a start that provably fails, and otherwise for the slowest one, by climbing from the best of many. */
final class Search {
    /** The shares of the budget at which the first pick, and then the climb, must end. */
    private static final double PICK_UNTIL = 0.3;

    private static final double CLIMB_UNTIL = 0.75;
    private static final int MOST_PICKED_FROM = 200;

    /** The share of the budget that the lopsided starts get on top. */
    private static final double FOR_LOPSIDED = 0.2;

    private static final int FINALISTS = 3;
    private static final int MOST_FRUITLESS_STEPS = 400;
    private static final int MOST_SCREENING_TRIALS = 8;
    private static final int MOST_FINAL_TRIALS = 400;
    private static final int MOST_TRIALS_AT_THE_LIMIT = 5000;

    /** A close call may begin another series of trials until so many budgets are used. */
    private static final double OVERTIME = 3;

    /** A start is given up at this many times what a random one takes. */
    private static final int PATIENCE = 40;

    private record Scored(Configuration start, Grounds.Sample rounds) {}

    private final Behaviour unmetered;
    private final Behaviour rule;
    private final Budget budget;
    private final Effort effort;
    private final Candidates candidates;
    private final Trials trials;
    private final TrapFinder traps;
    private final Set<Configuration> tried = new HashSet<>();
    private final Configuration chaos;
    private Optional<Finding> failure = Optional.empty();

    /** How many trials a start gets when it is first tried. */
    private int screeningTrials = 2;

    Search(Behaviour unmetered, Budget budget, DoubleConsumer progress, BooleanSupplier cancelled) {
        this.unmetered = unmetered;
        this.budget = budget;
        effort = new Effort(budget.search(), progress, cancelled);
        rule = unmetered.charging(effort.aside(Budget.ONE_TRIAL), 1);
        SplitMix dice =
                new SplitMix(Dice.of(rule.setup.seed(), Dice.Purpose.SEARCH).key());
        candidates = new Candidates(rule, dice.at(0));
        chaos = candidates.chaos();
        trials = new Trials(rule, effort, dice.at(1));
        traps = new TrapFinder(rule, effort);
    }

    /** The answer for fewer agents is only asked for if no failure is found. */
    Finding run(Supplier<Optional<Finding>> withFewerAgents) {
        try {
            return search(withFewerAgents);
        } catch (Effort.Exhausted tooManySteps) {
            return Finding.of(unmetered, Finding.Method.SEARCH, new Grounds.TooCostly(), chaos);
        }
    }

    private Finding search(Supplier<Optional<Finding>> withFewerAgents) {
        Optional<GoalKeeping.Survey> listed = new GoalKeeping(rule, effort).ofAllStates();
        failure = listed.filter(survey -> survey.outlook() == GoalKeeping.Outlook.SPOILT)
                .map(survey -> found(
                        rule.protocol.goal() == Goal.CONSENSUS
                                ? new Grounds.ValueNeverKept(survey.wanted().orElseThrow())
                                : new Grounds.SpoiltAlone(),
                        survey.nearest()))
                .or(() -> Lists.join(candidates.obvious(), candidates.allSimple()).stream()
                        .flatMap(start -> traps.proveTrap(start).stream())
                        .findFirst());
        if (failure.isPresent()) {
            return failure.get();
        }
        trials.weigh(chaos);
        trials.limit = Math.max(1, Math.min(Math.min(trials.limit, budget.mostRounds()), (long)
                (Budget.ONE_TRIAL / trials.roundCost())));
        Grounds.Sample random = scoreRandomStarts(2);
        trials.limit = Math.min(trials.limit, (long) (PATIENCE * (random.mean() + 25)) + 4 * rule.protocol.cycle());
        double affordable = 2 / effort.shareUsed();
        screeningTrials = (int) Math.max(2, Math.min(MOST_SCREENING_TRIALS, affordable / 1000));
        Scored slowest = orLopsided(climb(pick()));
        return failure.orElseGet(() -> report(slowest, affordable, listed, withFewerAgents));
    }

    private Finding found(Grounds grounds, Configuration start) {
        return Finding.of(rule, Finding.Method.SEARCH, grounds, start);
    }

    private void lookForTrap(Configuration start) {
        failure = failure.or(() -> traps.proveTrap(start));
    }

    private Scored score(Configuration start, int count) {
        tried.add(start);
        Trials.Score score = trials.of(start, count);
        if (score.rounds().unstabilized() > 0) {
            lookForTrap(start);
            score.stuckIn().ifPresent(this::lookForTrap);
        }
        return new Scored(start, score.rounds());
    }

    private Grounds.Sample scoreRandomStarts(int count) {
        Trials.Score score = trials.ofRandomStarts(count);
        score.stuckIn().ifPresent(this::lookForTrap);
        return score.rounds();
    }

    private boolean mayGoOn(double until) {
        return failure.isEmpty() && effort.shareUsed() < until;
    }

    /** Gives many starts a few trials each, and the slowest of them some more. */
    private Scored pick() {

        Iterator<Configuration> obvious = Stream.concat(
                        candidates.obvious().stream()
                                .sorted(Comparator.comparingInt(start -> isRightAlready(start) ? 1 : 0)),
                        candidates.allSimple().stream())
                .distinct()
                .iterator();
        List<Scored> seen = new ArrayList<>(List.of(score(chaos, screeningTrials)));

        for (int count = 0; count < MOST_PICKED_FROM && (count == 0 || mayGoOn(PICK_UNTIL)); count++) {
            Configuration start = obvious.hasNext() && count % 2 == 0 ? obvious.next() : candidates.random();
            if (!tried.contains(start)) {
                seen.add(score(start, screeningTrials));
            }
        }
        Comparator<Scored> byMean =
                Comparator.comparingDouble(scored -> scored.rounds().mean());
        seen.sort(byMean.reversed());
        List<Scored> finalists = new ArrayList<>();
        for (int place = 0; place < Math.min(FINALISTS, seen.size()) && mayGoOn(CLIMB_UNTIL); place++) {
            finalists.add(score(seen.get(place).start(), trialsToConfirm()));
        }
        return finalists.stream().max(byMean).orElse(seen.get(0));
    }

    /** A climb seldom gets to a lopsided start, since the starts on the way there are quick. */
    private Scored orLopsided(Scored climbed) {
        double until = effort.shareUsed() + FOR_LOPSIDED;
        Scored best = climbed;
        for (Configuration start : candidates.lopsided()) {
            if (mayGoOn(until) && best.rounds().unstabilized() == 0 && !tried.contains(start)) {
                best = slowerOf(best, start);
            }
        }
        return best;
    }

    /** A start has to win twice, the second time on new seeds, since the luckiest of many always looks slow. */
    private Scored slowerOf(Scored best, Configuration start) {
        if (score(start, screeningTrials).rounds().mean() <= best.rounds().mean()) {
            return best;
        }
        Scored again = score(start, trialsToConfirm());
        return again.rounds().mean() - again.rounds().error() > best.rounds().mean() ? again : best;
    }

    /** Such a start is unlikely to be slow, so with few trials to spend it comes last. */
    private boolean isRightAlready(Configuration start) {
        List<Long> outputs =
                start.sizes().keySet().stream().map(rule::output).distinct().toList();
        return outputs.size() == 1 && start.sources(rule).majority().orElse(outputs.get(0)) == outputs.get(0);
    }

    private int trialsToConfirm() {
        return screeningTrials * screeningTrials;
    }

    private Scored climb(Scored first) {
        Scored best = first;
        for (int fruitless = 0;
                fruitless < MOST_FRUITLESS_STEPS
                        && mayGoOn(CLIMB_UNTIL)
                        && best.rounds().unstabilized() < best.rounds().trials();
                fruitless++) {
            Configuration next = candidates.near(best.start());
            Scored slower = tried.contains(next) ? best : slowerOf(best, next);
            if (!slower.equals(best)) {
                best = slower;
                fruitless = 0;
            }
        }
        return best;
    }

    private Finding report(
            Scored climbed,
            double affordable,
            Optional<GoalKeeping.Survey> listed,
            Supplier<Optional<Finding>> withFewerAgents) {
        double costlier = Math.max(1, (climbed.rounds().mean() * trials.roundCost()) / (budget.search() / affordable));
        int count = (int) Math.max(4, Math.min(MOST_FINAL_TRIALS, (1 - CLIMB_UNTIL) * affordable / (1 + costlier)));
        Scored slowest = score(climbed.start(), count);
        Grounds.Sample random = scoreRandomStarts(count);
        if (random.isClearlySlowerThan(slowest.rounds())) {
            // Where times scatter widely, a lucky start can have won against chaos.
            Scored disorder = score(chaos, count);
            slowest = disorder.rounds().mean() > slowest.rounds().mean() ? disorder : slowest;
        }
        slowest = toldFromLimit(slowest);
        if (failure.isPresent()) {
            return failure.get();
        }
        Optional<GoalKeeping.Survey> survey = slowest.rounds().unstabilized() + random.unstabilized() > 0
                ? Optional.empty()
                : listed.or(this::surveyOfLikelyStates);
        GoalKeeping.Outlook outlook = survey.map(GoalKeeping.Survey::outlook).orElse(GoalKeeping.Outlook.KEPT);
        return switch (outlook) {
            case SPOILT ->
                found(
                        new Grounds.NotSeenKept(
                                rule.protocol.goal() == Goal.CONSENSUS
                                        ? survey.orElseThrow().wanted()
                                        : OptionalLong.empty()),
                        survey.orElseThrow().nearest());
            case TOO_MANY_DRAWS ->
                found(new Grounds.TooManyDraws(), survey.orElseThrow().nearest());
            case TOO_MANY_STATES, KEPT ->
                found(
                        new Grounds.Searched(
                                tried.size(),
                                slowest.rounds(),
                                random,
                                trials.limit,
                                withFewerAgents.get(),
                                outlook == GoalKeeping.Outlook.KEPT),
                        slowest.start());
        };
    }

    /** Plays ever more trials while the mean is within its error of the limit, and there is budget for them. */
    private Scored toldFromLimit(Scored first) {
        Scored latest = first;
        while (budget.limit().isPresent()
                && latest.rounds().isTooCloseTo(budget.limit().getAsLong())
                && latest.rounds().trials() < MOST_TRIALS_AT_THE_LIMIT
                && mayGoOn(OVERTIME)) {
            latest = score(latest.start(), 4 * latest.rounds().trials());
        }
        return latest;
    }

    /** Trials only show that agents agree on something for a while. The goal is more: every value, and for good. */
    private Optional<GoalKeeping.Survey> surveyOfLikelyStates() {
        if (!rule.isFile()) {
            return Optional.empty();
        }
        long values = Math.min(rule.protocol.outputs(), GoalKeeping.MOST_VALUES_SAMPLED);
        return Optional.of(new GoalKeeping(rule, effort)
                .among(Lists.join(trials.settledStates(), candidates.likelyStates(values)), values));
    }
}
