package org.clockwheel.check;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.clockwheel.protocol.Source;
import org.clockwheel.text.BadInputException;
import org.jspecify.annotations.Nullable;

/** Where one state goes in a round, as a polynomial in the chances of the messages. */
final class Moves {
    /** Some messages in any order, with the summed chance of each next state over all their orders. */
    private static final class Term {
        final long[] messages;
        final Map<Integer, Double> weights = new TreeMap<>();

        /** Only counts if the messages can really be pulled together. */
        @Nullable
        BadInputException mistake;

        Term(long[] messages) {
            this.messages = messages;
        }
    }

    private final Map<LongBuffer, Term> terms = new LinkedHashMap<>();
    private final double sleepChance;
    private final int own;
    private final int states;

    /** A state's number ignores its source bit and its handed time. */
    Moves(Behaviour rule, AgentState state, List<Long> messages, Map<AgentState, Integer> numbers) {
        ToIntFunction<AgentState> numberOf =
                any -> Objects.requireNonNull(numbers.get(rule.atTime(rule.inRole(any, Source.NONE), 0)));
        sleepChance = rule.channel.sleepChance();
        own = numberOf.applyAsInt(state);
        states = numbers.size();
        rule.forEachPull(messages, pulled -> {
            long[] sorted = pulled.clone();
            Arrays.sort(sorted);
            Term term = terms.computeIfAbsent(LongBuffer.wrap(sorted), fresh -> new Term(sorted));
            try {
                if (term.mistake == null) {
                    rule.after(state, pulled)
                            .forEach((next, chance) ->
                                    term.weights.merge(numberOf.applyAsInt(next), chance, Double::sum));
                }
            } catch (BadInputException mistake) {
                term.mistake = mistake;
            }
        });
    }

    int size() {
        return terms.size();
    }

    /** The chance of each next state. One that is possible never rounds to 0. */
    double[] given(double[] messageChances) {
        double[] chances = new double[states];
        chances[own] = sleepChance;
        for (Term term : terms.values()) {
            double chance = 1 - sleepChance;
            for (long message : term.messages) {
                double factor = messageChances[(int) message];
                chance = chance == 0 || factor == 0 ? 0 : Math.max(Double.MIN_NORMAL, chance * factor);
            }
            if (chance > 0) {
                if (term.mistake != null) {
                    throw term.mistake;
                }
                for (Map.Entry<Integer, Double> weight : term.weights.entrySet()) {
                    chances[weight.getKey()] += chance * weight.getValue();
                }
            }
        }
        return chances;
    }
}
