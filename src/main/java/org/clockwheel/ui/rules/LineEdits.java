package org.clockwheel.ui.rules;

import java.util.List;

/** The editor's changes to whole lines. */
final class LineEdits {
    private LineEdits() {}

    static List<String> indent(List<String> lines, String step) {
        return lines.stream().map(line -> step + line).toList();
    }

    static List<String> outdent(List<String> lines) {
        return lines.stream().map(line -> line.replaceFirst("^(\t| {1,4})", "")).toList();
    }

    /** Makes the lines comments, with the marks in one column. If they all are comments, makes them code again. */
    static List<String> toggleComments(List<String> lines) {
        List<String> written = lines.stream().filter(line -> !line.isBlank()).toList();
        if (written.stream().allMatch(line -> line.stripLeading().startsWith("#"))) {
            return lines.stream().map(line -> line.replaceFirst("# ?", "")).toList();
        }
        int column = written.stream()
                .mapToInt(line -> line.length() - line.stripLeading().length())
                .min()
                .orElse(0);
        return lines.stream()
                .map(line -> line.isBlank() ? line : line.substring(0, column) + "# " + line.substring(column))
                .toList();
    }
}
