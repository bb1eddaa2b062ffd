package org.clockwheel.simulation;

import java.util.function.IntToLongFunction;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Register;
import org.clockwheel.protocol.Source;
import org.clockwheel.protocol.Sources;

/** Judges a configuration: do the honest agents output one value, and is it the sources' bit? */
final class Legality {
    private Legality() {}

    static Sources honestSources(Description protocol, Population population) {
        long[] counts = new long[3];
        for (Register input : protocol.registersIn(Register.Role.INPUT)) {
            for (int agent = 0; agent < population.size(); agent++) {
                counts[(int) population.value(agent, input)] += population.isHonest(agent) ? 1 : 0;
            }
        }
        return new Sources(counts[(int) Source.of(1)], counts[(int) Source.of(0)]);
    }

    /** How many honest agents may disagree. The nudge keeps 0.29 × 100 from rounding down to 28. */
    static int allowedDissent(double tolerance, int honest) {
        return (int) (tolerance * honest + 1e-7);
    }

    static boolean holds(Population population, Sources sources, int allowedDissent) {
        if (population.honest() == 0) {
            return false;
        }
        IntToLongFunction outputs = population.outputs();
        long expected = sources.majority().orElseGet(() -> candidate(population, outputs, allowedDissent));
        int dissent = 0;
        for (int agent = 0; agent < population.size() && dissent <= allowedDissent; agent++) {
            if (population.isHonest(agent) && outputs.applyAsLong(agent) != expected) {
                dissent++;
            }
        }
        return dissent <= allowedDissent;
    }

    /** If all but d agents agree, their value is the majority among any 2d + 1: Boyer and Moore's vote finds it. */
    private static long candidate(Population population, IntToLongFunction outputs, int allowedDissent) {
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
