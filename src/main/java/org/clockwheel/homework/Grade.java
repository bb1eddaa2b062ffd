package org.clockwheel.homework;

import java.util.List;
import java.util.Optional;
import org.clockwheel.check.Story;
import org.clockwheel.homework.submissions.Handin;
import org.clockwheel.rulefile.RuleFile;

/**
 * What one student gets, or several who handed in together. Of several rules, the best counts.
 *
 * @param story the few rounds that show why that rule fails
 */
public record Grade(Assignment assignment, Handin handin, List<Graded> rows, Graded best, Optional<Story> story) {
    /** In one word. */
    public enum Outcome {
        PASSED,
        FAILED,
        UNDECIDED,
        BROKEN,
        MISSING
    }

    public Outcome outcome() {
        return best.mark()
                .map(mark -> mark.passed() ? Outcome.PASSED : mark.needsALook() ? Outcome.UNDECIDED : Outcome.FAILED)
                .orElse(best.submission().missing() ? Outcome.MISSING : Outcome.BROKEN);
    }

    public String reason() {
        return best.mark().map(new MarkWords(assignment)::reason).orElse(best.problem());
    }

    public String feedback() {
        String which = rows.size() > 1
                ? "Of " + rows.size() + " files, "
                        + RuleFile.nameIn(best.submission().name()) + " counts.\n"
                : "";
        return which
                + best.mark()
                        .map(mark -> new MarkWords(assignment).feedback(mark, story))
                        .orElse(best.problem());
    }
}
