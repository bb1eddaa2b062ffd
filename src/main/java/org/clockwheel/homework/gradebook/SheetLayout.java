package org.clockwheel.homework.gradebook;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clockwheel.homework.submissions.Platform;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;

/**
 * Where things are in a Moodle worksheet or a Canvas gradebook. Their headers are translated, so most is told by shape.
 *
 * @param grade one past the last column, if the sheet has none for the assignment yet
 * @param outOf the most that the platform allows there, as it is written, or nothing
 * @param pointsRow Canvas's row of Points Possible
 */
record SheetLayout(
        Platform platform,
        int id,
        int name,
        int grade,
        OptionalInt feedback,
        String outOf,
        OptionalInt pointsRow,
        List<Integer> students) {
    private static final Pattern PARTICIPANT = Pattern.compile("\\D+?(\\d+)");
    static final Pattern NUMBER = Pattern.compile("\\d+([.,]\\d+)?");

    static SheetLayout of(SheetFile sheet, String title, Optional<String> column) {
        OptionalInt chosen = column.map(wanted -> OptionalInt.of(titled(sheet, wanted)
                        .orElseThrow(() -> new BadInputException(
                                "it has no column " + Words.quoted(wanted) + "; copy the name from its first row"))))
                .orElse(OptionalInt.empty());
        if (sheet.rows().size() < 2) {
            throw new BadInputException("it lists no students; export it again");
        }
        OptionalInt canvasId = sheet.columnNamed("ID");
        // Some of Moodle's languages call its identifier ID too, but that is never a bare number.
        if (canvasId.isPresent()
                && sheet.body()
                        .anyMatch(row -> NUMBER.matcher(sheet.cell(row, canvasId.getAsInt()))
                                .matches())) {
            return ofCanvas(
                    sheet,
                    canvasId.getAsInt(),
                    chosen.orElse(
                            titled(sheet, title).orElse(sheet.rows().get(0).size())));
        }
        OptionalInt named = sheet.columnNamed("Identifier");
        int id = named.orElse(sheet.columns()
                .filter(each -> !sheet.cell(0, each).isEmpty())
                .findFirst()
                .orElse(0));
        List<Integer> students = sheet.body()
                .filter(row -> PARTICIPANT.matcher(sheet.cell(row, id)).matches())
                .boxed()
                .toList();
        if (2 * students.size() < sheet.rows().size() - 1) {
            throw new BadInputException(
                    "it has neither Canvas's column ID nor Moodle's Identifier; from Moodle, download the assignment's grading worksheet, and not the gradebook");
        }
        return ofMoodle(sheet, id, students, chosen.isPresent() ? chosen : sheet.columnNamed("Grade"));
    }

    /** Canvas writes an assignment's number after its title. */
    private static OptionalInt titled(SheetFile sheet, String title) {
        OptionalInt exact = sheet.columnNamed(title);
        return exact.isPresent()
                ? exact
                : sheet.columns()
                        .filter(column -> Matching.key(sheet.cell(0, column).replaceFirst("[(（]\\d+[)）]$", ""))
                                .equals(Matching.key(title)))
                        .findFirst();
    }

    private static SheetLayout ofCanvas(SheetFile sheet, int id, int grade) {
        // The rows that are nobody's say how grades are posted, and last how many points are possible.
        OptionalInt points = sheet.body()
                .filter(row ->
                        sheet.cell(row, id).isEmpty() && !sheet.cell(row, 0).isEmpty())
                .findFirst();
        return new SheetLayout(
                Platform.CANVAS,
                id,
                sheet.columnNamed("Student").orElse(0),
                grade,
                OptionalInt.empty(),
                points.isPresent() ? sheet.cell(points.getAsInt(), grade) : "",
                points,
                sheet.body()
                        .filter(row -> !sheet.cell(row, id).isEmpty())
                        .boxed()
                        .toList());
    }

    /** The grade comes just before the greatest grade, which is alike for all. The comments follow the last date. */
    private static SheetLayout ofMoodle(SheetFile sheet, int id, List<Integer> students, OptionalInt chosen) {
        String[] first = sheet.columns()
                .mapToObj(column -> sheet.cell(students.get(0), column))
                .toArray(String[]::new);
        List<Integer> constant = sheet.columns()
                .filter(column -> column > id + 1
                        && NUMBER.matcher(first[column]).matches()
                        && students.stream()
                                .allMatch(row -> sheet.cell(row, column).equals(first[column])))
                .boxed()
                .toList();
        OptionalInt greatest = IntStream.concat(
                        sheet.columnNamed("Maximum grade").stream(),
                        constant.stream()
                                .filter(column ->
                                        !constant.contains(column + 1) && first[column].matches(".*[.,].*|\\d{1,4}"))
                                .mapToInt(column -> column))
                .findFirst();
        if (sheet.columnNamed("Scale").isPresent() || (chosen.isEmpty() && greatest.isEmpty())) {
            throw new BadInputException(
                    "no column of points can be told in it; grade the assignment in points and not on a scale, or name the column");
        }
        int afterDates = sheet.columns()
                        .filter(column -> sheet.cell(0, column).matches(".*[)）]"))
                        .max()
                        .orElse(first.length)
                + 1;
        OptionalInt feedback = IntStream.concat(
                        sheet.columnNamed("Feedback comments").stream(),
                        IntStream.of(afterDates)
                                .filter(column -> column == first.length - 1
                                        && !sheet.cell(0, column).isEmpty()))
                .findFirst();
        return new SheetLayout(
                Platform.MOODLE,
                id,
                sheet.columnNamed("Full name").orElse(id + 1),
                chosen.orElseGet(() -> greatest.getAsInt() - 1),
                feedback,
                greatest.isPresent() ? first[greatest.getAsInt()] : "",
                OptionalInt.empty(),
                students);
    }

    String idIn(SheetFile sheet, int row) {
        return sheet.cell(row, id).replaceFirst("^\\D+", "").replaceFirst("[.,]0+$", "");
    }
}
