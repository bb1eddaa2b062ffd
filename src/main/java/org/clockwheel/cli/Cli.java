package org.clockwheel.cli;

import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.clockwheel.files.Version;
import org.clockwheel.files.WriteFailedException;
import org.clockwheel.files.internal.FileNames;
import org.clockwheel.homework.AssignmentFile;
import org.clockwheel.homework.submissions.Submissions;
import org.clockwheel.rulefile.RuleFile;
import org.clockwheel.rulefile.syntax.Mistake;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.scenario.SweepFile;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Exit status 0 is done, 2 is bad input, 3 is a rule that fails its check, and 1 is anything else. */
public final class Cli {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    /** Opens the window and returns when it has been closed. */
    @FunctionalInterface
    public interface WindowOpener {
        /** Gives the reason if there is no way to open a window. */
        Optional<String> open(Optional<Path> scenario);
    }

    private final Terminal terminal;
    private final WindowOpener window;
    private final List<Command> commands = List.of(
            new ProtocolsCommand(),
            new DescribeCommand(),
            new RunCommand(),
            new SweepCommand(),
            new CheckCommand(),
            new SlidesCommand());

    public Cli(OutputStream out, OutputStream err, WindowOpener window) {
        this(out, StandardCharsets.UTF_8, err, StandardCharsets.UTF_8, window);
    }

    /** The charsets are for words. Tables, scenarios and figures are always UTF-8. */
    public Cli(OutputStream out, Charset outCharset, OutputStream err, Charset errCharset, WindowOpener window) {
        terminal = new Terminal(out, outCharset, err, errCharset);
        this.window = window;
    }

    public int execute(String... arguments) {
        try {
            refuseMistypedCommand(arguments);
            return dispatch(parser().parseArgs(arguments));
        } catch (ParameterException e) {
            return fail(BAD_INPUT, explain(e));
        } catch (BadInputException e) {
            if (e.getCause() instanceof Mistake first) {
                first.all().forEach(mistake -> fail(BAD_INPUT, mistake.wordsIn(first.file())));
                return BAD_INPUT;
            }
            return fail(BAD_INPUT, e.key().isEmpty() ? e.problem() : flagOf(e.key(), arguments) + ": " + e.problem());
        } catch (WriteFailedException e) {
            return fail(FAILED, Objects.toString(e.getMessage()));
        } catch (InvalidPathException e) {
            return fail(BAD_INPUT, FileNames.unspellable(e).problem());
        } catch (OutOfMemoryError e) {
            return fail(FAILED, "Java ran out of memory; use fewer agents, or start Java with a larger -Xmx");
        }
    }

    private static String flagOf(String key, String... arguments) {
        boolean isSet = Stream.of(arguments)
                .anyMatch(word -> word.startsWith(key + "=") || word.startsWith("--set=" + key + "="));
        return (isSet ? "--set " : "--") + key;
    }

    private CommandLine parser() {
        CommandSpec root = withHelp(CommandSpec.create().name("clockwheel"));
        root.version(
                "Clockwheel " + Version.NUMBER,
                "Scenario format " + ScenarioFile.FORMAT + ", Java " + Runtime.version());
        root.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Print the version and exit.")
                .build());
        root.addPositional(PositionalParamSpec.builder()
                .arity("0..1")
                .type(String.class)
                .paramLabel("SCENARIO.json")
                .description("A scenario, a lesson, a saved sweep, an assignment or a rule file to open in the window.")
                .build());
        root.usageMessage()
                .description(
                        "Simulates self-stabilizing clock synchronization and majority dissemination with 3-bit messages. With no command, it opens the window.")
                .footer(
                        "",
                        "Each command has its own --help. Exit status: 0 done, 2 bad input, 3 a failed check, 1 anything else.");
        commands.forEach(command -> root.addSubcommand(command.name(), withHelp(command.specification())));
        return new CommandLine(root)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(26);
    }

    private static CommandSpec withHelp(CommandSpec specification) {
        specification.usageMessage().sortOptions(false).abbreviateSynopsis(true);
        return specification.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Print this help and exit.")
                .build());
    }

    private int dispatch(ParseResult parsed) {
        ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            terminal.print(chosen.commandSpec()
                    .commandLine()
                    .getUsageMessage(CommandLine.Help.Ansi.OFF)
                    .stripTrailing());
        } else if (parsed.isVersionHelpRequested()) {
            terminal.print(String.join("\n", parsed.commandSpec().version()));
        } else if (!parsed.hasSubcommand()) {
            return openWindow(new Arguments(parsed).positional());
        } else if (parsed.hasMatchedPositional(0)) {
            throw new BadInputException("the command comes first; try: clockwheel run SCENARIO.json");
        } else {
            commandNamed(chosen.commandSpec().name()).execute(new Arguments(chosen), terminal);
            return terminal.takeExitStatus();
        }
        return 0;
    }

    private Command commandNamed(String name) {
        return Names.choose("command", name, commands, Command::name);
    }

    /** A bare word that is no file is more likely meant as a command. */
    private void refuseMistypedCommand(String... arguments) {
        if (arguments.length > 0 && arguments[0].matches("[a-zA-Z]+") && !Files.exists(Path.of(arguments[0]))) {
            String name = commandNamed(arguments[0]).name();
            if (!name.equals(arguments[0])) {
                throw new BadInputException("commands are in lower case; try " + name);
            }
        }
    }

    private int openWindow(Optional<String> file) {
        Optional<Path> path = file.map(Terminal::path);

        if (file.filter(RuleFile::isFileName).isPresent()) {
            // A rule with a mistake opens too, since the editor is where it is mended.
            path.ifPresent(RuleFile::read);
        } else if (path.filter(AssignmentFile::holdsAssignment).isPresent()) {
            path.ifPresent(AssignmentFile::read);
        } else if (path.filter(Files::exists).filter(Submissions::isDownload).isEmpty()) {
            path.filter(SweepFile::holdsSweep)
                    .ifPresentOrElse(SweepFile::read, () -> path.ifPresent(ScenarioFile::read));
        }
        return window.open(path).map(reason -> fail(FAILED, reason)).orElse(0);
    }

    private static String explain(ParameterException problem) {
        CommandSpec command = problem.getCommandLine().getCommandSpec();
        String help = "; see " + command.qualifiedName() + " --help";
        if (problem instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String first = unmatched.getUnmatched().get(0);
            List<String> flags =
                    command.options().stream().map(OptionSpec::longestName).toList();
            return first.startsWith("-") && command.parent() != null
                    ? "unknown flag " + Words.quoted(first) + "; " + Names.suggestion(first, flags)
                    : "unexpected " + Words.quoted(first)
                            + (command.parent() == null ? "; a command such as run must come first" : "") + help;
        }
        return problem.getMessage() + help;
    }

    private int fail(int status, String message) {
        terminal.note("clockwheel: " + message.replaceAll("\\R", " "));
        return status;
    }
}
