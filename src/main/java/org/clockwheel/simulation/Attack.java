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
    private static final String CHANCE = "chance";
    private static final long CERTAIN = 1_000_000_000;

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
        NOISE("", "per-round"),
        /** From the next round on, each pulled bit is flipped with a {@linkplain Attack#chance() chance}. It has no target. */
        GARBLE("", CHANCE),
        /** From the next round on, each agent misses a round with a {@linkplain Attack#chance() chance}. It has no target. */
        SLEEP("", CHANCE),
        /** From the next round on, those struck are one neighbourhood and the others another, mixed by its chance. */
        CUT("", CHANCE),
        /** From the next round on, a pull is from anyone with a {@linkplain Attack#chance() chance}. It has no target. */
        MIX("", CHANCE);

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

        /** Whether it names some agents. */
        public boolean hasTarget() {
            return this == CUT || changesAgents();
        }

        /** Whether it strikes them at once. The others change the rounds that follow. */
        public boolean changesAgents() {
            return this != NOISE && !hasChance();
        }

        /** Whether its number is a chance, in billionths. */
        public boolean hasChance() {
            return numberKey.equals(CHANCE);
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

    /** One of the kinds with a chance from 0 to 1, which is kept to nine decimals. */
    public static Attack withChance(Kind kind, double chance) {
        long billionths = Math.round(chance * CERTAIN);
        if (billionths == 0 && chance > 0) {
            throw new BadInputException(CHANCE, "that chance is too small; use 0, or at least 0.000000001");
        }
        return new Attack(kind, "", billionths);
    }

    /** For a kind that has one, the number as a chance from 0 to 1. */
    public double chance() {
        return (double) number / CERTAIN;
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
            case GARBLE, SLEEP, CUT, MIX -> CERTAIN;
            default -> 0;
        };
        long smallest = kind == Kind.SHIFT ? -largest : 0;
        BadInputException.about(kind.numberKey, () -> Numbers.whole(Long.toString(number), smallest, largest));
    }

    String describe(Description protocol, Target target) {
        String whom = target.describe();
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
            case CHANGE_MIND ->
                "The sources " + (target.equals(Target.EVERYONE) ? "" : "among " + whom + " ") + "change their mind";
            case MAKE_BYZANTINE -> "Make " + whom + " Byzantine (" + Names.of(strategy()) + ")";
            case CURE -> "Cure " + whom;
            case CUT ->
                "Cut " + whom + " off from the rest"
                        + (number == 0 ? "" : ", with a mix of " + Words.exactPercent(chance()));
            case MIX -> number == CERTAIN ? "Heal the network" : "Set the mix to " + Words.exactPercent(chance());
            case NOISE -> number == 0 ? "Stop the noise" : "Noise of " + Words.count(number, "agent") + " a round";
            case GARBLE ->
                number == 0 ? "Stop garbling bits" : "Garble " + Words.exactPercent(chance()) + " of the pulled bits";
            case SLEEP ->
                number == 0
                        ? "Stop missing rounds"
                        : "Agents miss " + Words.exactPercent(chance()) + " of their rounds";
        };
    }
}
