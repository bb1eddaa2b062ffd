package org.clockwheel.simulation;

import java.util.Optional;
import java.util.stream.Stream;
import org.clockwheel.protocol.Description;
import org.clockwheel.protocol.Goal;
import org.clockwheel.protocol.Layer;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Settings;
import org.clockwheel.protocol.Sources;
import org.clockwheel.simulation.Caveat.Cause;
import org.clockwheel.simulation.internal.measure.Legality;
import org.clockwheel.text.Words;

/**
 * How many Byzantine agents a setup stands. An agent that pulls two liars at once is knocked off, which happens to a
 * share (f/n)² in each round. Syn-Simple repairs it in the next round. In a compiled clock the slip carries into the
 * slower counters, which vote rarely, so the damage piles up. The constants are fitted to the runs in docs/model.md.
 */
final class LiarLimits {
    private static final double PILE_UP = 3.2;
    private static final double PILE_UP_POWER = 0.7;

    /** A rule beside a clock still spreads its bit while less than this share of the clocks is off. */
    private static final double BROKEN_CLOCK = 0.3;

    private LiarLimits() {}

    static Optional<Caveat> caveat(Setup setup, Sources sources, long byzantine) {
        long agents = setup.get(Settings.AGENTS);
        Protocol protocol = setup.protocol();
        String liars = Words.count(byzantine, "Byzantine agent");
        if (byzantine == agents) {
            return Optional.of(Cause.ONLY_LIARS.saying("every agent is Byzantine, so there is no one to agree"));
        }
        if (liveLayers(protocol).anyMatch(layer -> protocol.unguarded().contains(layer.register()))) {
            return Optional.of(Cause.UNGUARDED_COUNTER.saying(
                    "the min variant believes any single 0, so one Byzantine agent can break the clock; use majority"));
        }
        if ((double) byzantine * byzantine >= agents) {
            return Optional.of(Cause.LIARS_BEAT_A_VOTE.saying(
                    "it has " + liars + ", and even a plain majority vote needs fewer than √n ≈ "
                            + Math.round(Math.sqrt((double) agents))));
        }
        if (sources.majority().isPresent() && byzantine >= sources.margin()) {
            return Optional.of(Cause.LIARS_OUTWEIGH_SOURCES.saying(
                    liars + " can outweigh the sources' margin of " + Words.number(sources.margin())));
        }
        double knockedOff = (double) byzantine * byzantine / agents;
        if (knockedOff * 2 * protocol.cycle() < 1) {
            return Optional.empty();
        }
        long allowed = Legality.allowedDissent(setup.get(Setup.TOLERANCE), agents - byzantine);
        double offShare = clocksOff(protocol, (double) byzantine / agents);
        boolean isClock = protocol.goal() == Goal.CLOCK;
        if (offShare > BROKEN_CLOCK || (isClock && offShare > 0.01 && offShare * agents > allowed)) {
            return Optional.of(clocksKeptOff(liars, offShare));
        }
        return allowed <= Math.max(knockedOff, isClock ? offShare * agents : 0)
                ? Optional.of(Cause.LIARS_EXCEED_TOLERANCE.saying(
                        liars + " will keep knocking a few honest ones off; raise the tolerance"))
                : Optional.empty();
    }

    private static Caveat clocksKeptOff(String liars, double offShare) {
        String advice = " of the honest clocks off, since slow counters heal slowly; use fewer";
        if (offShare > 0.5) {
            return Cause.LIARS_KEEP_MOST_CLOCKS_OFF.saying(liars + " can keep most" + advice);
        }
        String clause = liars + " can keep up to about " + Words.percent(offShare) + advice;
        return offShare > BROKEN_CLOCK
                ? Cause.LIARS_BREAK_THE_CLOCK.saying(clause)
                : Cause.LIARS_KEEP_SOME_CLOCKS_OFF.saying(clause + ", or raise the tolerance");
    }

    /** The share of honest clocks that is off at the worst moments, or 0 if every counter votes in every round. */
    static double clocksOff(Description protocol, double liarShare) {
        long slowest =
                liveLayers(protocol).mapToLong(Layer::roundsPerStep).max().orElse(1);
        return slowest == 1 ? 0 : PILE_UP * Math.pow((double) slowest, PILE_UP_POWER) * liarShare * liarShare;
    }

    private static Stream<Layer> liveLayers(Description protocol) {
        return protocol.layers().stream().filter(layer -> layer.reachesOutput() && !layer.handed());
    }
}
