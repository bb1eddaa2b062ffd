package org.clockwheel.simulation;

import java.util.Optional;
import org.clockwheel.simulation.internal.network.Channel;
import org.clockwheel.text.Words;

/**
 * The two disturbances that the paper's model does not have.
 *
 * @param garbleChance the chance that a pulled bit arrives flipped
 * @param sleepChance the chance that an agent misses a round
 */
public record Interference(double garbleChance, double sleepChance) {
    public static final Interference NONE = new Interference(0, 0);

    /** What a run starts with. */
    public static Interference of(Setup setup) {
        return new Interference(setup.get(Setup.GARBLE), setup.get(Setup.SLEEP));
    }

    /** What is in force in the round that follows this one. */
    static Interference at(Run run, long round) {
        Interference now = of(run.setup());
        for (Fault fault : run.faults()) {
            now = fault.round() <= round ? now.after(fault.attack()) : now;
        }
        return now;
    }

    Interference after(Attack attack) {
        return switch (attack.kind()) {
            case GARBLE -> new Interference(attack.chance(), sleepChance);
            case SLEEP -> new Interference(garbleChance, attack.chance());
            default -> this;
        };
    }

    Channel channelOf(Setup setup) {
        return new Channel(
                setup.protocol().pulls(),
                setup.protocol().messageBits(),
                setup.get(Setup.MODEL) == Model.BIT,
                garbleChance,
                sleepChance);
    }

    /** Such as "2 % of the pulled bits are garbled"; empty if there is none. */
    public Optional<String> describe() {
        String garbled = Words.exactPercent(garbleChance) + " of the pulled bits are garbled";
        String missed = "agents miss " + Words.exactPercent(sleepChance) + " of their rounds";
        if (garbleChance > 0) {
            return Optional.of(sleepChance > 0 ? garbled + " and " + missed : garbled);
        }
        return sleepChance > 0 ? Optional.of(missed) : Optional.empty();
    }
}
