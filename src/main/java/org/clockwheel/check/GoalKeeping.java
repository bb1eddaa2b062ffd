package org.clockwheel.check;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Sources;
import org.clockwheel.simulation.internal.random.EveryDraw;
import org.clockwheel.text.BadInputException;

/**
 * Looks for states in which the goal lasts. An agent may pull only itself, so a safe configuration needs states that keep
 * the goal even then. Trials cannot show that: they miss a flicker that is rare enough.
 */
final class GoalKeeping {
    private static final int MOST_STATES_LISTED = 4096;

    /** Of more values than this, a search without a list of all states only looks at the first. */
    static final int MOST_VALUES_SAMPLED = 64;

    private static final int MOST_STATES_FOLLOWED = 1 << 18;
    private static final int MOST_PULL_CASES = 1024;

    /** In steps of a rule file. */
    private static final double BUDGET = 1e8;

    private static final int STEPS_OF_A_CASE = 50;

    /** What is known of a part of the goal, from worst to best. */
    enum Outlook {
        SPOILT,
        TOO_MANY_DRAWS,
        TOO_MANY_STATES,
        KEPT
    }

    /** The worst outlook of any part of the goal, with that part and the state that comes nearest. */
    record Survey(Outlook outlook, OptionalLong wanted, Configuration nearest) {}

    private final Behaviour rule;
    private final Behaviour metered;
    private final Effort effort;
    private final TrapFinder traps;

    /** States that are known to lead to a change of output, so that a long way there is only followed once. */
    private final Set<AgentState> spoilt = new HashSet<>();

    GoalKeeping(Behaviour rule, Effort whole) {
        this.rule = rule;
        effort = whole.aside(BUDGET);
        metered = rule.charging(effort, 1);
        traps = new TrapFinder(rule, whole);
    }

    /** Among all states, if they can be listed. Only then is a spoilt goal a proof. */
    Optional<Survey> ofAllStates() {
        return rule.stateCount() <= MOST_STATES_LISTED
                ? Optional.of(among(rule.states(), rule.protocol.outputs()))
                : Optional.empty();
    }

    /** A consensus is tried on so many values. */
    Survey among(List<AgentState> states, long values) {
        boolean consensus = rule.protocol.goal() == Goal.CONSENSUS;
        Survey worst = new Survey(
                Outlook.KEPT,
                OptionalLong.empty(),
                Configuration.even(rule, rule.setup.sources(), states.subList(0, 1)));
        for (Sources sources : rule.sourcesToTry()) {
            int[] agents = rule.agentsByRole(sources);
            for (int role = 0; role < agents.length; role++) {
                long ofAll = role;
                Map<Long, List<AgentState>> byOutput = states.stream()
                        .map(state -> rule.inRole(state, ofAll))
                        .collect(Collectors.groupingBy(rule::output, TreeMap::new, Collectors.toList()));
                for (long value = 0;
                        agents[role] > 0 && value < (consensus ? values : 1) && worst.outlook() != Outlook.SPOILT;
                        value++) {
                    OptionalLong wanted = consensus ? OptionalLong.of(value) : sources.majority();
                    List<AgentState> right = wanted.isPresent()
                            ? byOutput.getOrDefault(wanted.getAsLong(), List.of())
                            : byOutput.values().stream().flatMap(List::stream).toList();
                    Outlook outlook = bestOf(right, wanted);
                    if (outlook.compareTo(worst.outlook()) < 0) {
                        worst = new Survey(
                                outlook,
                                wanted,
                                Configuration.even(rule, sources, List.of((right.isEmpty() ? states : right).get(0))));
                    }
                }
            }
        }
        return worst;
    }

    /** A mistake is only thrown if no state does without it. Otherwise a trial meets it, and can say in which round. */
    private Outlook bestOf(List<AgentState> states, OptionalLong wanted) {
        Outlook best = Outlook.SPOILT;
        Optional<BadInputException> mistake = Optional.empty();
        for (AgentState state : states) {
            try {
                Outlook outlook = outlookOf(state, wanted);
                if (outlook != Outlook.SPOILT) {
                    best = outlook;
                }
                if (outlook == Outlook.KEPT || outlook == Outlook.TOO_MANY_STATES) {
                    return outlook;
                }
            } catch (BadInputException met) {
                mistake = Optional.of(met);
            }
        }
        if (mistake.isPresent()) {
            throw mistake.get();
        }
        return best;
    }

    private Outlook outlookOf(AgentState start, OptionalLong wanted) {
        if (rule.handed.filter(clock -> clock.roundsPerStep() > 1).isPresent()) {
            return traps.mayKeepAlone(start, wanted) ? Outlook.TOO_MANY_STATES : Outlook.SPOILT;
        }
        Map<AgentState, AgentState> cameFrom = new HashMap<>(Map.of(start, start));
        Deque<AgentState> waiting = new ArrayDeque<>(List.of(start));
        try {
            while (!waiting.isEmpty() && cameFrom.size() <= MOST_STATES_FOLLOWED) {
                AgentState state = waiting.remove();
                long due = rule.steadyAfter(metered.output(state));
                for (AgentState later : after(state)) {
                    if (spoilt.contains(later) || metered.output(later) != due) {
                        AgentState onTheWay = state;
                        while (spoilt.add(onTheWay)) {
                            onTheWay = cameFrom.getOrDefault(onTheWay, start);
                        }
                        return Outlook.SPOILT;
                    }
                    if (cameFrom.putIfAbsent(later, state) == null) {
                        waiting.add(later);
                    }
                }
            }
            return waiting.isEmpty() ? Outlook.KEPT : Outlook.TOO_MANY_STATES;
        } catch (Effort.Exhausted tooLong) {
            return Outlook.TOO_MANY_STATES;
        } catch (EveryDraw.TooManyWays tooMany) {
            return Outlook.TOO_MANY_DRAWS;
        }
    }

    private List<AgentState> after(AgentState state) {
        long own = metered.message(state);
        // Where garbling makes too many cases, one flipped bit stands for them.
        List<Long> messages = rule.arriving(Set.of(own), MOST_PULL_CASES)
                .filter(found -> Math.pow(found.size(), rule.channel.pulls()) <= MOST_PULL_CASES)
                .orElse(List.of(own ^ 1));
        Set<AgentState> outcomes = new HashSet<>(rule.channel.sleepChance() > 0 ? Set.of(state) : Set.of());
        if (rule.channel.sleepChance() < 1) {
            rule.forEachPull(messages, pulled -> {
                Set<AgentState> reached = metered.after(state, pulled).keySet();
                effort.spendOrGiveUp((long) STEPS_OF_A_CASE * reached.size());
                outcomes.addAll(reached);
            });
        }
        return outcomes.stream()
                .map(later -> rule.atTime(later, (rule.timeOf(later) + 1) % rule.handedPeriod()))
                .toList();
    }
}
