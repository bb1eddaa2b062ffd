package org.clockwheel.homework;

import java.math.BigDecimal;
import java.util.Optional;
import org.clockwheel.homework.submissions.Submission;

/**
 * What became of one row of a download.
 *
 * @param mark none if there is no rule, or it has a mistake
 * @param problem why there is no mark
 */
public record Graded(Submission submission, Optional<Mark> mark, String problem) {
    public boolean passed() {
        return mark.filter(Mark::passed).isPresent();
    }

    public BigDecimal points() {
        return mark.map(Mark::points).orElse(BigDecimal.ZERO);
    }
}
