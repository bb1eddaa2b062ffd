package org.clockwheel.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Independence;
import org.clockwheel.protocol.Lists;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Sources;
import org.clockwheel.text.Words;

/** The ways in which a run is outside the paper's guarantee. It goes ahead all the same. */
public final class Caveats {
    private Caveats() {}

    /** Each is a clause that can follow "It may not settle: ". */
    public static List<String> of(Simulation simulation) {
        Population population = simulation.population();

        List<String> caveats = new ArrayList<>();
        if (!simulation.setup().protocol().registersIn(Register.Role.HANDED).stream()
                .allMatch(population.store()::isUniform)) {
            caveats.add("the handed clock is out of step, and nothing in this protocol repairs it");
        }
        if (simulation.noise() > 0) {
            caveats.add("noise scrambles " + Words.count(simulation.noise(), "agent") + " in every round");
        }
        interference(simulation.interference()).ifPresent(caveats::add);
        if (simulation.clockStumbled()) {
            caveats.add("the clocks agree, but do not go up by one in each round");
        }
        boolean disturbed = simulation.stability().lastFault().isPresent();
        caveats.addAll(of(simulation.setup(), simulation.sources(), population.byzantine(), disturbed));
        return List.copyOf(caveats);
    }

    /** The caveats of a run that has not begun. */
    public static List<String> of(Setup setup) {
        return Lists.join(
                interference(Interference.of(setup)).stream().toList(),
                of(setup, setup.sources(), setup.get(Setup.BYZANTINE), false));
    }

    private static Optional<String> interference(Interference interference) {
        return interference.describe().map(what -> what + ", and the paper promises nothing here");
    }

    private static List<String> of(Setup setup, Sources sources, long byzantine, boolean disturbed) {
        Protocol protocol = setup.protocol();
        List<String> caveats = new ArrayList<>();
        boolean compiled = setup.get(Setup.EMUL) > 0;
        if ((compiled || setup.get(Setup.MODEL) == Model.BIT) && !protocol.bitwiseIndependent()) {
            caveats.add((protocol.independence().answer() == Independence.Answer.NO
                            ? "this rule lacks bitwise independence"
                            : "it is unknown whether this rule is bitwise independent")
                    + ", and the " + (compiled ? "compiler" : "BIT model") + " takes each bit from a different agent");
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
            caveats.add("this rule is not self-stabilizing, so a misinformed agent stays so");
        }
        return caveats;
    }

    private static Optional<String> aboutSources(Protocol protocol, Sources sources) {
        if (sources.majority().isPresent()) {
            return protocol.caveat(sources);
        }
        String cause = sources.total() == 0 ? "there is no source" : "the sources are tied";
        return Optional.of(cause + ", so no bit is right and only agreement is judged");
    }
}
