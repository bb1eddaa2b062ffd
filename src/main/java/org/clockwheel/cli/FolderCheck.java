package org.clockwheel.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVPrinter;
import org.clockwheel.chart.export.CsvStyle;
import org.clockwheel.check.Checker;
import org.clockwheel.check.Finding;
import org.clockwheel.check.FindingWords;
import org.clockwheel.protocol.Entry;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.protocol.Settings;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.scenario.JsonText;
import org.clockwheel.simulation.Setup;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;

/** Checks every rule file in a folder, for a table with a row for each. A file with a mistake is a row like any other. */
record FolderCheck(Arguments arguments, Terminal terminal) {
    private static final int DEEPEST = 4;
    private static final String BROKEN = "broken";

    /** What became of one file: a finding, or else the mistake that stopped the check. */
    private record Row(String file, Optional<Finding> finding, String mistake) {
        String verdict() {
            return finding.map(found -> Names.of(found.verdict())).orElse(BROKEN);
        }

        List<String> cells(UnaryOperator<String> style) {
            return Stream.of(
                            file,
                            verdict(),
                            finding.map(found -> Names.of(found.method())).orElse(""),
                            finding.map(found -> Integer.toString(found.setup().agents()))
                                    .orElse(""),
                            finding.map(Finding::worstRounds)
                                    .filter(OptionalDouble::isPresent)
                                    .map(rounds -> String.format(Locale.ROOT, "%.2f", rounds.getAsDouble()))
                                    .orElse(""),
                            finding.map(found -> new FindingWords(found).remark())
                                    .orElse(mistake))
                    .map(style)
                    .toList();
        }
    }

    /** Tells whether any rule fails or is broken. */
    boolean run(Path folder, boolean piped) {
        if (arguments.has("save")) {
            throw new BadInputException("save", "a folder has many worst starts; check one file to save its own");
        }
        CsvStyle style = arguments.csvStyle(Optional.empty());
        Map<String, String> settings = arguments.settings();
        // A wrong flag is the teacher's mistake, and should not be blamed on every student.
        Stream.of(Settings.AGENTS, Setup.SEED, Setup.EMUL, Setup.MODEL, Setup.GARBLE, Setup.SLEEP)
                .forEach(common -> common.textIn(new Settings(settings)));
        List<Path> files = ruleFilesIn(folder);
        List<Row> rows = new ArrayList<>();
        for (Path file : files) {
            String name = folder.relativize(file).toString().replaceAll("\\p{Cc}", " ");
            rows.add(check(file, name, settings, "File " + (rows.size() + 1) + " of " + files.size() + ", " + name));
        }
        terminal.report(
                arguments.has("json")
                        ? rows.stream().map(FolderCheck::json).collect(Collectors.joining("\n"))
                        : table(rows),
                piped);
        arguments
                .text("csv")
                .ifPresent(csv -> terminal.write(csv, out -> {
                    CSVPrinter printer = style.printer(out);
                    printer.printRecord("file", "verdict", "method", "agents", "worst_rounds", "remark");
                    printer.printRecords(
                            rows.stream().map(row -> row.cells(style::setting)).toList());
                    printer.flush();
                }));
        return rows.stream()
                .anyMatch(row -> row.finding()
                        .map(found -> found.verdict() == Finding.Verdict.FAILS)
                        .orElse(true));
    }

    /** Course software often gives each student a folder, so those are looked into. Hidden ones are not. */
    private static List<Path> ruleFilesIn(Path folder) {
        List<Path> files = new ArrayList<>();
        collect(folder, DEEPEST, files);
        if (files.isEmpty()) {
            throw new BadInputException(
                    folder + " has no rule files that can be read; their names end in " + RuleFile.EXTENSION);
        }
        return files;
    }

    private static void collect(Path folder, int depth, List<Path> files) {
        for (Path path : listed(folder)) {
            if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) && depth > 1) {
                collect(path, depth - 1, files);
            } else if (RuleFile.isFileName(path.toString())) {
                files.add(path);
            }
        }
    }

    /** Paths and not names, since a name that the locale cannot spell leads nowhere. */
    private static List<Path> listed(Path folder) {
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.filter(path -> !String.valueOf(path.getFileName()).startsWith("."))
                    .sorted(Comparator.comparing(Path::toString))
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    /** Each file takes those of the settings that it has. */
    private Row check(Path file, String name, Map<String, String> given, String progress) {
        try {
            Entry entry = RuleFile.of(name, RuleFile.read(file)).entry();
            Map<String, String> settings = new HashMap<>(given);
            settings.keySet()
                    .retainAll(Setup.parametersOf(entry).stream()
                            .map(Parameter::key)
                            .toList());
            settings.putAll(Setup.choosing(entry));
            return new Row(
                    name,
                    Optional.of(Checker.check(
                            CheckCommand.setupOf(settings), share -> terminal.progress(() -> progress), () -> false)),
                    "");
        } catch (BadInputException mistake) {
            return new Row(name, Optional.empty(), Objects.toString(mistake.getMessage()));
        }
    }

    private static String table(List<Row> rows) {
        TextTable table = new TextTable().row("File", "Verdict", "Method", "n", "Worst rounds", "Remark");
        rows.forEach(row -> table.row(row.cells(UnaryOperator.identity()).toArray()));
        return table.toString();
    }

    private static String json(Row row) {
        Map<String, Object> members = new LinkedHashMap<>(Map.of("file", row.file()));
        members.putAll(row.finding()
                .map(CheckCommand::membersOf)
                .orElseGet(() -> new TreeMap<>(Map.of(
                        "verdict",
                        BROKEN,
                        "method",
                        OptionalLong.empty(),
                        "worst_rounds",
                        OptionalLong.empty(),
                        "mistake",
                        row.mistake()))));
        return JsonText.object(members);
    }
}
