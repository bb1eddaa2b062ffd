package org.clockwheel.homework.submissions;

import java.util.List;
import java.util.stream.Collectors;

/**
 * All the work of one student, or of several who handed in together.
 *
 * @param rows one for each rule, or one that says why there is none
 */
public record Handin(List<Student> students, List<Submission> rows) {
    public String names() {
        return students.stream().map(Student::name).collect(Collectors.joining(", "));
    }
}
