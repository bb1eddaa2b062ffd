package org.clockwheel.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clockwheel.chart.export.Animation;
import org.clockwheel.chart.export.CsvStyle;
import org.clockwheel.experiment.EngineChoice;
import org.clockwheel.experiment.Point;
import org.clockwheel.protocol.Parameter;
import org.clockwheel.protocol.Settings;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.scenario.internal.TypedFiles;
import org.clockwheel.simulation.Caveats;
import org.clockwheel.simulation.Census;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Playable;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.insight.Race;
import org.clockwheel.simulation.internal.futures.Futures;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;
import picocli.CommandLine.Model.CommandSpec;

/** Plays one run with no window. */
final class RunCommand implements Command {
    @Override
    public String name() {
        return "run";
    }

    @Override
    public CommandSpec specification() {
        return new Flags("Play one run until it has stabilized, or for a given number of rounds.")
                .scenario("A scenario to replay. Setup flags override its settings.")
                .setup()
                .value("rounds", "NUMBER", "Play exactly this many rounds.")
                .value(
                        "max-rounds",
                        "NUMBER",
                        "Give up at this round. The default is 60 cycles past the last fault, and at least 100,000 rounds.")
                .value("engine", "NAME", "agents (the default), or census to repeat a trial of a census sweep.")
                .value(
                        "trace",
                        "AGENT",
                        "Print that agent's registers, pulls, local values and prints in each round. Agents count from 0.")
                .value(
                        "futures",
                        "NUMBER",
                        "Also play this many futures with other pulls, from just after the last fault or from round 0.")
                .toggle("json", "Print the result as one JSON object.")
                .value("csv", "FILE", "Write the measurements of every round. Any FILE may be - for standard output.")
                .value("save", "FILE", "Save the run as a scenario.")
                .value(
                        "chart",
                        "FILE",
                        "Write a .png, .svg or .pdf figure, a .gif of the overview, or an .html recording that plays in a browser.")
                .value(
                        "figure",
                        "NAME",
                        "Which figure: " + String.join(", ", RunPicture.FIGURES)
                                + ". The default is agreement, and for a race, overview.")
                .value("agent", "NUMBER", "Whose exchange to draw. The default is 0.")
                .value(
                        "level",
                        "NUMBER",
                        "Which level of the exchange. The default is 1, the messages that really cross.")
                .value("counter", "NAME", "Which counter the figures bits and filing are about.")
                .value("scale", "NAME", "How rounds are spaced: linear (the default), log, since-fault or auto.")
                .value("from", "ROUND", "A GIF's first round. The default is 0.")
                .value("frames", "NUMBER", "The most frames in a GIF. The default is " + Animation.USUAL_FRAMES + ".")
                .page()
                .done();
    }

    @Override
    public void execute(Arguments arguments, Terminal terminal) {
        if (arguments
                        .choice("engine", List.of(EngineChoice.AGENTS, EngineChoice.CENSUS))
                        .orElse(EngineChoice.AGENTS)
                == EngineChoice.CENSUS) {
            runCensus(arguments, terminal);
            return;
        }
        Optional<Scenario> saved = arguments.positional().map(Terminal::path).map(ScenarioFile::read);
        Scenario scenario = saved.map(file -> overridden(file, arguments))
                .orElseGet(() -> Scenario.of(Setup.parse(arguments.setup())));
        Run run = scenario.run();
        Optional<Long> exactly = arguments.whole("rounds", 0, Run.LAST_ROUND);
        Optional<Long> atMost = arguments.whole("max-rounds", 0, Run.LAST_ROUND);
        if (exactly.isPresent() && atMost.isPresent() && exactly.get() > atMost.get()) {
            throw new BadInputException("rounds", "it is past --max-rounds; lower it, or leave --max-rounds out");
        }
        Optional<RunPicture> picture = RunPicture.from(arguments, scenario);
        boolean piped = Terminal.checkOutputs(arguments, "csv", "save", "chart", ChartRequest.DATA);

        long limit = exactly.or(() -> atMost)
                .orElse(Race.runs(run, scenario.race()).stream()
                        .mapToLong(Run::defaultRoundLimit)
                        .max()
                        .orElseThrow());
        Optional<FuturesRequest> futures = FuturesRequest.from(arguments, scenario, limit);
        Optional<ChartRequest> chart =
                picture.map(RunPicture::request).or(() -> futures.flatMap(FuturesRequest::chart));
        CsvStyle style = arguments.csvStyle(chart);
        Playthrough playthrough = new Playthrough(
                scenario, limit, exactly.isEmpty(), picture.isPresent() || arguments.has("csv"), terminal);
        arguments
                .whole("trace", 0, run.setup().agents() - 1L)
                .map(agent -> new AgentTrace(agent.intValue()))
                .ifPresent(trace -> playthrough.watch(
                        now -> terminal.report(trace.comingRound(now), piped || arguments.has("json"))));
        if (arguments.positional().isEmpty() && !arguments.has(Setup.SEED.key())) {
            terminal.noteDrawnSeed(run.setup().seed());
        }
        saved.ifPresent(file -> noteOutdatedDefaults(file.run().setup(), run.setup(), arguments, terminal));
        chart.ifPresent(wanted -> wanted.warnOfMissingLetters(terminal));

        Runnable play = () -> arguments
                .text("csv")
                .ifPresentOrElse(
                        file -> terminal.write(file, out -> playthrough.playInto(out, style)), playthrough::play);
        List<Runnable> results = List.of(
                () -> arguments
                        .text("save")
                        .ifPresent(file -> save(scenario.savedAt(run, playthrough.round()), file, terminal)),
                () -> {
                    Optional<Futures> played = futures.map(wanted -> wanted.play(terminal));
                    Terminal.writeAll(List.of(
                            () -> playthrough
                                    .lanes()
                                    .forEach(lane -> report(lane, played, arguments.has("json"), piped, terminal)),
                            () -> played.ifPresent(all -> futures.orElseThrow().draw(all, style, terminal))));
                },
                () -> picture.ifPresent(wanted -> wanted.write(playthrough.race(), scenario, style, terminal)));
        Terminal.writeAll(List.of(play, () -> Terminal.writeAll(playthrough.ended() ? results : List.of())));
    }

    static void save(Scenario scenario, String file, Terminal terminal) {
        byte[] bytes = ScenarioFile.toBytes(scenario);
        if (!Terminal.isStream(file)) {
            TypedFiles.backUp(Terminal.path(file))
                    .ifPresent(copy -> terminal.note("What was typed in " + file + " is kept as " + copy));
        }
        terminal.write(file, out -> out.write(bytes));
    }

    private static void report(
            Simulation simulation, Optional<Futures> futures, boolean asJson, boolean piped, Terminal terminal) {
        warn(Caveats.of(simulation), terminal);
        long unplayed = simulation.run().faults().stream()
                .filter(fault -> fault.round() > simulation.round())
                .count();
        if (unplayed > 0) {
            terminal.note("It stopped with " + Words.count(unplayed, "fault") + " still to come, the last at round "
                    + Words.number(simulation.run().lastFaultRound()) + ".");
        }
        terminal.report(asJson ? RunReport.json(simulation, futures) : RunReport.text(simulation, futures), piped);
    }

    private static void warn(List<String> caveats, Terminal terminal) {
        caveats.forEach(caveat -> terminal.note("It may not settle: " + caveat + "."));
    }

    private static void runCensus(Arguments arguments, Terminal terminal) {
        if (arguments.positional().isPresent()
                || Stream.of("csv", "save", "chart", "trace", ChartRequest.DATA).anyMatch(arguments::has)) {
            throw new BadInputException(
                    "engine",
                    "a census has no single agents, so it takes no scenario, --csv, --save, --chart or --trace");
        }
        if (arguments.has(FuturesRequest.NAME)) {
            throw new BadInputException(
                    FuturesRequest.NAME, "a census has no pulls to draw again; use the engine agents");
        }
        Setup setup = Setup.parse(arguments.setup(), Settings.MOST_COUNTED);
        Optional<Long> exactly = arguments.whole("rounds", 0, Run.LAST_ROUND);
        long limit = exactly.or(() -> arguments.whole("max-rounds", 0, Run.LAST_ROUND))
                .orElse(Run.of(setup).defaultRoundLimit());
        Census.check(setup);
        if (!arguments.has(Setup.SEED.key())) {
            terminal.noteDrawnSeed(setup.seed());
        }
        warn(Caveats.of(setup), terminal);
        Playable census =
                new Point(setup, EngineChoice.CENSUS, limit, exactly.isPresent()).play(setup.seed(), () -> false);
        terminal.print(
                arguments.has("json")
                        ? RunReport.json(census, Optional.empty())
                        : RunReport.text(census, Optional.empty()));
    }

    /** A file spells out its defaults, so those that depend on n stay behind when a flag changes it. */
    private static void noteOutdatedDefaults(Setup saved, Setup played, Arguments arguments, Terminal terminal) {
        for (Parameter<?> parameter : played.entry().parameters()) {
            String key = parameter.key();
            String usual = played.defaultText(parameter);
            if (saved.values().containsKey(key)
                    && !arguments.has(key)
                    && !saved.essentials().containsKey(key)
                    && !usual.equals(played.values().get(key))) {
                terminal.note("The file's " + key + " of " + played.values().get(key)
                        + " was the default for its own setup, and stays. For this one, add --" + key + " " + usual
                        + ".");
            }
        }
    }

    private static Scenario overridden(Scenario scenario, Arguments arguments) {
        Setup setup = scenario.run().setup().with(arguments.setup());
        for (Fault fault : scenario.run().faults()) {
            try {
                fault.check(setup);
            } catch (BadInputException e) {
                throw new BadInputException(
                        "the fault at round " + fault.round() + " does not fit the setup flags: " + e.problem());
            }
        }
        return scenario.with(
                new Run(setup, scenario.run().faults(), scenario.run().reseeds()), scenario.openAt());
    }
}
