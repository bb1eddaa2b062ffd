package org.clockwheel.simulation;

import java.util.function.IntToLongFunction;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Source;
import org.clockwheel.protocol.Sources;

/** Judges a configuration: do the honest agents output one value, and is it the sources' bit? */
final class Legality {
    private final Population population;
    private long judgedVersion = -1;
    private boolean verdict;
    /** Whoever disagreed last is likely to disagree again, so the search for dissent starts there. */
    private int suspect;

    Legality(Population population) {
        this.population = population;
    }

    static Sources honestSources(Description protocol, Population population) {
        long[] counts = new long[3];
        for (Register input : protocol.registersIn(Register.Role.INPUT)) {
            for (int agent = 0; agent < population.size(); agent++) {
                long source = population.value(agent, input);
                if (source != Source.NONE && population.isHonest(agent)) {
                    counts[(int) source]++;
                }
            }
        }
        return new Sources(counts[(int) Source.of(1)], counts[(int) Source.of(0)]);
    }

    /** How many honest agents may disagree. The nudge keeps 0.29 × 100 from rounding down to 28. */
    static long allowedDissent(double tolerance, long honest) {
        return (long) (tolerance * honest + 1e-7);
    }

    boolean holds(Sources sources, int allowedDissent) {
        if (judgedVersion != population.changes().ofOutputs()) {
            judgedVersion = population.changes().ofOutputs();
            verdict = population.honest() > 0 && dissentIsWithin(sources, allowedDissent);
        }
        return verdict;
    }

    private boolean dissentIsWithin(Sources sources, int allowed) {
        IntToLongFunction outputs = population.outputs();
        long expected = sources.majority().orElseGet(() -> candidate(population, outputs, allowed));
        int dissent = 0;
        int agent = suspect;
        for (int asked = 0; asked < population.size() && dissent <= allowed; asked++) {
            if (population.isHonest(agent) && outputs.applyAsLong(agent) != expected) {
                suspect = dissent++ == 0 ? agent : suspect;
            }
            agent = agent + 1 == population.size() ? 0 : agent + 1;
        }
        return dissent <= allowed;
    }

    /** If all but d agents agree, their value is the majority among any 2d + 1: Boyer and Moore's vote finds it. */
    static long candidate(Population population, IntToLongFunction outputs, int allowedDissent) {
        long candidate = 0;
        int lead = 0;
        int toAsk = 2 * allowedDissent + 1;
        for (int agent = 0; agent < population.size() && toAsk > 0; agent++) {
            if (population.isHonest(agent)) {
                long output = outputs.applyAsLong(agent);
                candidate = lead == 0 ? output : candidate;
                lead += output == candidate ? 1 : -1;
                toAsk--;
            }
        }
        return candidate;
    }
}
