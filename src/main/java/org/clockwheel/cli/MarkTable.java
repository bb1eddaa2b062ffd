package org.clockwheel.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVPrinter;
import org.clockwheel.chart.export.CsvStyle;
import org.clockwheel.homework.gradebook.GradeTable;
import org.clockwheel.protocol.Lists;
import org.clockwheel.scenario.JsonText;

/** Prints a class's rows, and writes them as CSV, each as soon as it is known. */
final class MarkTable implements AutoCloseable {
    /** The widths are set before any row is known. */
    private record Column(String key, String label, int width) {}

    private static final List<String> TEXTS = List.of("file", "remark", "reason", MarkRow.STUDENT);

    private final Terminal terminal;
    private final boolean piped;
    private final boolean json;
    private final boolean marked;
    private final CsvStyle style;
    private final List<Column> shown = new ArrayList<>();
    private final List<String> written;
    private final Optional<PartialFile> file;

    MarkTable(Arguments arguments, Terminal terminal, boolean piped, int longestName) {
        this.terminal = terminal;
        this.piped = piped;
        json = arguments.has("json");
        marked = arguments.has(CheckCommand.ASSIGNMENT);
        style = arguments.csvStyle(Optional.empty());
        written = Lists.join(
                Lists.join(MarkRow.COLUMNS, marked ? MarkRow.MARK_COLUMNS : List.of()), List.of(MarkRow.STUDENT));
        shown.addAll(List.of(
                new Column("file", "File", Math.max(4, longestName)),
                new Column("verdict", "Verdict", 17),
                new Column("method", "Method", 6),
                new Column("agents", "n", 6),
                new Column("worst_rounds", "Worst rounds", 12),
                new Column("goal", "Goal", 13),
                new Column("modulus", "Modulus", 7),
                new Column("bits", "Bits", 4),
                new Column("pulls", "Pulls", 5),
                new Column("states", "States", 6)));
        shown.addAll(
                marked
                        ? List.of(new Column("passed", "Passed", 6), new Column("reason", "Reason", 1))
                        : List.of(new Column("remark", "Remark", 1)));
        file = arguments.text("csv").map(name -> new PartialFile(name, terminal));
    }

    void add(MarkRow row, String student, boolean first) {
        Map<String, String> cells = row.cells();
        cells.put(MarkRow.STUDENT, student);
        file.ifPresent(csv -> csv.addRow(() -> {
            CSVPrinter printer = style.printer(csv.stream());
            if (first) {
                printer.printRecord(written);
            }
            printer.printRecord(written.stream()
                    .map(key -> styled(key, cells.getOrDefault(key, "")))
                    .toList());
            printer.flush();
        }));
        if (json) {
            Map<String, Object> members = new LinkedHashMap<>(Map.of("file", row.file()));
            members.putAll(row.members(marked));
            members.put(MarkRow.STUDENT, student);
            terminal.report(JsonText.object(members), piped);
            return;
        }
        if (first) {
            print(Column::label);
        }
        print(column -> cells.getOrDefault(column.key(), ""));
    }

    private String styled(String key, String cell) {
        return TEXTS.contains(key) ? GradeTable.asText(cell) : style.setting(cell);
    }

    private void print(Function<Column, String> cellOf) {
        terminal.report(
                shown.stream()
                        .map(column -> String.format(Locale.ROOT, "%-" + column.width() + "s", cellOf.apply(column)))
                        .collect(Collectors.joining("  "))
                        .replaceAll("[\\u00a0\\p{Cc}]", " ")
                        .stripTrailing(),
                piped);
    }

    Optional<Path> partial() {
        return file.flatMap(PartialFile::partial);
    }

    void finish() {
        file.ifPresent(csv -> csv.finish(true));
    }

    @Override
    public void close() {
        file.ifPresent(PartialFile::close);
    }
}
