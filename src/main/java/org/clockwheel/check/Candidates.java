package org.clockwheel.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clockwheel.protocol.Bits;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Sources;
import org.clockwheel.simulation.internal.adversary.States;
import org.clockwheel.simulation.internal.random.SplitMix;

/** Makes the starts that a search tries: obvious ones, random ones, and small changes to a good one. */
final class Candidates {
    private static final int MOST_STATES_PAIRED = 48;
    private static final int MOST_CAMPS = 8;
    private static final int RANDOM_LIKELY_STATES = 256;
    private static final int CAMPS_IN_CHAOS = 64;

    /** A rule with more states than this has several counters, which a few camps hardly disturb. */
    private static final int MANY_STATES = 1 << 16;

    private final Behaviour rule;
    private final SplitMix dice;
    private long draws;

    Candidates(Behaviour rule, SplitMix dice) {
        this.rule = rule;
        this.dice = dice;
    }

    private long below(long bound) {
        return dice.at(draws++).below(bound);
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get((int) below(choices.size()));
    }

    /** Ties between, and unanimity in, the states that the named starts are made of. The plainest come first. */
    List<Configuration> obvious() {
        return singlesAndTies(archetypes());
    }

    private List<AgentState> archetypes() {
        States states = new States(rule.protocol);
        List<AgentState> archetypes = new ArrayList<>();
        // The second is the first's opposite in every way: these two make the split start.
        for (int traits : new int[] {0b010, 0b111, 0b011, 0b000, 0b001, 0b101, 0b110}) {
            archetypes.add(AgentState.zeros(rule.protocol).changed(self -> {
                states.believe(self, Bits.bit(traits, 0), Bits.bit(traits, 1) == 1);
                if (Bits.bit(traits, 2) == 1) {
                    states.turnHalfWay(self);
                }
            }));
        }
        return archetypes.stream().map(rule::withoutLeftOut).distinct().toList();
    }

    /** States in which the goal is likely to be kept, for a rule with too many to list. */
    List<AgentState> likelyStates(long values) {
        List<AgentState> likely = new ArrayList<>(archetypes());
        for (long value = 0; value < values; value++) {
            for (AgentState state : archetypes()) {
                long held = value;
                likely.add(state.changed(self -> rule.corruptible.stream()
                        .filter(register -> register.role() != Register.Role.CONFIDENCE && held < register.range())
                        .forEach(register -> self.set(register, held))));
            }
        }
        Stream.generate(this::randomState).limit(RANDOM_LIKELY_STATES).forEach(likely::add);
        return likely;
    }

    /** The same among all states, if they are few. */
    List<Configuration> allSimple() {
        return rule.stateCount() <= MOST_STATES_PAIRED ? singlesAndTies(rule.states()) : List.of();
    }

    private List<Configuration> singlesAndTies(List<AgentState> states) {
        List<Configuration> starts = new ArrayList<>();
        for (int last = 0; last < states.size(); last++) {
            for (int first = last; first >= 0; first--) {
                for (Sources sources : rule.sourcesToTry()) {
                    starts.add(Configuration.even(rule, sources, List.of(states.get(first), states.get(last))));
                }
            }
        }
        return starts;
    }

    /**
     * Nearly all agents in one state. A slip in one case of a rule often hides in a crowd, which gets round it, and only shows
     * when the last few agents need that very case. Each crowd meets one dissenter of every kind at once, and then each alone.
     */
    List<Configuration> lopsided() {
        List<AgentState> states = rule.stateCount() <= MOST_STATES_PAIRED
                ? rule.states()
                : likelyStates(Math.min(MOST_CAMPS, rule.protocol.outputs())).stream()
                        .distinct()
                        .limit(MOST_STATES_PAIRED)
                        .toList();
        List<Configuration> together = new ArrayList<>();
        List<Configuration> alone = new ArrayList<>();
        for (AgentState crowd : states) {
            for (Sources sources : rule.sourcesToTry()) {
                together.add(withDissenters(sources, crowd, states));
                states.forEach(state -> alone.add(withDissenters(sources, crowd, List.of(state))));
            }
        }
        return Stream.concat(together.stream(), states.size() <= MOST_CAMPS ? alone.stream() : Stream.empty())
                .distinct()
                .toList();
    }

    private Configuration withDissenters(Sources sources, AgentState crowd, List<AgentState> dissenters) {
        Map<AgentState, Integer> sizes = new LinkedHashMap<>(
                Configuration.even(rule, sources, List.of(crowd)).sizes());
        dissenters.stream()
                .filter(state -> !state.equals(crowd))
                .limit(sizes.getOrDefault(crowd, 0) / 2)
                .forEach(state -> move(sizes, crowd, state, 1));
        return new Configuration(sizes);
    }

    /** Like a random start, but one that can be saved: every state alike if they are few, and else many random ones. */
    Configuration chaos() {
        return Configuration.even(
                rule,
                rule.setup.sources(),
                rule.stateCount() <= CAMPS_IN_CHAOS
                        ? rule.states()
                        : Stream.generate(this::randomState)
                                .limit(CAMPS_IN_CHAOS)
                                .toList());
    }

    Configuration random() {
        long time = below(rule.handedPeriod());
        return Configuration.even(
                rule,
                oneOf(rule.sourcesToTry()),
                Stream.generate(() -> rule.atTime(randomState(), time))
                        .limit(oneOf(
                                rule.stateCount() > MANY_STATES
                                        ? List.of(2, 3, MOST_CAMPS, MOST_CAMPS)
                                        : List.of(1, 2, 3)))
                        .toList());
    }

    private AgentState randomState() {
        AgentState state = AgentState.zeros(rule.protocol);
        for (Register register : rule.corruptible) {
            state = state.with(register, randomValue(register, 0));
        }
        return state;
    }

    /** The ends of a register's range, and the values next to the present one, are the likeliest to matter. */
    private long randomValue(Register register, long present) {
        return switch ((int) below(6)) {
            case 0 -> 0;
            case 1 -> register.range() - 1;
            case 2 -> Math.floorMod(present + 2 * below(2) - 1, register.range());
            default -> below(register.range());
        };
    }

    /** A neighbour of a start. It may come out the same. */
    Configuration near(Configuration start) {
        if (rule.corruptible.isEmpty()) {
            return start;
        }
        Map<AgentState, Integer> sizes = new LinkedHashMap<>(start.sizes());
        List<AgentState> states = List.copyOf(sizes.keySet());
        AgentState chosen = oneOf(states);
        int size = sizes.getOrDefault(chosen, 0);
        Register register = oneOf(rule.corruptible);
        AgentState altered = below(4) == 0
                ? rule.atTime(rule.inRole(randomState(), rule.roleOf(chosen)), rule.timeOf(chosen))
                : chosen.with(register, randomValue(register, chosen.get(register)));
        switch ((int) below(8)) {
            case 0, 1 -> {
                // A part of any size, from one agent to most, founds a new camp.
                if (states.size() < MOST_CAMPS && !sizes.containsKey(altered)) {
                    move(sizes, chosen, altered, (int) Math.pow(size, (1 + below(8)) / 8.5));
                }
            }
            case 2, 3 ->
                move(
                        sizes,
                        chosen,
                        oneOf(states.stream()
                                .filter(other -> rule.roleOf(other) == rule.roleOf(chosen))
                                .toList()),
                        (int) Math.ceil(size * oneOf(List.of(0.05, 0.15, 0.3, 0.6, 1.0))));
            case 4 -> {
                long time = rule.handed
                        .map(clock -> randomValue(clock.register(), rule.timeOf(chosen)))
                        .orElse(0L);
                Map<AgentState, Integer> shifted = new LinkedHashMap<>();
                sizes.forEach((state, count) -> shifted.put(rule.atTime(state, time), count));
                return new Configuration(shifted);
            }
            default -> move(sizes, chosen, altered, size);
        }
        return new Configuration(sizes);
    }

    private static void move(Map<AgentState, Integer> sizes, AgentState from, AgentState to, int agents) {
        sizes.merge(from, -agents, Integer::sum);
        sizes.merge(to, agents, Integer::sum);
    }
}
