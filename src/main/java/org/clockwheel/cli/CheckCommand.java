package org.clockwheel.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.clockwheel.check.Budget;
import org.clockwheel.check.Checker;
import org.clockwheel.check.Stories;
import org.clockwheel.homework.Assignment;
import org.clockwheel.homework.AssignmentFile;
import org.clockwheel.homework.Assignments;
import org.clockwheel.homework.Mark;
import org.clockwheel.homework.Marker;
import org.clockwheel.homework.submissions.Submissions;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.scenario.JsonText;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.simulation.Setup;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;
import picocli.CommandLine.Model.CommandSpec;

/** Tries to break one rule, or each rule file in a folder. */
final class CheckCommand implements Command {
    static final String ASSIGNMENT = "assignment";
    private static final int FAILS = 3;
    private static final String[] OUTPUTS = {"save", "csv", GradesRequest.GRADES, GradesRequest.FILLED};

    @Override
    public String name() {
        return "check";
    }

    @Override
    public CommandSpec specification() {
        return GradesRequest.addTo(new Flags(
                                "Find out whether a rule stabilizes from every start. For a few agents the answer is a proof; for many it comes from a search for the slowest start. The exit status is 3 if the rule fails, does not stabilize, or does not pass its assignment.")
                        .file(
                                "FILE.py|FOLDER",
                                "A rule file, in place of --protocol, or a folder or a zip of them to check one by one.")
                        .value(
                                ASSIGNMENT,
                                "FILE",
                                "Hold each rule to an assignment: a file, or one of "
                                        + String.join(", ", Assignments.NAMES) + ".")
                        .setup()
                        .toggle("json", "Print the result as a JSON object; for a folder, one to a line.")
                        .value("save", "FILE", "Save the worst start as a scenario.")
                        .value("csv", "FILE", "For a folder, write its table. FILE may be - for standard output.")
                        .toggle(
                                "decimal-comma",
                                "Write CSV with semicolons and decimal commas, for an Excel that expects them."))
                .done();
    }

    @Override
    public void execute(Arguments arguments, Terminal terminal) {
        if (arguments.positional().isPresent() && arguments.has(Setup.PROTOCOL)) {
            throw new BadInputException(Setup.PROTOCOL, "a file or a folder is given too; keep one of them");
        }
        for (String ignored : List.of(Setup.START.key(), Setup.CORRUPT.key())) {
            if (arguments.has(ignored)) {
                throw new BadInputException(ignored, "a check chooses the starts itself; leave it out");
            }
        }
        arguments
                .positional()
                .ifPresent(input -> Terminal.refuseToReplace(arguments, input, "what is checked,", OUTPUTS));
        boolean piped = Terminal.checkOutputs(arguments, OUTPUTS);
        Optional<Path> folder = arguments
                .positional()
                .or(() -> arguments.text(Setup.PROTOCOL).filter(name -> name.matches(".*[/\\\\].*")))
                .map(Terminal::path)
                .filter(Submissions::isDownload);
        Optional<Assignment> assignment = arguments.text(ASSIGNMENT).map(name -> assignment(name, arguments));
        assignment.ifPresent(Assignment::requireMarkable);
        boolean failed = folder.isPresent()
                ? new FolderCheck(arguments, terminal, assignment).run(folder.get(), piped)
                : checkOne(arguments, terminal, assignment, piped);
        terminal.exitWith(failed ? FAILS : 0);
    }

    private static Assignment assignment(String name, Arguments arguments) {
        arguments.settings().keySet().stream()
                .filter(key -> !key.equals(Setup.PROTOCOL))
                .findFirst()
                .ifPresent(key -> {
                    throw new BadInputException(
                            key,
                            "an assignment decides how rules are checked, so that all get the same mark; leave it out");
                });
        Path file = Terminal.path(name);
        if (Files.exists(file)) {
            Terminal.refuseToReplace(arguments, name, "the assignment", OUTPUTS);
        }
        return Files.isRegularFile(file) || !name.matches("[\\w-]+")
                ? AssignmentFile.read(file)
                : BadInputException.about(ASSIGNMENT, () -> Assignments.named(name));
    }

    /** Without a seed, a check uses 1, so that a teacher and a student see the same result. */
    static Setup setupOf(Map<String, String> given) {
        Map<String, String> settings = new HashMap<>(given);
        settings.putIfAbsent(Setup.SEED.key(), "1");
        return Setup.parse(settings);
    }

    private static boolean checkOne(
            Arguments arguments, Terminal terminal, Optional<Assignment> assignment, boolean piped) {
        if (arguments.has("csv") || arguments.has("decimal-comma")) {
            throw new BadInputException("csv", "only a folder has a table; use --json for one rule");
        }
        GradesRequest.FLAGS.stream().filter(arguments::has).findFirst().ifPresent(flag -> {
            throw new BadInputException(flag, "that is for a class; give a folder or a zip");
        });
        Map<String, String> settings = arguments.setup();
        arguments.positional().ifPresent(file -> {
            if (!RuleFile.isFileName(file)) {
                throw new BadInputException(Words.quotedPath(file)
                        + " is neither a rule file nor a folder; give FILE.py, or --protocol NAME");
            }
            settings.putAll(Map.of(Setup.PROTOCOL, file, Setup.RULE, RuleFile.read(Terminal.path(file))));
        });
        if (assignment.isPresent() && !settings.containsKey(Setup.PROTOCOL)) {
            throw new BadInputException(
                    ASSIGNMENT, "there is nothing to mark; give a rule file, a folder or a zip too");
        }
        DoubleConsumer progress =
                share -> terminal.progress(() -> "Checking, " + Words.percent(share) + " of the budget used");
        MarkRow row = assignment.isPresent()
                ? MarkRow.of("", Marker.mark(assignment.get(), Setup.entryIn(settings), progress, () -> false), "")
                : MarkRow.of("", Checker.check(setupOf(settings), Budget.FULL, progress, () -> false), "");
        if (arguments.has("json")) {
            terminal.report(JsonText.object(row.members(assignment.isPresent())), piped);
        } else {
            terminal.report(
                    row.mark()
                            .map(FindingReport::text)
                            .orElseGet(() -> FindingReport.text(row.finding().orElseThrow())),
                    piped);
            row.mark()
                    .map(Mark::telling)
                    .orElse(row.finding())
                    .flatMap(finding -> Stories.shortestOf(finding, () -> false))
                    .ifPresent(story -> terminal.report("\n" + FindingReport.text(story), piped));
        }
        arguments
                .text("save")
                .ifPresent(file -> row.finding()
                        .ifPresentOrElse(
                                finding -> RunCommand.save(
                                        new Scenario(finding.title(), finding.worstStart(), 0, List.of()),
                                        file,
                                        terminal),
                                () -> terminal.note("No start was checked, so " + file + " is not written.")));
        return !row.isGood();
    }
}
