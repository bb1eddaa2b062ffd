package org.clockwheel.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.clockwheel.check.Checker;
import org.clockwheel.check.Finding;
import org.clockwheel.check.FindingWords;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.scenario.JsonText;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.simulation.Setup;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;
import picocli.CommandLine.Model.CommandSpec;

/** Tries to break one rule, or each rule file in a folder. */
final class CheckCommand implements Command {
    private static final int FAILS = 3;

    @Override
    public String name() {
        return "check";
    }

    @Override
    public CommandSpec specification() {
        return new Flags(
                        "Find out whether a rule stabilizes from every start. For a few agents the answer is a proof; for many it comes from a search for the slowest start. The exit status is 3 if the rule fails.")
                .file("FILE.py|FOLDER", "A rule file, in place of --protocol, or a folder of them to check one by one.")
                .setup()
                .toggle("json", "Print the result as a JSON object; for a folder, one to a line.")
                .value("save", "FILE", "Save the worst start as a scenario.")
                .value("csv", "FILE", "For a folder, write its table. FILE may be - for standard output.")
                .toggle(
                        "decimal-comma",
                        "Write CSV with semicolons and decimal commas, for an Excel that expects them.")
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
        boolean piped = Terminal.checkOutputs(arguments, "save", "csv");
        Optional<Path> folder = arguments
                .positional()
                .or(() -> arguments.text(Setup.PROTOCOL).filter(name -> name.matches(".*[/\\\\].*")))
                .map(Terminal::path)
                .filter(Files::isDirectory);
        boolean failed = folder.isPresent()
                ? new FolderCheck(arguments, terminal).run(folder.get(), piped)
                : checkOne(arguments, terminal, piped);
        terminal.exitWith(failed ? FAILS : 0);
    }

    /** Without a seed, a check uses 1, so that a teacher and a student see the same result. */
    static Setup setupOf(Map<String, String> given) {
        Map<String, String> settings = new HashMap<>(given);
        settings.putIfAbsent(Setup.SEED.key(), "1");
        return Setup.parse(settings);
    }

    private static boolean checkOne(Arguments arguments, Terminal terminal, boolean piped) {
        if (arguments.has("csv") || arguments.has("decimal-comma")) {
            throw new BadInputException("csv", "only a folder has a table; use --json for one rule");
        }
        Map<String, String> settings = arguments.setup();
        arguments.positional().ifPresent(file -> {
            if (!RuleFile.isFileName(file)) {
                throw new BadInputException(Words.quotedPath(file)
                        + " is neither a rule file nor a folder; give FILE.py, or --protocol NAME");
            }
            settings.putAll(Map.of(Setup.PROTOCOL, file, Setup.RULE, RuleFile.read(Terminal.path(file))));
        });
        Finding finding = Checker.check(
                setupOf(settings),
                share -> terminal.progress(() -> "Checking, " + Words.percent(share) + " of the budget used"),
                () -> false);
        terminal.report(arguments.has("json") ? JsonText.object(membersOf(finding)) : text(finding), piped);
        arguments
                .text("save")
                .ifPresent(file -> RunCommand.save(
                        new Scenario(finding.title(), finding.worstStart(), 0, List.of()), file, terminal));
        return finding.verdict() == Finding.Verdict.FAILS;
    }

    private static String text(Finding finding) {
        FindingWords words = new FindingWords(finding);
        TextTable table = new TextTable().row("Verdict", words.headline());
        words.paragraphs().forEach((topic, text) -> table.row(topic.label(), text));
        return table.toString();
    }

    static Map<String, Object> membersOf(Finding finding) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("protocol", finding.setup().entry().name());
        members.put("agents", finding.setup().agents());
        members.put("seed", finding.setup().seed());
        members.put("method", Names.of(finding.method()));
        members.put("verdict", Names.of(finding.verdict()));
        members.put("worst_rounds", number(finding.worstRounds()));
        members.put("unstabilized_share", number(finding.unstabilizedShare()));
        new FindingWords(finding).paragraphs().forEach((topic, text) -> members.put(keyOf(topic), text));
        return members;
    }

    /** Other programs read these keys, so they do not follow the labels. */
    private static String keyOf(FindingWords.Topic topic) {
        return switch (topic) {
            case PROVED -> "proved";
            case ONLY_TRIED -> "only_tried";
            case WORST_START -> "worst_start";
            case SLOW_START -> "a_slow_start";
            case NOT_PROVED -> "not_proved";
            case FEWER_AGENTS -> "with_fewer_agents";
        };
    }

    private static Object number(OptionalDouble value) {
        return value.isPresent()
                ? JsonText.numberOrText(
                        Words.decimal(new BigDecimal(value.getAsDouble(), new MathContext(10)).doubleValue()))
                : OptionalLong.empty();
    }
}
