package org.clockwheel.simulation;

import java.util.Comparator;
import java.util.List;
import org.clockwheel.protocol.Lists;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;

/**
 * Everything that decides a run: a setup with its seed, and faults in the order in which they strike.
 *
 * @param reseeds where it turns into another future; most runs never do
 */
public record Run(Setup setup, List<Fault> faults, List<Reseed> reseeds) {
    public static final int MOST_FAULTS = 20_000;
    public static final long LAST_ROUND = 1_000_000_000_000L;

    /** Sorts both lists by round, keeping the order of those that share one. */
    public Run {
        if (faults.size() > MOST_FAULTS) {
            throw new BadInputException(
                    "a run holds at most " + Words.count(MOST_FAULTS, "fault") + "; undo some, or restart");
        }
        faults = faults.stream().sorted(Comparator.comparingLong(Fault::round)).toList();
        reseeds =
                reseeds.stream().sorted(Comparator.comparingLong(Reseed::round)).toList();
    }

    public Run(Setup setup, List<Fault> faults) {
        this(setup, faults, List.of());
    }

    /** The same pulls with other faults. */
    public Run withFaults(List<Fault> newFaults) {
        return new Run(setup, newFaults, reseeds);
    }

    /** Without the reseeds of this round and later ones, which is the same run up to and including that round. */
    public Run withoutReseedsFrom(long round) {
        return new Run(
                setup,
                faults,
                reseeds.stream().filter(reseed -> reseed.round() < round).toList());
    }

    /** The same run up to the reseed's round, and from there that future, with the same later faults. */
    public Run turning(Reseed reseed) {
        return new Run(setup, faults, Lists.join(withoutReseedsFrom(reseed.round()).reseeds, List.of(reseed)));
    }

    public static Run of(Setup setup) {
        return new Run(setup, List.of());
    }

    /** The round of the last fault, or 0. */
    public long lastFaultRound() {
        return faults.isEmpty() ? 0 : faults.get(faults.size() - 1).round();
    }

    /** How long to wait for stabilization when the user has not said: several times what any proved rule needs. */
    public long defaultRoundLimit() {
        long lap = setup.isFramed()
                ? setup.protocol().relay().orElseThrow().counter().range()
                : 1;
        return lastFaultRound() + Math.max(100_000 * lap, 60 * setup.protocol().cycle());
    }
}
