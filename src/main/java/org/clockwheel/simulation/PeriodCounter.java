package org.clockwheel.simulation;

import java.util.OptionalLong;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.protocol.Schedule;

/**
 * Counts the whole periods that a legal run plays on an agreed clock. A rule that only changes its output when a period
 * ends can look right for a long time merely because its broken clock never gets there.
 */
final class PeriodCounter {
    /** Enough agents for their majority to know the time, where a few may be off. */
    private static final int MOST_ASKED = 31;

    private final Population population;
    private final int needed;
    private final long roundsPerTick;
    private final long period;

    PeriodCounter(Protocol protocol, Population population) {
        this.population = population;
        needed = protocol.periodsToConfirm();
        roundsPerTick = protocol.slowdown();
        period = protocol.schedule().map(Schedule::period).orElse(0L);
    }

    /** Brings the count up to a round. */
    Stability count(Stability before, long round, boolean legal, int allowedDissent) {
        if (needed == 0) {
            return before;
        }
        Stability search = legal && before.legal() ? before : before.owing(needed, OptionalLong.empty());
        long age = round - search.periodStart().orElse(-roundsPerTick);
        // Liars keep a few clocks off for ever, so among them a majority's time has to do.
        int allowed = population.byzantine() > 0 ? (population.honest() - 1) / 2 : allowedDissent;
        if (!legal || search.periodsOwed() == 0 || age < roundsPerTick || !periodBegins(allowed)) {
            return search;
        }
        IntToLongFunction times = population.times();
        long outOfStep = IntStream.range(0, population.size())
                .filter(agent -> population.isHonest(agent) && times.applyAsLong(agent) != 0)
                .limit(allowed + 1L)
                .count();
        if (outOfStep > allowed) {
            return search;
        }
        boolean whole = search.periodStart().isPresent() && Math.abs(age - period * roundsPerTick) < roundsPerTick;
        return search.owing(whole ? search.periodsOwed() - 1 : needed, OptionalLong.of(round));
    }

    private boolean periodBegins(int allowed) {
        return Legality.candidate(population, population.times(), Math.min(allowed, MOST_ASKED / 2)) == 0;
    }
}
