package org.clockwheel.check;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.clockwheel.protocol.Register;
import org.clockwheel.text.Words;

/** Every sentence about a finding, for the command line and the window alike. */
public record FindingWords(Finding finding) {
    private static final int MOST_CAMPS = 6;
    private static final String FEWER_DRAWS = "Draw from smaller ranges, or only compare or round what is drawn.";

    /** With more registers than this, buffers and scratch are left out, and at most twice as many are named. */
    private static final int FEW_REGISTERS = 8;

    /** What a paragraph is about, in the order in which they are shown. */
    public enum Topic {
        PROVED("Proved"),
        ONLY_TRIED("Only tried"),
        WORST_START("Worst start"),
        SLOW_START("A slow start"),
        NOT_PROVED("Not proved"),
        FEWER_AGENTS("With fewer agents");

        private final String label;

        Topic(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public static String whyUnsolved(Solution.TooLarge cause) {
        return "It is too large to solve"
                + switch (cause) {
                    case CONFIGURATIONS ->
                        ": it has more than " + Words.count(ExactCheck.MOST_CONFIGURATIONS, "configuration")
                                + ". Use fewer states.";
                    case MESSAGES ->
                        ": its messages have more than " + Words.count(MarkovChain.MOST_MESSAGE_BITS, "bit")
                                + ". Use fewer.";
                    case DRAWS -> ": its random numbers can fall in too many ways in one round. " + FEWER_DRAWS;
                    case WORK -> ": its cases take too long to work out. Use fewer states, pulls or steps.";
                };
    }

    public String headline() {
        String among = " among " + Words.count(finding.setup().agents(), "agent");
        return switch (finding.verdict()) {
            case STABILIZES -> "It stabilizes from every start" + among;
            case FAILS -> "It fails from some start" + among;
            case NO_FAILURE_FOUND -> "No failure was found" + among;
            case DID_NOT_STABILIZE ->
                (finding.grounds() instanceof Grounds.Searched
                                ? "Some trials did not stabilize"
                                : "It was not seen to stabilize")
                        + among;
        };
    }

    String title() {
        return finding.setup().title()
                + (finding.verdict() == Finding.Verdict.FAILS
                        ? ", from a start that it fails on"
                        : ", from its slowest start");
    }

    /** What is proved, and what was only tried. */
    public Map<Topic, String> paragraphs() {
        Map<Topic, String> paragraphs = new EnumMap<>(Topic.class);
        if (finding.grounds() instanceof Grounds.Success success) {
            paragraphs.put(Topic.PROVED, proof(success));
            paragraphs.put(success instanceof Grounds.Timed ? Topic.WORST_START : Topic.SLOW_START, start());
            paragraphs.put(Topic.NOT_PROVED, "Anything about another number of agents.");
        } else if (finding.grounds() instanceof Grounds.Failure failure) {
            paragraphs.put(Topic.PROVED, proof(failure));
            paragraphs.put(Topic.WORST_START, start());
        } else if (finding.grounds() instanceof Grounds.Searched search) {
            paragraphs.put(Topic.ONLY_TRIED, tried(search));
            paragraphs.put(Topic.WORST_START, "Of those tried, " + start());
            paragraphs.put(
                    Topic.NOT_PROVED,
                    search.unstabilized() > 0
                            ? "That it fails. It may only be very slow."
                            : "That it stabilizes from every start. There are too many to solve, and a worse one may exist."
                                    + (search.seenKept()
                                            ? ""
                                            : " Nor that agreement lasts, since it leads through too many states to follow."));
            search.withFewerAgents().ifPresent(small -> paragraphs.put(Topic.FEWER_AGENTS, fewerAgents(small)));
        } else {
            paragraphs.put(Topic.ONLY_TRIED, cause());
            paragraphs.put(Topic.NOT_PROVED, "That it fails. It has too many configurations to solve.");
        }
        return paragraphs;
    }

    /** The one thing that a row of a table should add. */
    public String remark() {
        if (finding.verdict() == Finding.Verdict.FAILS) {
            return cause() + " Start: " + start();
        }
        return (cause() + " " + paragraphs().getOrDefault(Topic.FEWER_AGENTS, "")).strip();
    }

    /** Why the verdict is bad, or nothing. */
    public String cause() {
        Grounds grounds = finding.grounds();
        if (grounds instanceof Grounds.Failure failure) {
            return proof(failure);
        }
        if (grounds instanceof Grounds.NotSeenKept missed) {
            return "No state was found in which the agents "
                    + (missed.value().isPresent() ? "agree on " + missed.value().getAsLong() + " for good" : goal())
                    + ".";
        }
        if (grounds instanceof Grounds.Searched search && search.unstabilized() > 0) {
            return search.unstabilized() + " of " + Words.count(search.trials(), "trial") + " had not stabilized after "
                    + Words.count(search.roundLimit(), "round") + ".";
        }
        if (grounds instanceof Grounds.TooManyDraws) {
            return "Its random numbers can fall in too many ways to see whether the agents " + goal() + ". "
                    + FEWER_DRAWS;
        }
        return grounds instanceof Grounds.TooCostly
                ? "It takes too many steps in a round to be tried within the budget."
                : "";
    }

    private String proof(Grounds.Success success) {
        String time = success instanceof Grounds.Untimed untimed
                ? obstacle(untimed.obstacle())
                : "The slowest start takes " + rounds(finding.worstRounds().orElseThrow()) + " on average.";
        return "From each of its " + Words.count(success.configurations(), "configuration")
                + (success.bothWays() ? ", with the sources' bits as given and flipped" : "")
                + ", the agents come to " + goal() + ". " + time;
    }

    private static String obstacle(Grounds.Obstacle obstacle) {
        return switch (obstacle) {
            case TOO_SLOW -> "But some start takes too long for its time to be computed reliably.";
            case TOO_LITTLE_MEMORY ->
                "Java has too little memory to compute how long that takes; a larger -Xmx would do.";
        };
    }

    private String proof(Grounds.Failure failure) {
        if (failure instanceof Grounds.NoneSafe none) {
            return "In none of its " + Words.count(none.configurations(), "configuration") + " do the agents " + goal()
                    + ": some pulls always spoil it.";
        }
        if (failure instanceof Grounds.Doomed some) {
            return "From the worst start, no pulls ever bring the agents to " + goal() + ". That is so for "
                    + Words.number(some.doomed()) + " of its " + Words.count(some.configurations(), "configuration")
                    + ".";
        }
        if (failure instanceof Grounds.ValueNeverKept lost) {
            return "The agents can never agree on " + lost.value() + " for good, and consensus must be possible on "
                    + (finding.setup().protocol().outputs() == 2 ? "either" : "every") + " value.";
        }
        if (failure instanceof Grounds.Trap trap) {
            return "From the worst start, the agents can never " + goal()
                    + (trap.frozen()
                            ? ": whatever they pull, no agent's memory ever changes."
                            : ": whatever they pull, they only reach states that do not allow it.");
        }
        if (failure instanceof Grounds.SpoiltAlone) {
            return "In no configuration do the agents " + goal()
                    + ": an agent that pulls only itself always spoils it.";
        }
        throw new IllegalArgumentException("there are no words for " + failure);
    }

    /** What it means for a configuration to be safe, in this rule's terms. */
    private String goal() {
        return switch (finding.setup().protocol().goal()) {
            case CONSENSUS -> "agree for good";
            case CLOCK -> "tick together for good";
            case DISSEMINATION -> "output the sources' bit for good";
        };
    }

    private static String tried(Grounds.Searched search) {
        return "Of " + Words.count(search.starts(), "start") + " tried, the slowest "
                + outcome("takes", search.slowest(), search.roundLimit()) + " Random starts "
                + outcome("take", search.random(), search.roundLimit()) + " Both were measured on new seeds."
                + (search.random().isClearlySlowerThan(search.slowest())
                        ? " So none that was tried is as slow as a random one."
                        : "");
    }

    private static String outcome(String verb, Grounds.Sample sample, long roundLimit) {
        String trials = Words.count(sample.trials(), "trial");
        return sample.unstabilized() == 0
                ? String.format(
                        Locale.ROOT,
                        "%s %s on average (± %.1f, in %s).",
                        verb,
                        rounds(sample.mean()),
                        sample.error(),
                        trials)
                : "had not stabilized after " + Words.count(roundLimit, "round") + " in " + sample.unstabilized()
                        + " of " + trials + ".";
    }

    private static String fewerAgents(Finding small) {
        return new FindingWords(small).headline() + ". That is proved, for that number only.";
    }

    private static String rounds(double rounds) {
        return String.format(Locale.ROOT, rounds < 1000 ? "%.1f rounds" : "%,.0f rounds", rounds);
    }

    /** Such as "2 agents with x = 0; 3 agents with x = 1." */
    public String start() {
        StartingStates start = finding.start();
        int unnamed = start.camps().size() - MOST_CAMPS;
        return start.camps().stream().limit(MOST_CAMPS).map(FindingWords::camp).collect(Collectors.joining("; "))
                + (unnamed > 0 ? "; and " + Words.count(unnamed, "more camp") : "")
                + (start.handedTime().isPresent()
                        ? "; at time " + start.handedTime().getAsLong()
                        : "") + "."
                + (start.leftOut().isEmpty()
                        ? ""
                        : start.leftOut().stream()
                                .limit(FEW_REGISTERS)
                                .map(Register::name)
                                .collect(Collectors.joining(", ", " Left out, as it cannot affect a run: ", ".")));
    }

    private static String camp(StartingStates.Camp camp) {
        String who = camp.sourceBit().isPresent()
                ? Words.count(camp.agents(), "source") + " of "
                        + camp.sourceBit().getAsLong()
                : Words.count(camp.agents(), "agent");
        return who
                + (camp.values().isEmpty() ? "" : " with ")
                + camp.values().entrySet().stream()
                        .filter(held -> camp.values().size() <= FEW_REGISTERS || !isWorkingSpace(held.getKey()))
                        .limit(2 * FEW_REGISTERS)
                        .map(held -> held.getKey().name() + " = " + held.getValue())
                        .collect(Collectors.joining(", "));
    }

    private static boolean isWorkingSpace(Register register) {
        return register.role() == Register.Role.BUFFER || register.role() == Register.Role.SCRATCH;
    }
}
