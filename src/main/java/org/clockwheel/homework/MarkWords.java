package org.clockwheel.homework;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.clockwheel.check.Finding;
import org.clockwheel.check.FindingWords;
import org.clockwheel.check.Grounds;
import org.clockwheel.check.Story;
import org.clockwheel.check.StoryWords;
import org.clockwheel.protocol.Goal;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;

/** Every sentence about an assignment's conditions, for the command line and the window alike. */
public record MarkWords(Assignment assignment) {
    /** Such as "At most 2 pulls". */
    public String demand(Condition condition) {
        long number = condition.number();
        return switch (condition.kind()) {
            case GOAL -> "Goal: " + Names.of(assignment.goal());
            case MODULUS -> "Modulus " + Words.number(number);
            case VALUES -> Words.count(number, "value");
            case BITS -> "At most " + Words.count(number, "bit");
            case PULLS -> "At most " + Words.count(number, "pull");
            case STATES -> "At most " + Words.count(number, "state");
            case UNTIMED -> "No handed clock";
            case PROVE -> "Proved among " + Words.count(number, "agent");
            case TRY ->
                (assignment.rounds().isPresent()
                                ? "Within " + Words.count(assignment.rounds().getAsLong(), "round")
                                : "Stabilizes")
                        + " among " + Words.count(number, "agent");
        };
    }

    /** What the rule does about a condition. It is empty where that goes without saying. */
    public String outcome(Mark.Result result) {
        if (result.status() == Mark.Status.NOT_CHECKED) {
            return "Not checked.";
        }
        if (result.status() == Mark.Status.MET && !result.condition().kind().needsACheck()) {
            return "";
        }
        Traits traits = Traits.of(result.setup());
        return switch (result.condition().kind()) {
            case GOAL -> "Its goal is " + Names.of(traits.goal()) + ".";
            case MODULUS ->
                traits.goal() == Goal.CLOCK
                        ? "Its modulus is " + Words.number(traits.outputs()) + "."
                        : "It is no clock.";
            case VALUES ->
                traits.goal() == Goal.CONSENSUS
                        ? "It has " + Words.count(traits.outputs(), "value") + "."
                        : "It is no consensus.";
            case BITS -> uses(Words.count(traits.bits(), "bit"), result);
            case PULLS -> uses(Words.count(traits.pulls(), "pull"), result);
            case STATES -> uses(String.format(Locale.ROOT, "%,d states", traits.states()), result);
            case UNTIMED -> "It has a period, which hands it a clock.";
            case PROVE, TRY ->
                result.tooLarge()
                        .map(FindingWords::whyUnsolved)
                        .orElseGet(() -> found(result.finding().orElseThrow(), result.status()));
        };
    }

    private String uses(String amount, Mark.Result result) {
        boolean everywhere = result.setup().agents() == assignment.sizes().get(0);
        return "It has " + amount
                + (everywhere ? "" : " among " + Words.count(result.setup().agents(), "agent")) + ".";
    }

    private String found(Finding finding, Mark.Status status) {
        if (status == Mark.Status.UNDECIDED && finding.grounds() instanceof Grounds.Searched search) {
            return search.seenKept()
                    ? String.format(
                            Locale.ROOT,
                            "It is too close to call: its slowest start takes %,.1f ± %.1f rounds, in %s.",
                            search.slowest().mean(),
                            search.slowest().error(),
                            Words.count(search.slowest().trials(), "trial"))
                    : "Its agents go through too many states to see whether they keep the goal for good. Use smaller registers.";
        }
        if (finding.grounds() instanceof Grounds.Untimed) {
            return "It stabilizes, but some start takes too long for its time to be computed.";
        }
        return finding.worstRounds().isPresent()
                ? String.format(
                        Locale.ROOT,
                        "Its slowest start takes %,.1f rounds on average.",
                        finding.worstRounds().getAsDouble())
                : new FindingWords(finding).cause();
    }

    /** Why a rule has not passed, or nothing. */
    public String reason(Mark mark) {
        return mark.firstMissed().map(this::complaint).orElse("");
    }

    private String complaint(Mark.Result result) {
        return (result.status() == Mark.Status.UNDECIDED ? "Undecided: " : "Not met: ") + demand(result.condition())
                + ". " + outcome(result);
    }

    /** Such as "7.5 of 10 points". */
    public String score(BigDecimal points) {
        return points.stripTrailingZeros().toPlainString() + " of "
                + assignment.fullMarks().stripTrailingZeros().toPlainString() + " points";
    }

    /** What a student needs to mend the rule: each condition that it misses, the start that shows it, and the story. */
    public String feedback(Mark mark, Optional<Story> story) {
        List<String> lines = new ArrayList<>(List.of(headline(mark) + "."));
        mark.results().stream()
                .filter(result -> result.status() == Mark.Status.MISSED || result.status() == Mark.Status.UNDECIDED)
                .map(this::complaint)
                .forEach(lines::add);
        story.ifPresentOrElse(
                told -> lines.addAll(new StoryWords(told).lines()),
                () -> mark.telling()
                        .filter(any -> !mark.passed()
                                && mark.results().stream()
                                        .anyMatch(result -> result.status() == Mark.Status.MISSED
                                                && result.finding().isPresent()))
                        .ifPresent(found -> lines.add("Try this start: " + new FindingWords(found).start())));
        return String.join("\n", lines);
    }

    public String headline(Mark mark) {
        return (mark.passed() ? "It passes " : "It does not pass ") + "“" + assignment.title() + "”"
                + (assignment.hasPoints() ? ", and has " + score(mark.points()) : "");
    }
}
