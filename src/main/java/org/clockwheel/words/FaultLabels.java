package org.clockwheel.words;

import java.util.List;
import java.util.stream.Collectors;
import org.clockwheel.protocol.Register;
import org.clockwheel.simulation.Attack;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.story.Faults;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;

/** What the latest faults are called, on the cascade and in a sentence. */
public final class FaultLabels {
    /** A mark has room for so many kinds of fault. */
    private static final int MOST_KINDS = 2;

    private FaultLabels() {}

    /** Such as "3 scrambled", for the faults of one round. */
    public static String of(List<Faults.Blow> blows, Setup setup) {
        String named = blows.stream()
                .skip(Math.max(0, blows.size() - MOST_KINDS))
                .map(blow -> of(blow, setup))
                .collect(Collectors.joining(", "));
        return blows.size() > MOST_KINDS ? "…, " + named : named;
    }

    private static String of(Faults.Blow blow, Setup setup) {
        Attack attack = blow.attack();
        String whom = blow.agents() == setup.agents()
                ? "all"
                : blow.share().isPresent() ? Words.percent(blow.share().getAsDouble()) : Words.number(blow.agents());
        String inWhom = " in "
                + (blow.agents() == setup.agents() || blow.share().isPresent()
                        ? whom
                        : Words.count(blow.agents(), "agent"));
        String among = blow.agents() == setup.agents() ? "" : " among " + whom;
        return switch (attack.kind()) {
            case SCRAMBLE -> whom + " scrambled";
            case FLIP -> whom + " flipped";
            case SCRAMBLE_LAYER -> register(attack, setup) + " scrambled" + inWhom;
            case SHIFT -> register(attack, setup) + " shifted" + inWhom;
            case SET -> register(attack, setup) + " set" + inWhom;
            case COPY, RIVAL -> whom + " made alike";
            case MAKE_SOURCE -> whom + (blow.agents() == 1 ? " made a source" : " made sources");
            case MAKE_BYZANTINE -> whom + (blow.agents() == 1 ? " made a liar" : " made liars");
            case UNMAKE_SOURCE -> "sources" + among + " removed";
            case CHANGE_MIND -> "sources" + among + " switch";
            case CURE -> "liars" + among + " cured";
            case CUT -> "network cut";
            case MIX -> attack.chance() == 1 ? "healed" : "mix " + Words.exactPercent(attack.chance());
            case NOISE, GARBLE, SLEEP -> attack.number() == 0 ? "attack ends" : "attack begins";
        };
    }

    private static String register(Attack attack, Setup setup) {
        Register register =
                Names.choose("register", attack.name(), setup.protocol().registers(), Register::name);
        return register.role() == Register.Role.HANDED ? "clock" : register.symbol();
    }

    /** What a sentence calls the latest fault. A change among the sources, or the end of an attack, harms nobody. */
    static String latestEvent(Snapshot snapshot) {
        return Faults.latest(snapshot)
                .map(Fault::attack)
                .map(attack -> switch (attack.kind()) {
                    case CHANGE_MIND -> "the switch";
                    case MAKE_SOURCE, UNMAKE_SOURCE -> "the change";
                    case CURE -> "the cure";
                    case CUT -> "the cut";
                    case MIX -> attack.chance() == 1 ? "the healing" : "the mixing";
                    case NOISE, GARBLE, SLEEP -> "the attack";
                    default -> "the fault";
                })
                .orElse("the start");
    }
}
