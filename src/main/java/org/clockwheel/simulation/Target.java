package org.clockwheel.simulation;

import java.util.BitSet;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.internal.random.SplitMix;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Numbers;
import org.clockwheel.text.Words;

/** Which agents a fault strikes. */
public sealed interface Target {
    Target EVERYONE = new Share(1);

    BitSet select(Population population, Description protocol, Dice dice);

    void check(Setup setup);

    String describe();

    /** These very agents. */
    record Listed(AgentSet agents) implements Target {
        @Override
        public BitSet select(Population population, Description protocol, Dice dice) {
            return agents.toBits();
        }

        @Override
        public void check(Setup setup) {
            if (agents.last() >= setup.agents()) {
                throw new BadInputException(
                        "agents",
                        "there is no agent " + Words.number(agents.last()) + "; they are numbered from 0 to "
                                + Words.number(setup.agents() - 1L));
            }
        }

        @Override
        public String describe() {
            return agents.size() == 1 ? "agent " + Words.number(agents.last()) : Words.count(agents.size(), "agent");
        }
    }

    /** A random share of the agents, rounded, and at least one unless the share is 0. */
    record Share(double share) implements Target {
        @Override
        public BitSet select(Population population, Description protocol, Dice dice) {
            return among(population.size(), dice.numbers());
        }

        BitSet among(int agents, SplitMix dice) {
            return dice.subset(sizeAmong(agents), agents);
        }

        int sizeAmong(int agents) {
            return (int) Math.max(Math.round(share * agents), share > 0 ? 1 : 0);
        }

        @Override
        public void check(Setup setup) {
            if (!(share >= 0 && share <= 1)) {
                throw new BadInputException("share", share + " is not a share; use 0 to 1");
            }
        }

        @Override
        public String describe() {
            return share == 1 ? "all agents" : Words.percent(share) + " of the agents";
        }
    }

    /** So many random agents. */
    record Count(long count) implements Target {
        @Override
        public BitSet select(Population population, Description protocol, Dice dice) {
            return dice.numbers().subset((int) count, population.size());
        }

        @Override
        public void check(Setup setup) {
            BadInputException.about("count", () -> Numbers.whole(Long.toString(count), 0, setup.agents()));
        }

        @Override
        public String describe() {
            return Words.count(count, "random agent");
        }
    }

    /** A sector of the wheel: the agents whose layer holds one of {@code width} values, starting at {@code first}. */
    record Sector(String layer, long first, long width) implements Target {
        @Override
        public BitSet select(Population population, Description protocol, Dice dice) {
            Register counter = Attack.layerNamed(protocol, layer);
            BitSet chosen = new BitSet();
            for (int agent = 0; agent < population.size(); agent++) {
                if (Math.floorMod(population.value(agent, counter) - first, counter.range()) < width) {
                    chosen.set(agent);
                }
            }
            return chosen;
        }

        @Override
        public void check(Setup setup) {
            long range = BadInputException.about("layer", () -> Attack.layerNamed(setup.protocol(), layer))
                    .range();
            BadInputException.about("holding", () -> Numbers.whole(Long.toString(first), 0, range - 1));
            BadInputException.about("width", () -> Numbers.whole(Long.toString(width), 1, range));
        }

        @Override
        public String describe() {
            return "the agents at " + Words.number(first)
                    + (width == 1 ? "" : " and the next " + Words.number(width - 1));
        }
    }
}
