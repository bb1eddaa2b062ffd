package org.clockwheel.simulation.live;

import java.util.List;
import org.clockwheel.protocol.Sources;
import org.clockwheel.simulation.Caveats;
import org.clockwheel.simulation.Interference;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.Stability;

/** Where a run stands with respect to its goal, and what it is up against. */
public record Verdict(
        Stability stability,
        Sources sources,
        int byzantine,
        int noise,
        List<String> caveats,
        Interference interference) {
    /** @deprecated give the interference too */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public Verdict(Stability stability, Sources sources, int byzantine, int noise, List<String> caveats) {
        this(stability, sources, byzantine, noise, caveats, Interference.NONE);
    }

    static Verdict of(Simulation simulation) {
        return new Verdict(
                simulation.stability(),
                simulation.sources(),
                simulation.population().byzantine(),
                simulation.noise(),
                Caveats.of(simulation),
                simulation.interference());
    }
}
