package org.clockwheel.homework.gradebook;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockwheel.homework.submissions.Platform;
import org.clockwheel.homework.submissions.Student;

/** Finds a student's rows in a sheet. A wrong match is worse than none, so a name counts only where it is unique. */
record Matching(SheetFile sheet, SheetLayout layout) {
    /** Without case, accents, spaces and signs. */
    static String key(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }

    /** "Last, First" is "First Last". */
    private static String nameKey(String name) {
        return Stream.of(name.split("[\\s,_.-]+")).map(Matching::key).sorted().collect(Collectors.joining());
    }

    /** Several rows are the members of a Moodle group. */
    List<Integer> rowsOf(Student student) {
        if (student.platform() == Platform.CANVAS_ANONYMOUS) {
            return List.of();
        }
        if (student.platform() != layout.platform()) {
            List<Integer> byAccount = rows(row -> sheet.columns()
                    .anyMatch(column -> column != layout.id()
                            && column != layout.name()
                            && column < layout.grade()
                            && isAccount(sheet.cell(row, column), student)));
            return byAccount.size() == 1
                    ? byAccount
                    : unique(rows(row -> nameKey(sheet.cell(row, layout.name())).equals(nameKey(student.name()))));
        }
        List<Integer> byId =
                rows(row -> !student.id().isEmpty() && layout.idIn(sheet, row).equals(student.id()));
        if (layout.platform() == Platform.CANVAS || byId.stream().anyMatch(row -> goesBy(row, student))) {
            return byId;
        }
        // A group's number may be that of some participant, so its name decides.
        return rows(row -> sheet.columns()
                .anyMatch(column -> column > layout.name()
                        && column < layout.grade()
                        && key(sheet.cell(row, column)).equals(key(student.name()))
                        && !key(student.name()).isEmpty()));
    }

    /** An anonymous student goes by the word in the identifier, and a member of a group has its name in front. */
    private boolean goesBy(int row, Student student) {
        String listed = sheet.cell(row, layout.name());
        return key(sheet.cell(row, layout.id())).equals(key(student.name() + student.id()))
                || nameKey(listed).equals(nameKey(student.name()))
                || (!key(listed).isEmpty() && key(student.name()).endsWith(key(listed)));
    }

    private static boolean isAccount(String cell, Student student) {
        return Stream.of(cell, cell.replaceFirst("@.*", ""))
                .anyMatch(account -> !account.isEmpty()
                        && (account.equalsIgnoreCase(student.name())
                                || (student.platform() == Platform.GRADESCOPE
                                        && account.equalsIgnoreCase(student.id()))));
    }

    private List<Integer> rows(IntPredicate test) {
        return layout.students().stream().filter(test::test).toList();
    }

    private static List<Integer> unique(List<Integer> rows) {
        return rows.size() == 1 ? rows : List.of();
    }
}
