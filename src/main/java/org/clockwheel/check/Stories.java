package org.clockwheel.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Settings;
import org.clockwheel.protocol.Source;
import org.clockwheel.simulation.Exchange;
import org.clockwheel.simulation.Inspection;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.internal.controls.DryRun;
import org.clockwheel.text.BadInputException;

/** Looks for the shortest story of a failure: the fewest agents with which it is proved, and then the fewest rounds. */
public final class Stories {
    private static final int MOST_AGENTS = 6;
    private static final int MOST_ROUNDS = 8;
    private static final int SEEDS = 64;
    private static final int MOST_CONFIGURATIONS = 5000;
    private static final double BUDGET = 6e9;
    private static final double MOST_STEPS = 1e8;

    private Stories() {}

    /** None if the verdict is good, if the failure takes more agents, or if a few rounds show nothing. */
    public static Optional<Story> shortestOf(Finding finding, BooleanSupplier cancelled) {
        if (!finding.verdict().isBad() || finding.grounds() instanceof Grounds.TooCostly) {
            return Optional.empty();
        }
        Setup setup = finding.setup();
        Effort effort = new Effort(BUDGET, share -> {}, cancelled);
        for (long agents = Math.max(2, setup.sources().total() + 1);
                agents <= Math.min(MOST_AGENTS, setup.agents());
                agents++) {
            try {
                Behaviour rule = Checker.behaviourOf(setup.with(Settings.AGENTS.key(), Long.toString(agents)), effort);
                Optional<Story> story = (agents == setup.agents()
                                ? Optional.of(finding)
                                : ExactCheck.run(rule, MOST_CONFIGURATIONS, effort)
                                        .finding())
                        .filter(small -> small.verdict() == Finding.Verdict.FAILS)
                        .flatMap(failure -> shortestRun(rule, failure, effort.aside(MOST_STEPS)));
                if (story.isPresent()) {
                    return story;
                }
            } catch (BadInputException | Effort.Exhausted noStory) {
                // A rule file need not work for any other n than the one that was asked about.
            }
        }
        return Optional.empty();
    }

    private static Optional<Story> shortestRun(Behaviour rule, Finding failure, Effort effort) {
        Run start = failure.worstStart();
        if (failure.grounds() instanceof Grounds.ValueNeverKept lost
                && new Simulation(start).population().outputs().applyAsLong(0) != lost.value()) {
            return Optional.empty();
        }
        return IntStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> new Run(start.setup().with(Setup.SEED.key(), Integer.toString(seed)), start.faults()))
                .flatMap(run -> tell(rule, run, effort).stream())
                .min(Comparator.comparingInt(Story::lastRound)
                        .thenComparing(
                                Comparator.comparingLong(Stories::variety).reversed()));
    }

    /** An agent that only pulls its own message may seem to have been unlucky. */
    private static long variety(Story story) {
        return story.rounds().subList(0, story.lastRound()).stream()
                .flatMap(List::stream)
                .mapToLong(turn -> turn.pulled().stream().distinct().count())
                .sum();
    }

    private static Optional<Story> tell(Behaviour rule, Run run, Effort effort) {
        Simulation simulation = new Simulation(run);
        List<List<Story.Turn>> rounds = new ArrayList<>();
        List<Configuration> seen = new ArrayList<>();
        OptionalLong due = OptionalLong.empty();
        for (int round = 0; round <= MOST_ROUNDS; round++) {
            rounds.add(turnsOf(rule, simulation));
            OptionalLong agreed = simulation.stability().legal()
                    ? OptionalLong.of(rounds.get(round).get(0).output())
                    : OptionalLong.empty();
            Configuration now = Configuration.of(rule, simulation, MOST_AGENTS).orElseThrow();
            if (due.isPresent() && !due.equals(agreed)) {
                return Optional.of(new Story(run, List.copyOf(rounds), OptionalInt.empty()));
            }
            if (agreed.isEmpty() && seen.contains(now)) {
                return Optional.of(new Story(run, List.copyOf(rounds), OptionalInt.of(seen.indexOf(now))));
            }
            seen.add(now);
            due = agreed.isPresent() ? OptionalLong.of(rule.steadyAfter(agreed.getAsLong())) : agreed;
            effort.spendOrGiveUp(
                    2 * DryRun.stepsOfOneAgent(simulation) * run.setup().agents());
            simulation.step();
        }
        return Optional.empty();
    }

    private static List<Story.Turn> turnsOf(Behaviour rule, Simulation simulation) {
        Exchange exchange = simulation.nextExchange();
        List<Story.Turn> turns = new ArrayList<>();
        for (int agent = 0; agent < simulation.population().size(); agent++) {
            AgentState state = rule.stateOf(simulation.population(), agent);
            Map<Register, Long> values = new LinkedHashMap<>();
            rule.corruptible.forEach(register -> values.put(register, state.get(register)));
            rule.handed.ifPresent(clock -> values.put(clock.register(), rule.timeOf(state)));
            long role = rule.roleOf(state);
            turns.add(new Story.Turn(
                    Collections.unmodifiableMap(values),
                    role == Source.NONE ? OptionalLong.empty() : OptionalLong.of(role - 1),
                    rule.output(state),
                    exchange.isAsleep(agent)
                            ? List.of()
                            : exchange.pullsOf(agent).stream()
                                    .map(Inspection.Pull::message)
                                    .toList()));
        }
        return List.copyOf(turns);
    }
}
