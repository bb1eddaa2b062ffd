package org.clockwheel.words;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockwheel.simulation.internal.futures.Future;
import org.clockwheel.simulation.internal.futures.Futures;
import org.clockwheel.simulation.internal.futures.Question;
import org.clockwheel.text.Words;

/** What is said of a run's futures, in the picture and on the command line. */
public final class FutureWords {
    public static final String QUESTION = "Was that luck?";

    /** A line has room for so many winners. */
    private static final int MOST_WINNERS = 3;

    private FutureWords() {}

    /** Where this run stands among them. */
    public static String verdict(Futures futures) {
        if (futures.own().isEmpty()) {
            return "This run is not known to its end yet.";
        }
        Future own = futures.own().get();
        String run = "This run " + outcome(futures, own) + ".";
        if (futures.finished().isEmpty() || !own.stabilized()) {
            return run;
        }
        if (futures.fasterThan(own) + futures.slowerThan(own) == 0) {
            return run + " Of " + Words.count(futures.finished().size(), "future") + ", none is faster or slower.";
        }
        return run + " Of " + Words.count(futures.finished().size(), "future") + ", "
                + Words.number(futures.fasterThan(own)) + (futures.fasterThan(own) == 1 ? " is" : " are")
                + " faster and " + Words.number(futures.slowerThan(own)) + " slower.";
    }

    private static String outcome(Futures futures, Future future) {
        return future.stabilized()
                ? "takes " + Words.count(futures.roundsOf(future).orElseThrow(), "round")
                : "does not stabilize by round "
                        + Words.number(futures.question().limit());
    }

    /** How many did not stabilize, and how long the others took. */
    public static String spread(Futures futures) {
        int all = futures.finished().size();
        if (all == 0) {
            return "";
        }
        String median = futures.roundsOf(futures.median().orElseThrow()).stream()
                .mapToObj(rounds -> " The median is " + Words.count(rounds, "round"))
                .collect(Collectors.joining());
        if (futures.unstabilized() == 0) {
            return "All stabilize." + median + ", the slowest "
                    + Words.number(
                            futures.roundsOf(futures.slowest().orElseThrow()).orElseThrow()) + ".";
        }
        if (futures.unstabilized() == all && all > 1) {
            return "None of " + Words.count(all, "future") + " stabilizes by round "
                    + Words.number(futures.question().limit()) + ".";
        }
        return Words.number(futures.unstabilized())
                + (futures.unstabilized() == 1 ? " does" : " do") + " not stabilize by round "
                + Words.number(futures.question().limit()) + "." + (median.isEmpty() ? "" : median + ".");
    }

    /** Such as "1 wins 53 times". */
    public static String wins(long value, int times) {
        return value + (times == 0 ? " never wins" : " wins " + (times == 1 ? "once" : Words.count(times, "time")));
    }

    /** The commonest winners of a consensus, or all of them, and nothing for another goal. */
    public static List<String> winners(Futures futures, boolean all) {
        List<Map.Entry<Long, Integer>> ranked = futures.wins().entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .toList();
        int named = all ? ranked.size() : MOST_WINNERS;
        int rest = ranked.stream().skip(named).mapToInt(Map.Entry::getValue).sum();
        return Stream.concat(
                        ranked.stream().limit(named).map(won -> wins(won.getKey(), won.getValue())),
                        rest == 0 ? Stream.empty() : Stream.of("others " + Words.count(rest, "time")))
                .toList();
    }

    /** The one that is pointed at. */
    public static String of(Futures futures, Future future) {
        return "Future " + future.number() + " " + outcome(futures, future)
                + (future.winner().isPresent() ? ", and " + future.winner().getAsLong() + " wins" : "")
                + ". Click to watch it.";
    }

    /** What the curves measure. */
    public static String measure(Question question) {
        if (question.followsOnes()) {
            return "Agents that hold 1";
        }
        return question.run().setup().sources().majority().isPresent() ? "Agents that are right" : "Agents that agree";
    }

    /** The title of an axis whose 0 is this round. */
    public static String axis(long zero) {
        return zero == 0 ? "round" : "rounds after round " + Words.number(zero);
    }
}
