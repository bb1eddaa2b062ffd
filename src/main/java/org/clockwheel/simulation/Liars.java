package org.clockwheel.simulation;

import static org.clockwheel.protocol.Bits.bit;
import static org.clockwheel.protocol.Bits.withBit;

import org.clockwheel.protocol.Bits;
import org.clockwheel.protocol.Protocol;

/** Replaces the Byzantine agents' messages. Their registers go on following the rule, so that they can be cured. */
final class Liars {
    private final Dice dice;
    private final int messageBits;
    private final long stubbornMessage;

    Liars(Setup setup) {
        Protocol protocol = setup.protocol();
        dice = Dice.of(setup.seed(), Dice.Purpose.LIES);
        messageBits = protocol.messageBits();
        stubbornMessage = stubbornMessage(setup);
    }

    static long stubbornMessage(Setup setup) {
        LoneAgent zealot = new LoneAgent(setup.protocol());
        new States(setup.protocol()).believe(zealot, 1 - States.rightBit(setup), true);
        return setup.protocol().display(zealot);
    }

    void lie(Population population, long round, Messages messages) {
        Dice thisRound = dice.at(round);
        long minority = -1;
        int left = population.byzantine();
        for (int agent = 0; left > 0; agent++) {
            if (!population.isHonest(agent)) {
                left--;
                Strategy strategy = population.strategy(agent).orElseThrow();
                minority =
                        minority < 0 && strategy == Strategy.ADAPTIVE ? honestMinority(population, messages) : minority;
                messages.set(
                        agent,
                        switch (strategy) {
                            case RANDOM -> Bits.low(thisRound.bits(agent), messageBits);
                            case STUBBORN -> stubbornMessage;
                            case ADAPTIVE -> minority;
                        });
            }
        }
    }

    /** In a tie, 0. */
    private long honestMinority(Population population, Messages messages) {
        long minority = 0;
        for (int index = 0; index < messageBits; index++) {
            long ones = 0;
            for (int agent = 0; agent < population.size(); agent++) {
                ones += population.isHonest(agent) ? bit(messages.get(agent), index) : 0;
            }
            minority = withBit(minority, index, 2 * ones < population.honest() ? 1 : 0);
        }
        return minority;
    }
}
