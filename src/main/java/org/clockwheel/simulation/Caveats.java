package org.clockwheel.simulation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Independence;
import org.clockwheel.protocol.Lists;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Sources;
import org.clockwheel.simulation.Caveat.Cause;
import org.clockwheel.text.Words;

/** The ways in which a run is outside the paper's guarantee. It goes ahead all the same. */
public final class Caveats {
    private Caveats() {}

    /** Each is a clause that can follow "It may not settle: ". */
    public static List<String> of(Simulation simulation) {
        Population population = simulation.population();
        List<Caveat> caveats = new ArrayList<>();
        if (!simulation.setup().protocol().registersIn(Register.Role.HANDED).stream()
                .allMatch(population.store()::isUniform)) {
            caveats.add(Cause.HANDED_CLOCK_OUT_OF_STEP.saying(
                    "the handed clock is out of step, and nothing in this protocol repairs it"));
        }
        if (simulation.noise() > 0) {
            caveats.add(Cause.NOISE.saying(
                    "noise scrambles " + Words.count(simulation.noise(), "agent") + " in every round"));
        }
        interference(simulation.interference()).ifPresent(caveats::add);
        if (simulation.clockStumbled()) {
            caveats.add(Cause.CLOCK_STUMBLES.saying("the clocks agree, but do not go up by one in each round"));
        }
        boolean disturbed = simulation.stability().lastFault().isPresent();
        caveats.addAll(of(simulation.setup(), simulation.sources(), population.byzantine(), disturbed));
        return caveats.stream().map(Caveat::clause).toList();
    }

    /** The caveats of a run that has not begun. */
    public static List<String> of(Setup setup) {
        return atStart(setup).stream().map(Caveat::clause).toList();
    }

    /** The first caveat of each kind among the setups of some items, with the item that has it. */
    public static <T> Map<String, T> firstOfEachKind(List<T> items, Function<T, Setup> setupOf) {
        Map<String, T> firsts = new LinkedHashMap<>();
        Set<Caveat.Kind> kinds = new HashSet<>();
        for (T item : items) {
            for (Caveat caveat : atStart(setupOf.apply(item))) {
                if (kinds.add(caveat.kind())) {
                    firsts.put(caveat.clause(), item);
                }
            }
        }
        return firsts;
    }

    private static List<Caveat> atStart(Setup setup) {
        return Lists.join(
                interference(Interference.of(setup)).stream().toList(),
                of(setup, setup.sources(), setup.get(Setup.BYZANTINE), false));
    }

    private static Optional<Caveat> interference(Interference interference) {
        Caveat.Kind kind = new Caveat.Interfered(
                Caveat.Chance.of(interference.garbleChance()),
                Caveat.Chance.of(interference.sleepChance()),
                interference.network().isUniform());
        return interference.describe().map(what -> new Caveat(kind, what + ", and the paper promises nothing here"));
    }

    private static List<Caveat> of(Setup setup, Sources sources, long byzantine, boolean disturbed) {
        Protocol protocol = setup.protocol();
        List<Caveat> caveats = new ArrayList<>();
        boolean compiled = setup.get(Setup.EMUL) > 0 || setup.isFramed();
        if ((compiled || setup.get(Setup.MODEL) == Model.BIT) && !protocol.bitwiseIndependent()) {
            boolean known = protocol.independence().answer() == Independence.Answer.NO;
            caveats.add(new Caveat(
                    new Caveat.MixedBits(known, compiled),
                    (known
                                    ? "this rule lacks bitwise independence"
                                    : "it is unknown whether this rule is bitwise independent")
                            + ", and the " + (compiled ? "compiler" : "BIT model")
                            + " takes each bit from a different agent"));
        }
        if (setup.isFramed() && !protocol.registersIn(Register.Role.HANDED).isEmpty()) {
            caveats.add(
                    Cause.FRAME_BESIDE_HANDED_CLOCK.saying(
                            "the handed clock may tick within a frame, so that every message is sent at one time and read at the next"));
        }
        if (byzantine > 0) {
            LiarLimits.caveat(setup, sources, byzantine).ifPresent(caveats::add);
        }
        if (protocol.goal() == Goal.DISSEMINATION) {
            aboutSources(protocol, sources).ifPresent(caveats::add);
        }
        Start start = setup.get(Setup.START);
        boolean pristine =
                !disturbed && setup.get(Setup.CORRUPT) == 0 && (start == Start.CLEAN || start == Start.SYNCHRONIZED);
        if (setup.entry().standing() == Entry.Standing.NOT_SELF_STABILIZING && !pristine) {
            caveats.add(Cause.NOT_SELF_STABILIZING.saying(
                    "this rule is not self-stabilizing, so a misinformed agent stays so"));
        }
        return caveats;
    }

    private static Optional<Caveat> aboutSources(Protocol protocol, Sources sources) {
        if (sources.majority().isPresent()) {
            return protocol.caveat(sources).map(Caveat.OfRule::saying);
        }
        String result = ", so no bit is right and only agreement is judged";
        return Optional.of(
                sources.total() == 0
                        ? Cause.NO_SOURCE.saying("there is no source" + result)
                        : Cause.TIED_SOURCES.saying("the sources are tied" + result));
    }
}
