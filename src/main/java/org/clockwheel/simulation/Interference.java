package org.clockwheel.simulation;

import java.util.Optional;
import java.util.stream.Stream;
import org.clockwheel.protocol.Settings;
import org.clockwheel.simulation.internal.network.Channel;
import org.clockwheel.simulation.internal.network.Network;
import org.clockwheel.text.Words;

/**
 * The disturbances that the paper's model does not have.
 *
 * @param garbleChance the chance that a pulled bit arrives flipped
 * @param sleepChance the chance that an agent misses a round
 * @param network whom each agent pulls; internal
 */
public record Interference(double garbleChance, double sleepChance, Network network) {
    public static final Interference NONE = new Interference(0, 0);

    public Interference(double garbleChance, double sleepChance) {
        this(garbleChance, sleepChance, Network.COMPLETE);
    }

    /** What a run starts with. */
    public static Interference of(Setup setup) {
        return new Interference(
                setup.get(Setup.GARBLE),
                setup.get(Setup.SLEEP),
                Network.of(setup.get(Setup.NETWORK), setup.get(Settings.AGENTS), setup.get(Setup.MIX)));
    }

    /** Whether some agents may be misled, which is then not the rule's own doing. */
    boolean misleads() {
        return garbleChance > 0 || sleepChance > 0;
    }

    Interference on(Network next) {
        return new Interference(garbleChance, sleepChance, next);
    }

    Interference after(Attack attack) {
        return switch (attack.kind()) {
            case GARBLE -> new Interference(attack.chance(), sleepChance, network);
            case SLEEP -> new Interference(garbleChance, attack.chance(), network);
            case MIX -> on(network.mixed(attack.chance()));
            default -> this;
        };
    }

    Channel channelOf(Setup setup) {
        return new Channel(
                setup.protocol().pulls(),
                setup.protocol().messageBits(),
                setup.get(Setup.MODEL) == Model.BIT,
                garbleChance,
                sleepChance,
                network);
    }

    /** Such as "2 % of the pulled bits are garbled"; empty if there is none. */
    public Optional<String> describe() {
        String garbled = Words.exactPercent(garbleChance) + " of the pulled bits are garbled";
        String missed = "agents miss " + Words.exactPercent(sleepChance) + " of their rounds";
        return Stream.of(
                        Optional.of(garbled).filter(any -> garbleChance > 0),
                        Optional.of(missed).filter(any -> sleepChance > 0),
                        network.describe())
                .flatMap(Optional::stream)
                .reduce((first, next) -> first + " and " + next);
    }
}
