package org.clockwheel.homework.gradebook;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.csv.CSVPrinter;
import org.clockwheel.homework.Grade;
import org.clockwheel.homework.submissions.Student;
import org.clockwheel.text.Names;

/** A row for each student. */
public final class GradeTable {
    private GradeTable() {}

    public static void write(List<Grade> grades, CSVPrinter printer, UnaryOperator<String> localNumber)
            throws IOException {
        printer.printRecord("name", "id", "late", "points", "out_of", "outcome", "file", "feedback");
        for (Grade grade : grades) {
            for (Student student : grade.handin().students()) {
                printer.printRecord(
                        asText(student.name()),
                        student.id().matches("[1-9]\\d{0,14}") ? student.id() : asText(student.id()),
                        student.late() ? "yes" : "no",
                        localNumber.apply(plain(grade.best().points())),
                        localNumber.apply(plain(grade.assignment().fullMarks())),
                        Names.of(grade.outcome()),
                        asText(grade.best().submission().name()),
                        asText(grade.feedback()));
            }
        }
        printer.flush();
    }

    public static String plain(BigDecimal points) {
        return points.stripTrailingZeros().toPlainString();
    }

    /** A spreadsheet would run a cell that starts like a formula, and make a number or a date of one like 007 or 1-2. */
    public static String asText(String cell) {
        return cell.matches("(?is)\\s*[=+@-].*|[\\d\\s.,/:%$e-]*\\d[\\d\\s.,/:%$e-]*|true|false") ? "'" + cell : cell;
    }
}
