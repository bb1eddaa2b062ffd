package org.clockwheel.homework.gradebook;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.clockwheel.homework.Assignment;
import org.clockwheel.homework.Grade;
import org.clockwheel.homework.submissions.Platform;
import org.clockwheel.homework.submissions.Student;
import org.clockwheel.homework.submissions.Submissions;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;

/** A teacher's exported Moodle worksheet or Canvas gradebook, of which it fills in a copy. */
public final class Gradebook {
    private final Path file;
    private final Assignment assignment;
    private final SheetFile sheet;
    private final SheetLayout layout;

    /** By row of the sheet. */
    private final Map<Integer, Student> matched = new HashMap<>();

    private final List<Student> unmatched = new ArrayList<>();

    /**
     * Reads it and finds the students in it, so that a wrong sheet is refused before anyone is marked.
     *
     * @param column the one for the grades, where it cannot be told
     */
    public Gradebook(Path file, Assignment assignment, Optional<String> column, Submissions download) {
        this.file = file;
        this.assignment = assignment;
        try {
            sheet = SheetFile.read(file);
            layout = SheetLayout.of(sheet, assignment.title(), column);
        } catch (BadInputException unfit) {
            throw new BadInputException(file + " cannot be filled in: " + unfit.problem());
        }
        List<Student> students = download.handins().stream()
                .flatMap(handin -> handin.students().stream())
                .distinct()
                .toList();
        Matching matching = new Matching(sheet, layout);
        Map<Integer, List<Student>> claims = new HashMap<>();
        students.forEach(student -> matching.rowsOf(student)
                .forEach(row ->
                        claims.computeIfAbsent(row, any -> new ArrayList<>()).add(student)));
        claims.forEach((row, claimants) -> {
            if (claimants.size() == 1) {
                matched.put(row, claimants.get(0));
            }
        });
        students.stream().filter(student -> !matched.containsValue(student)).forEach(unmatched::add);
        if (matched.isEmpty()) {
            throw new BadInputException(file + " lists nobody who is in the download; "
                    + (students.get(0).platform() == Platform.CANVAS_ANONYMOUS
                            ? "Canvas takes no sheet for an anonymous assignment, so post its grades and download it again"
                            : "export the sheet and the work from the same assignment"));
        }
    }

    private boolean lacksColumn() {
        return layout.grade() == sheet.rows().get(0).size();
    }

    /** Canvas's assignments, if none has this one's title. */
    public List<String> columnsToChoose() {
        return sheet.columns()
                .mapToObj(column -> sheet.cell(0, column))
                .filter(title -> lacksColumn() && title.matches(".*\\(\\d+\\)"))
                .toList();
    }

    private Optional<BigDecimal> outOf() {
        return Optional.of(layout.outOf())
                .filter(SheetLayout.NUMBER.asMatchPredicate())
                .map(text -> new BigDecimal(text.replace(',', '.')))
                .filter(most -> most.signum() > 0);
    }

    /** Every other cell stays as it was. So does the row of a student who handed nothing in. */
    public void write(List<Grade> grades, OutputStream out) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        sheet.rows().forEach(row -> rows.add(new ArrayList<>(row)));
        if (lacksColumn()) {
            rows.forEach(row -> put(row, layout.grade(), ""));
            put(rows.get(0), layout.grade(), GradeTable.asText(assignment.title()));
            layout.pointsRow().ifPresent(row -> put(rows.get(row), layout.grade(), written(assignment.fullMarks())));
        }
        matched.forEach((row, student) -> grades.stream()
                .filter(grade -> grade.handin().students().contains(student))
                .max(Comparator.comparing(grade -> grade.best().points()))
                .ifPresent(grade -> {
                    BigDecimal points = grade.best().points();
                    put(
                            rows.get(row),
                            layout.grade(),
                            written(outOf().map(most -> points.multiply(most)
                                            .divide(assignment.fullMarks(), 2, RoundingMode.HALF_UP))
                                    .orElse(points)));
                    layout.feedback()
                            .ifPresent(
                                    column -> put(rows.get(row), column, GradeTable.asText(asHtml(grade.feedback()))));
                }));
        new SheetFile(rows, sheet.separator(), sheet.marked()).write(out);
    }

    /** Moodle shows a comment as HTML. */
    private static String asHtml(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\n", "<br>");
    }

    private String written(BigDecimal points) {
        boolean comma = layout.outOf().contains(",") || (layout.outOf().isEmpty() && sheet.separator() == ';');
        return GradeTable.plain(points).replace('.', comma ? ',' : '.');
    }

    private static void put(List<String> row, int column, String cell) {
        while (row.size() <= column) {
            row.add("");
        }
        row.set(column, cell);
    }

    /** Who is on one side only, and what else the teacher should know before uploading it. */
    public List<String> notes() {
        String column = Words.quoted(lacksColumn() ? assignment.title() : sheet.cell(0, layout.grade()));
        List<String> notes = new ArrayList<>(List.of("Filled in " + column + " for " + matched.size() + " of the "
                + Words.count(layout.students().size(), "student") + " in " + file.getFileName() + "."));
        if (lacksColumn()) {
            notes.add(
                    "The sheet had no such column, so Canvas will offer to make a new assignment of it. To fill another, name that column.");
        }
        outOf().filter(most -> most.compareTo(assignment.fullMarks()) != 0)
                .ifPresent(most -> notes.add(
                        assignment.hasPoints()
                                ? "The " + GradeTable.plain(assignment.fullMarks())
                                        + " points are scaled to the sheet's " + GradeTable.plain(most) + "."
                                : "A pass gets the sheet's full " + GradeTable.plain(most) + "."));
        List<String> absent = layout.students().stream()
                .filter(row -> !matched.containsKey(row))
                .map(this::nameIn)
                .toList();
        if (!absent.isEmpty()) {
            notes.add("Only in the sheet, and left as they were: " + String.join("; ", absent) + ".");
        }
        if (!unmatched.isEmpty()) {
            notes.add("Only in the download, so enter these by hand: "
                    + unmatched.stream()
                            .map(student -> student.name() + (student.id().isEmpty() ? "" : " (" + student.id() + ")"))
                            .collect(Collectors.joining("; "))
                    + ".");
        }
        return notes;
    }

    /** An anonymous worksheet has no names, and its second column says something else. */
    private String nameIn(int row) {
        return (sheet.cell(row, layout.name()) + " (" + sheet.cell(row, layout.id()) + ")").strip();
    }
}
