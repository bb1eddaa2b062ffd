package org.clockwheel.simulation.live;

import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.clockwheel.simulation.Exchange;
import org.clockwheel.simulation.Inspection;
import org.clockwheel.simulation.Simulation;

/**
 * One agent of a class that is small enough to check by hand.
 *
 * @param displayed its message in the coming round
 * @param pulls what it pulls in the coming round
 */
public record Pupil(long output, long displayed, List<Inspection.Pull> pulls) {
    /** The largest population that is drawn as a class. */
    public static final int LARGEST_CLASS = 40;

    static List<Pupil> allOf(Simulation simulation) {
        if (simulation.population().size() > LARGEST_CLASS) {
            return List.of();
        }
        Exchange exchange = simulation.nextExchange();
        IntToLongFunction outputs = simulation.population().outputs();
        return IntStream.range(0, simulation.population().size())
                .mapToObj(agent ->
                        new Pupil(outputs.applyAsLong(agent), exchange.displayed(agent), exchange.pullsOf(agent)))
                .toList();
    }
}
