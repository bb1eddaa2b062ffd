package org.clockwheel.homework;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.clockwheel.check.Stories;
import org.clockwheel.homework.submissions.DownloadHints;
import org.clockwheel.homework.submissions.Handin;
import org.clockwheel.homework.submissions.Submission;
import org.clockwheel.protocol.Entry;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.text.BadInputException;

/** Marks a class, student by student, for the command line and the window alike. */
public final class Grader {
    private final Assignment assignment;
    private final BooleanSupplier cancelled;

    /** @param cancelled makes it throw a {@link CancellationException} */
    public Grader(Assignment assignment, BooleanSupplier cancelled) {
        assignment.requireMarkable();
        this.assignment = assignment;
        this.cancelled = cancelled;
    }

    public static DownloadHints hintsFor(Optional<Assignment> assignment, Optional<Charset> names, OptionalInt depth) {
        return new DownloadHints(
                assignment.flatMap(Assignment::file), assignment.map(Assignment::textToStartFrom), names, depth);
    }

    public Graded mark(Submission submission) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        if (submission.text().isEmpty()) {
            return new Graded(submission, Optional.empty(), submission.remark());
        }
        try {
            Entry rule = RuleFile.of(submission.name(), submission.text().get()).entry();
            return new Graded(submission, Optional.of(Marker.mark(assignment, rule, share -> {}, cancelled)), "");
        } catch (BadInputException mistake) {
            return new Graded(submission, Optional.empty(), Objects.toString(mistake.getMessage()));
        }
    }

    public Grade grade(Handin handin, List<Graded> rows) {
        Graded best = Collections.max(
                rows,
                Comparator.comparing(Graded::passed)
                        .thenComparing(Graded::points)
                        .thenComparing(
                                row -> row.mark().filter(Mark::needsALook).isPresent())
                        .thenComparing(row -> row.mark().isPresent()));
        return new Grade(
                assignment,
                handin,
                rows,
                best,
                best.mark().flatMap(Mark::telling).flatMap(finding -> Stories.shortestOf(finding, cancelled)));
    }

    public Grade grade(Handin handin) {
        return grade(handin, handin.rows().stream().map(this::mark).toList());
    }
}
