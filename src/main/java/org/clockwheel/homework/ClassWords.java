package org.clockwheel.homework;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.clockwheel.homework.submissions.Student;
import org.clockwheel.homework.submissions.Submissions;
import org.clockwheel.text.Words;

/** What a teacher is told about a whole class. */
public final class ClassWords {
    private ClassWords() {}

    /** Such as "41 of 50 passed. 2 students have no rule." */
    public static String summary(List<Grade> grades) {
        List<Student> undecided = studentsOf(grades, grade -> grade.outcome() == Grade.Outcome.UNDECIDED);
        int missing = studentsOf(grades, grade -> grade.outcome() == Grade.Outcome.MISSING)
                .size();
        return studentsOf(grades, grade -> grade.outcome() == Grade.Outcome.PASSED)
                        .size() + " of " + studentsOf(grades, grade -> true).size() + " passed."
                + (missing == 0
                        ? ""
                        : " " + Words.count(missing, "student") + (missing == 1 ? " has" : " have") + " no rule.")
                + (undecided.isEmpty()
                        ? ""
                        : " Undecided, so look at these yourself: "
                                + undecided.stream().map(Student::name).collect(Collectors.joining(", ")) + ".");
    }

    private static List<Student> studentsOf(List<Grade> grades, Predicate<Grade> which) {
        return grades.stream()
                .filter(which)
                .flatMap(grade -> grade.handin().students().stream())
                .toList();
    }

    public static Optional<String> passedOver(Submissions all) {
        return all.passedOver().isEmpty()
                ? Optional.empty()
                : Optional.of("Passed over, as nobody's homework: " + String.join(", ", all.passedOver()));
    }
}
