package org.clockwheel.simulation;

import java.util.List;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Numbers;
import org.clockwheel.text.Words;

/**
 * What the adversary does to each agent that it strikes.
 *
 * @param name the layer, register or strategy that the kind needs, or an empty string
 * @param number the number that the kind needs, or 0
 */
public record Attack(Kind kind, String name, long number) {
    /** The attacks, each with the keys under which a file gives its name and its number. */
    public enum Kind {
        SCRAMBLE("", ""),
        SCRAMBLE_LAYER("layer", ""),
        FLIP("", ""),
        /** Copies another agent's state. */
        COPY("", "from"),
        /** Gives all the struck agents one and the same random state. */
        RIVAL("", ""),
        SHIFT("layer", "by"),
        SET("register", "value"),
        MAKE_SOURCE("", "bit"),
        UNMAKE_SOURCE("", ""),
        /** Flips the input of the sources among the struck agents. */
        CHANGE_MIND("", ""),
        MAKE_BYZANTINE("strategy", ""),
        CURE("", ""),
        /** From the next round on, scrambles this many random agents in every round. It has no target. */
        NOISE("", "per-round");

        private final String nameKey;
        private final String numberKey;

        Kind(String nameKey, String numberKey) {
            this.nameKey = nameKey;
            this.numberKey = numberKey;
        }

        public String nameKey() {
            return nameKey;
        }

        public String numberKey() {
            return numberKey;
        }

        public boolean suits(Description protocol) {
            return switch (this) {
                case MAKE_SOURCE, UNMAKE_SOURCE, CHANGE_MIND -> protocol.goal() == Goal.DISSEMINATION;
                case SCRAMBLE_LAYER, SHIFT -> !protocol.layers().isEmpty();
                default -> true;
            };
        }
    }

    public static Attack of(Kind kind) {
        return new Attack(kind, "", 0);
    }

    /** The counter of the layer with this name. */
    static Register layerNamed(Description protocol, String name) {
        return Names.choose(
                "layer", name, protocol.layers().stream().map(Layer::register).toList(), Register::name);
    }

    Register register(Description protocol) {
        return kind == Kind.SET
                ? Names.choose("register", name, protocol.registers(), Register::name)
                : layerNamed(protocol, name);
    }

    Strategy strategy() {
        return Names.choose("strategy", name, List.of(Strategy.values()), Names::of);
    }

    void check(Setup setup) {
        Protocol protocol = setup.protocol();
        if (!kind.suits(protocol)) {
            String missing = kind.nameKey.isEmpty() ? "sources" : "layers";
            throw new BadInputException(
                    "do", setup.entry().name() + " has no " + missing + ", so " + Names.of(kind) + " has no meaning");
        }
        if (kind == Kind.MAKE_BYZANTINE) {
            BadInputException.about(kind.nameKey, this::strategy);
        } else if (!kind.nameKey.isEmpty()) {
            BadInputException.about(kind.nameKey, () -> register(protocol));
        }
        long largest = switch (kind) {
            case COPY -> setup.agents() - 1L;
            case SHIFT, SET -> register(protocol).range() - 1;
            case MAKE_SOURCE -> 1;
            case NOISE -> setup.agents();
            default -> 0;
        };
        long smallest = kind == Kind.SHIFT ? -largest : 0;
        BadInputException.about(kind.numberKey, () -> Numbers.whole(Long.toString(number), smallest, largest));
    }

    String describe(Description protocol, String whom) {
        return switch (kind) {
            case SCRAMBLE -> "Scramble " + whom;
            case SCRAMBLE_LAYER -> "Scramble " + register(protocol).symbol() + " in " + whom;
            case FLIP -> "Flip " + whom;
            case COPY -> "Copy agent " + Words.number(number) + " onto " + whom;
            case RIVAL -> "Make a rival camp of " + whom;
            case SHIFT -> "Shift " + register(protocol).symbol() + " by " + Words.number(number) + " in " + whom;
            case SET -> "Set " + register(protocol).symbol() + " to " + Words.number(number) + " in " + whom;
            case MAKE_SOURCE -> "Turn " + whom + " into sources of " + number;
            case UNMAKE_SOURCE -> "Unmake the sources among " + whom;
            case CHANGE_MIND -> "The sources change their mind";
            case MAKE_BYZANTINE -> "Make " + whom + " Byzantine (" + Names.of(strategy()) + ")";
            case CURE -> "Cure " + whom;
            case NOISE -> number == 0 ? "Stop the noise" : "Noise of " + Words.count(number, "agent") + " a round";
        };
    }
}
