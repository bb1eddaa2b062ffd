package org.clockwheel.check;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockwheel.protocol.Sources;

/**
 * The Markov chain of a few agents with fixed sources. A configuration's number has, from its lowest digit up, the way
 * of the agents that are no source, that of the sources of 0, that of the sources of 1, and the handed time.
 */
final class MarkovChain {
    static final long ILLEGAL = -1;

    private static final int ROLES = 3;
    private static final double MOST_RULE_RUNS = 1 << 21;
    static final int MOST_MESSAGE_BITS = 8;

    /** Roughly how many arithmetic operations one run of a rule costs. */
    private static final int RULE_RUN = 1000;

    /** One agent's state, with all that the chain asks about it. */
    private record Member(AgentState state, int message, long output, Moves moves) {}

    private final Behaviour rule;
    private final Sources sources;
    private final Multisets[] ways = new Multisets[ROLES];

    /** By time, role and state. */
    private final Member[][][] members;

    final int size;

    MarkovChain(Behaviour rule, Sources sources, Effort effort) {
        this.rule = rule;
        this.sources = sources;
        List<AgentState> states = rule.states();
        Map<AgentState, Integer> numbers = new HashMap<>();
        states.forEach(state -> numbers.put(state, numbers.size()));
        int[] agents = rule.agentsByRole(sources);
        Arrays.setAll(ways, role -> new Multisets(agents[role], states.size()));
        members = new Member[(int) rule.handedPeriod()][ROLES][0];
        size = members.length * ways[0].size() * ways[1].size() * ways[2].size();
        double runs = 0;
        for (int index = 0; index < members.length; index++) {
            long time = index;
            List<List<AgentState>> byRole = IntStream.range(0, ROLES)
                    .mapToObj(role -> states.stream()
                            .filter(any -> agents[role] > 0)
                            .map(state -> rule.atTime(rule.inRole(state, role), time))
                            .toList())
                    .toList();
            List<Long> messages = rule.arriving(
                            byRole.stream()
                                    .flatMap(List::stream)
                                    .map(rule::message)
                                    .collect(Collectors.toSet()),
                            1 << MOST_MESSAGE_BITS)
                    .orElseThrow(Effort.Exhausted::new);
            double each = Math.pow(messages.size(), rule.channel.pulls());
            runs += each * byRole.stream().mapToInt(List::size).sum();
            if (runs / (index + 1) * members.length > MOST_RULE_RUNS) {
                throw new Effort.Exhausted();
            }
            Arrays.setAll(
                    members[index],
                    role -> byRole.get(role).stream()
                            .map(state -> {
                                effort.spendOrGiveUp((long) (each * RULE_RUN));
                                return new Member(
                                        state,
                                        (int) rule.message(state),
                                        rule.output(state),
                                        new Moves(rule, state, messages, numbers));
                            })
                            .toArray(Member[]::new));
        }
    }

    /** How many configurations there would be. It is infinite for a setup that this cannot number. */
    static double sizeOf(Behaviour rule) {
        if (rule.channel.bits() > MOST_MESSAGE_BITS
                || rule.handed.filter(clock -> clock.roundsPerStep() > 1).isPresent()) {
            return Double.POSITIVE_INFINITY;
        }
        return IntStream.of(rule.agentsByRole(rule.setup.sources()))
                .mapToDouble(agents -> Multisets.count(agents, rule.stateCount()))
                .reduce((double) rule.handedPeriod(), (one, other) -> one * other);
    }

    /** For each role, how many agents are in each state that has any. */
    private List<Map<Member, Integer>> membersOf(int configuration) {
        Member[][] now = members[configuration / (size / members.length)];
        List<Map<Member, Integer>> byRole = new ArrayList<>();
        int left = configuration;
        for (int role = 0; role < ROLES; role++) {
            int[] counts = ways[role].countsOf(left % ways[role].size());
            left /= ways[role].size();
            Map<Member, Integer> present = new LinkedHashMap<>();
            for (int state = 0; state < counts.length; state++) {
                if (counts[state] > 0) {
                    present.put(now[role][state], counts[state]);
                }
            }
            byRole.add(present);
        }
        return byRole;
    }

    Configuration configurationAt(int configuration) {
        Map<AgentState, Integer> sizes = new LinkedHashMap<>();
        membersOf(configuration).forEach(role -> role.forEach((member, count) -> sizes.put(member.state(), count)));
        return new Configuration(sizes);
    }

    /** What all its agents output, if the configuration is legal. */
    long outputOf(int configuration) {
        long[] outputs = membersOf(configuration).stream()
                .flatMap(role -> role.keySet().stream())
                .mapToLong(Member::output)
                .distinct()
                .toArray();
        return outputs.length == 1 && sources.majority().orElse(outputs[0]) == outputs[0] ? outputs[0] : ILLEGAL;
    }

    /** Gets a configuration that can follow, with its chance. */
    @FunctionalInterface
    interface Successors {
        void add(int configuration, double chance);
    }

    /** Works out what can follow a configuration. Each thread needs its own. */
    final class Stepper {
        private final OutcomeChances[] outcomesByRole =
                Stream.of(ways).map(OutcomeChances::new).toArray(OutcomeChances[]::new);

        /** Returns the work that it took. The floor is as for {@link OutcomeChances#compute}. */
        long step(int configuration, double floor, Successors successors) {
            List<Map<Member, Integer>> byRole = membersOf(configuration);
            long[] displayed = new long[1 << rule.channel.bits()];
            byRole.forEach(role -> role.forEach((member, count) -> displayed[member.message()] += count));
            double[] messageChances = rule.channel.chances(displayed);
            long work = 0;
            for (int role = 0; role < ROLES; role++) {
                // Agents in different states often move alike, and then make one group.
                Map<DoubleBuffer, Integer> groups = new LinkedHashMap<>();
                for (Map.Entry<Member, Integer> present : byRole.get(role).entrySet()) {
                    groups.merge(
                            DoubleBuffer.wrap(present.getKey().moves().given(messageChances)),
                            present.getValue(),
                            Integer::sum);
                    work += 30L * present.getKey().moves().size();
                }
                work += outcomesByRole[role].compute(
                        groups.entrySet().stream()
                                .map(group -> new OutcomeChances.Group(group.getValue(), group.getKey()))
                                .toList(),
                        floor);
            }
            int perTime = size / members.length;
            return work + combine(ROLES - 1, (configuration / perTime + 1) % members.length, 1, successors);
        }

        private long combine(int role, int higherDigits, double chance, Successors successors) {
            OutcomeChances outcomes = outcomesByRole[role];
            long work = (long) outcomes.end - outcomes.low;
            for (int way = outcomes.low; way < outcomes.end; way++) {
                if (outcomes.chanceOf(way) > 0) {
                    int digits = higherDigits * ways[role].size() + way;
                    if (role == 0) {
                        successors.add(digits, chance * outcomes.chanceOf(way));
                    } else {
                        work += combine(role - 1, digits, chance * outcomes.chanceOf(way), successors);
                    }
                }
            }
            return work;
        }
    }
}
