package org.clockwheel.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.clockwheel.protocol.Layer;
import org.clockwheel.simulation.internal.random.EveryDraw;
import org.clockwheel.text.BadInputException;

/**
 * Proves, for any number of agents, that a start never leads to a safe configuration. It follows, round by round, every
 * state that each camp could be in. That is more than can really happen, so what it rules out is truly ruled out.
 */
final class TrapFinder {
    private static final int MOST_STATES_IN_A_CAMP = 64;
    private static final int MOST_PULL_CASES = 1024;
    private static final int MOST_ROUNDS = 4096;

    /** In runs of the rule, for all the proofs of one check. */
    private static final double BUDGET = 1e6;

    private static final double RUNS_PER_STEP = 0.01;

    /** The states that each camp could be in at some round. Once these repeat, so does all that follows. */
    private record PossibleStates(List<Set<AgentState>> camps, long roundInTick) {}

    private record Situation(AgentState state, List<Long> messages) {}

    /**
     * What may become of a start.
     *
     * @param spoilt the rounds in which the goal cannot be kept
     * @param repeatsFrom the round from which the possible states start to repeat, or −1 if that is unknown
     * @param frozen whether no agent can ever leave its state
     */
    private record Course(BitSet spoilt, int repeatsFrom, boolean frozen) {}

    private final Behaviour rule;
    private final Behaviour metered;
    private final Effort effort;
    private final long roundsPerTick;
    private final Map<Situation, Set<AgentState>> known = new HashMap<>();

    TrapFinder(Behaviour rule, Effort whole) {
        effort = whole.aside(BUDGET);
        this.rule = rule;
        metered = rule.charging(effort, RUNS_PER_STEP);
        roundsPerTick = rule.handed.map(Layer::roundsPerStep).orElse(1L);
    }

    /** A safe configuration keeps the goal in every later round, and here a round that spoils it comes back for ever. */
    Optional<Finding> proveTrap(Configuration start) {
        Course course = follow(start.sizes().keySet(), start.sources(rule).majority());
        if (course.repeatsFrom() < 0 || course.spoilt().nextSetBit(course.repeatsFrom()) < 0) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(rule, Finding.Method.SEARCH, new Grounds.Trap(course.frozen()), start));
    }

    /** Whether no round is known in which an agent that pulls only itself spoils the goal. */
    boolean mayKeepAlone(AgentState start, OptionalLong wanted) {
        return follow(Set.of(start), wanted).spoilt().isEmpty();
    }

    private Course follow(Set<AgentState> start, OptionalLong wanted) {
        List<Set<AgentState>> camps = start.stream().map(Set::of).toList();
        Map<PossibleStates, Integer> seen = new HashMap<>();
        BitSet spoilt = new BitSet();
        try {
            for (int round = 0; round < MOST_ROUNDS; round++) {
                Integer earlier = seen.putIfAbsent(new PossibleStates(camps, round % roundsPerTick), round);
                if (earlier != null) {
                    return new Course(spoilt, earlier, round == 1);
                }
                Set<Long> possible = commonOutputs(camps, wanted);
                camps = next(camps, (round + 1) % roundsPerTick == 0);
                spoilt.set(
                        round,
                        possible.stream().map(rule::steadyAfter).noneMatch(commonOutputs(camps, wanted)::contains));
            }
        } catch (Effort.Exhausted | EveryDraw.TooManyWays | BadInputException noProof) {
            // A mistake may be in a case that cannot really come up. If it can, a trial will meet it.
            return new Course(spoilt, -1, false);
        }
        return new Course(spoilt, -1, false);
    }

    /** The outputs that could make the configuration legal. */
    private Set<Long> commonOutputs(List<Set<AgentState>> camps, OptionalLong wanted) {
        Set<Long> common = camps.get(0).stream()
                .map(metered::output)
                .filter(output -> wanted.orElse(output) == output)
                .collect(Collectors.toCollection(HashSet::new));
        camps.forEach(
                camp -> common.retainAll(camp.stream().map(metered::output).toList()));
        return common;
    }

    private List<Set<AgentState>> next(List<Set<AgentState>> camps, boolean ticks) {
        effort.spendOrGiveUp(4L * camps.stream().mapToInt(Set::size).sum());
        List<Long> messages = rule.arriving(
                        camps.stream()
                                .flatMap(Set::stream)
                                .map(metered::message)
                                .collect(Collectors.toSet()),
                        MOST_PULL_CASES)
                .filter(found -> Math.pow(found.size(), rule.channel.pulls()) <= MOST_PULL_CASES)
                .orElseThrow(Effort.Exhausted::new);
        List<Set<AgentState>> later = new ArrayList<>();
        for (Set<AgentState> camp : camps) {
            Set<AgentState> states = camp.stream()
                    .flatMap(state -> known.computeIfAbsent(new Situation(state, messages), this::outcomesOf).stream())
                    .map(state -> ticks ? rule.atTime(state, (rule.timeOf(state) + 1) % rule.handedPeriod()) : state)
                    .collect(Collectors.toSet());
            if (states.size() > MOST_STATES_IN_A_CAMP) {
                throw new Effort.Exhausted();
            }
            later.add(states);
        }
        return later;
    }

    private Set<AgentState> outcomesOf(Situation situation) {
        Set<AgentState> outcomes = new HashSet<>();
        if (rule.channel.sleepChance() > 0) {
            outcomes.add(situation.state());
        }
        if (rule.channel.sleepChance() < 1) {
            rule.forEachPull(situation.messages(), pulled -> {
                Set<AgentState> reached =
                        metered.after(situation.state(), pulled).keySet();
                effort.spendOrGiveUp(reached.size() + pulled.length / 16L);
                outcomes.addAll(reached);
            });
        }
        return outcomes;
    }
}
