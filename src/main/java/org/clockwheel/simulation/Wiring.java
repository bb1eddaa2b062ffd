package org.clockwheel.simulation;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Registers;
import org.clockwheel.simulation.internal.adversary.Liars;
import org.clockwheel.simulation.internal.adversary.Opening;
import org.clockwheel.simulation.internal.adversary.Starter;
import org.clockwheel.simulation.internal.adversary.States;
import org.clockwheel.simulation.internal.engine.Engine;
import org.clockwheel.simulation.internal.network.Channel;
import org.clockwheel.simulation.internal.network.Messages;
import org.clockwheel.simulation.internal.network.Pulls;
import org.clockwheel.simulation.internal.random.SplitMix;
import org.clockwheel.simulation.internal.state.AgentStore;

/** Turns a setup into the parts that the internal packages work with. Those know nothing of this package. */
final class Wiring {
    private final Setup setup;
    private final Protocol protocol;

    private final long rightBit;
    private final Liars liars;
    private final NavigableMap<Long, Pulls.Chance> chanceFrom = new TreeMap<>();
    private final Pulls.Chance firstChance;
    private Map.Entry<Interference, Channel> channel;

    Wiring(Setup setup) {
        this.setup = setup;
        protocol = setup.protocol();
        channel = Map.entry(Interference.of(setup), setup.channel());
        // Without a bit that the sources should spread, 1 stands in for it.
        rightBit = setup.sources().majority().orElse(1);
        liars = new Liars(protocol, 1 - rightBit, dice(Dice.Purpose.LIES));
        firstChance = chanceOf(setup.seed());
    }

    private static Pulls.Chance chanceOf(long seed) {
        return new Pulls.Chance(
                Dice.of(seed, Dice.Purpose.PULLS).numbers(),
                Dice.of(seed, Dice.Purpose.GARBLE).numbers(),
                Dice.of(seed, Dice.Purpose.SLEEP).numbers(),
                Dice.of(seed, Dice.Purpose.RULE).numbers());
    }

    /** Draws the pulls as these reseeds say, in place of any that it followed before. */
    void follow(List<Reseed> reseeds) {
        chanceFrom.clear();
        reseeds.forEach(reseed -> chanceFrom.put(reseed.round(), chanceOf(reseed.seedIn(setup))));
    }

    SplitMix dice(Dice.Purpose purpose) {
        return Dice.of(setup.seed(), purpose).numbers();
    }

    Liars liars() {
        return liars;
    }

    /** It is asked for in every round, and seldom changes. */
    private Channel channel(Interference interference) {
        Map.Entry<Interference, Channel> known = channel;
        if (!known.getKey().equals(interference)) {
            known = Map.entry(interference, interference.channelOf(setup));
            channel = known;
        }
        return known.getValue();
    }

    Messages newMessages() {
        return new Messages(setup.agents(), protocol.messageBits());
    }

    /** Has every agent display into {@code messages}, honestly or not, and gives the pulls that lead on from a round. */
    Pulls pulls(Engine engine, AgentStore agents, Interference interference, long round, Messages messages) {
        engine.display(messages);
        liars.lie(agents, round, messages);
        return pulls(interference, round, messages);
    }

    Pulls pulls(Interference interference, long round, Messages displayed) {
        Map.Entry<Long, Pulls.Chance> reseeded = chanceFrom.floorEntry(round);
        return new Pulls(channel(interference), displayed, reseeded == null ? firstChance : reseeded.getValue(), round);
    }

    Opening opening() {
        Start start = setup.get(Setup.START);
        States states = new States(protocol);
        return new Opening(
                setup.sources(),
                setup.get(Setup.BYZANTINE),
                setup.get(Setup.STRATEGY).lie(),
                start == Start.RANDOM
                        ? Optional.empty()
                        : Optional.of((self, secondHalf) -> arrange(states, self, start, secondHalf)));
    }

    private void arrange(States states, Registers self, Start start, boolean secondHalf) {
        switch (start) {
            case SYNCHRONIZED -> states.believe(self, rightBit, true);
            case WRONG -> states.believe(self, 1 - rightBit, true);
            // The uninformed must output something; the wrong bit lets the spread be seen.
            case CLEAN -> states.believe(self, 1 - rightBit, false);
            case SPLIT -> {
                states.believe(self, secondHalf ? 1 : 0, true);
                if (secondHalf) {
                    states.turnHalfWay(self);
                }
            }
            case RANDOM -> throw new IllegalArgumentException("a random start is drawn, not arranged");
        }
    }

    AgentStore populate() {
        BitSet corrupted =
                new Target.Share(setup.get(Setup.CORRUPT)).among(setup.agents(), dice(Dice.Purpose.CORRUPTION));
        return Starter.populate(
                protocol, setup.agents(), opening(), corrupted, dice(Dice.Purpose.ROLES), dice(Dice.Purpose.START));
    }
}
