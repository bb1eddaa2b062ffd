package org.clockwheel.cli;

import java.util.List;
import java.util.Optional;
import org.clockwheel.chart.export.CsvStyle;
import org.clockwheel.files.SafeFile;
import org.clockwheel.homework.Assignment;
import org.clockwheel.homework.Grade;
import org.clockwheel.homework.Grader;
import org.clockwheel.homework.gradebook.GradeTable;
import org.clockwheel.homework.gradebook.Gradebook;
import org.clockwheel.homework.submissions.DownloadHints;
import org.clockwheel.homework.submissions.Submissions;
import org.clockwheel.text.BadInputException;

/** The flags of {@code check} that are about a whole class: how to read its download, and where its grades go. */
record GradesRequest(Arguments arguments, Terminal terminal, Optional<Gradebook> gradebook) {
    static final String GRADES = "grades";
    static final String GRADEBOOK = "gradebook";
    static final String FILLED = "filled";
    static final String COLUMN = "grade-column";
    static final String ENCODING = "names-encoding";
    static final String DEPTH = "student-depth";
    static final List<String> FLAGS = List.of(GRADES, GRADEBOOK, FILLED, COLUMN, ENCODING, DEPTH);
    private static final int DEEPEST = 30;

    static Flags addTo(Flags flags) {
        return flags.value(
                        GRADES,
                        "FILE",
                        "With an assignment, write a row for each student: name, id, late, points and feedback.")
                .value(GRADEBOOK, "FILE", "Fill in a copy of this Moodle grading worksheet or Canvas gradebook.")
                .value(
                        FILLED,
                        "FILE",
                        "Where that copy goes. By default it is beside the sheet, with -filled in its name.")
                .value(
                        COLUMN,
                        "TITLE",
                        "The sheet's column for the grades, if it does not bear the assignment's title.")
                .value(ENCODING, "NAME", "The encoding of the names in a zip that does not say, such as Shift_JIS.")
                .value(DEPTH, "NUMBER", "How many folders lie round each student's own, where that is told wrongly.");
    }

    static DownloadHints hints(Arguments arguments, Optional<Assignment> assignment) {
        return Grader.hintsFor(
                assignment,
                arguments
                        .text(ENCODING)
                        .map(name -> BadInputException.about(ENCODING, () -> DownloadHints.encodingNamed(name))),
                arguments.whole(DEPTH, 0, DEEPEST).stream()
                        .mapToInt(Long::intValue)
                        .findFirst());
    }

    static GradesRequest from(
            Arguments arguments, Terminal terminal, Optional<Assignment> assignment, Submissions download) {
        arguments.requireFor(CheckCommand.ASSIGNMENT, GRADES, GRADEBOOK);
        arguments.requireFor(GRADEBOOK, FILLED, COLUMN);
        arguments
                .text(GRADEBOOK)
                .ifPresent(sheet ->
                        Terminal.refuseToReplace(arguments, sheet, "the exported sheet,", "csv", GRADES, FILLED));
        GradesRequest request = new GradesRequest(
                arguments,
                terminal,
                arguments
                        .text(GRADEBOOK)
                        .map(sheet -> new Gradebook(
                                Terminal.path(sheet), assignment.orElseThrow(), arguments.text(COLUMN), download)));
        if (request.gradebook.isPresent() && !arguments.has(FILLED)) {
            SafeFile.check(Terminal.path(request.filled()));
        }
        return request;
    }

    private String filled() {
        return arguments
                .text(FILLED)
                .orElseGet(() -> arguments
                        .text(GRADEBOOK)
                        .orElseThrow()
                        .replaceFirst("(?i)(\\.(csv|tsv|txt))?$", "-filled.csv"));
    }

    void write(List<Grade> grades) {
        Terminal.writeAll(List.of(
                () -> arguments
                        .text(GRADES)
                        .ifPresent(file -> terminal.write(file, out -> {
                            CsvStyle style = arguments.csvStyle(Optional.empty());
                            GradeTable.write(grades, style.printer(out), style::setting);
                        })),
                () -> gradebook.ifPresent(sheet -> {
                    terminal.write(filled(), out -> sheet.write(grades, out));
                    sheet.notes().forEach(terminal::note);
                    terminal.note("Upload " + filled() + ".");
                })));
    }
}
