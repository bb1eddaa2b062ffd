package org.clockwheel.simulation.internal.census;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.simulation.internal.network.Channel;
import org.clockwheel.simulation.internal.state.PackedAgent;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;

/** Where one round can take an agent, found by running its rule on every combination of messages and random numbers. */
public final class Transitions {
    /** The most ways in which the rule's random numbers may fall in one update. */
    private static final int MOST_RANDOM_CASES = 4096;

    private final Protocol protocol;
    private final Channel channel;

    public Transitions(Protocol protocol, Channel channel) {
        this.protocol = protocol;
        this.channel = channel;
    }

    /** The chance of each next state, given that of each message in one pull. It leaves a handed clock as it is. */
    public SortedMap<Long, Double> from(long state, double[] messageChances) {
        SortedMap<Long, Double> outcomes = new TreeMap<>();
        if (channel.sleepChance() > 0) {
            outcomes.put(state, channel.sleepChance());
        }
        if (channel.sleepChance() < 1) {
            pull(state, new long[channel.pulls()], 0, 1 - channel.sleepChance(), messageChances, outcomes);
        }
        return outcomes;
    }

    private void pull(
            long state, long[] pulled, int filled, double chance, double[] chances, Map<Long, Double> outcomes) {
        if (filled == pulled.length) {
            update(state, pulled, chance, outcomes);
            return;
        }
        for (int message = 0; message < chances.length; message++) {
            if (chances[message] > 0) {
                pulled[filled] = message;
                pull(state, pulled, filled + 1, chance * chances[message], chances, outcomes);
            }
        }
    }

    /** Adds the states that these messages can lead to, each with its share of the {@code chance}. */
    public void update(long state, long[] pulled, double chance, Map<Long, Double> outcomes) {
        List<Long> script = new ArrayList<>();
        int cases = 0;
        do {
            if (++cases > MOST_RANDOM_CASES) {
                throw new BadInputException(
                        "the rule's random numbers can fall in more than " + Words.count(MOST_RANDOM_CASES, "way")
                                + " in one round, which is too many to list; use the agents engine");
            }
            ScriptedAgent self = new ScriptedAgent(state, script);
            protocol.update(self, pulled.clone());
            outcomes.merge(self.state(), chance * self.chance, Double::sum);
            self.advanceScript();
        } while (!script.isEmpty());
    }

    /** An agent whose random numbers follow a script, and are 0 past its end. */
    private static final class ScriptedAgent extends PackedAgent {
        private final List<Long> script;
        private final List<Long> bounds = new ArrayList<>();
        private double chance = 1;

        ScriptedAgent(long state, List<Long> script) {
            super(state);
            this.script = script;
        }

        @Override
        public long random(long bound) {
            if (bounds.size() == script.size()) {
                script.add(0L);
            }
            bounds.add(bound);
            chance /= bound;
            return script.get(bounds.size() - 1);
        }

        /** Counts the script up like an odometer. It ends empty. */
        void advanceScript() {
            for (int last = script.size() - 1; last >= 0; last--) {
                long next = script.remove(last) + 1;
                if (next < bounds.get(last)) {
                    script.add(next);
                    return;
                }
            }
        }
    }
}
