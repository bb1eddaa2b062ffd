package org.clockwheel.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clockwheel.chart.export.Animation;
import org.clockwheel.experiment.EngineChoice;
import org.clockwheel.experiment.Point;
import org.clockwheel.protocol.Settings;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.scenario.ScenarioFile;
import org.clockwheel.simulation.Caveats;
import org.clockwheel.simulation.Fault;
import org.clockwheel.simulation.Playable;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.text.BadInputException;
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
                .toggle("json", "Print the result as one JSON object.")
                .value("csv", "FILE", "Write the measurements of every round. Any FILE may be - for standard output.")
                .value("save", "FILE", "Save the run as a scenario.")
                .value("chart", "FILE", "Write a .png, .svg or .pdf figure, or a .gif of the wheel and the field.")
                .value("figure", "NAME", "Which figure: agreement (the default), opinions, wheel or field.")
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
        Scenario scenario = scenario(arguments);
        Run run = scenario.run();
        Optional<Long> exactly = arguments.whole("rounds", 0, Run.LAST_ROUND);
        Optional<Long> atMost = arguments.whole("max-rounds", 0, Run.LAST_ROUND);
        if (exactly.isPresent() && atMost.isPresent() && exactly.get() > atMost.get()) {
            throw new BadInputException("rounds", "it is past --max-rounds; lower it, or leave --max-rounds out");
        }
        Optional<RunPicture> picture = RunPicture.from(arguments);
        boolean piped = Terminal.checkOutputs(arguments, "csv", "save", "chart");

        Playthrough playthrough = new Playthrough(
                run,
                exactly.or(() -> atMost).orElse(run.defaultRoundLimit()),
                exactly.isEmpty(),
                picture.isPresent() || arguments.has("csv"),
                terminal);
        arguments.text("csv").ifPresentOrElse(file -> terminal.write(file, playthrough::playInto), playthrough::play);
        Simulation simulation = playthrough.simulation();
        arguments.text("save").ifPresent(file -> {
            byte[] bytes = ScenarioFile.toBytes(
                    scenario.with(run, scenario.captions().isEmpty() ? simulation.round() : scenario.openAt()));
            terminal.write(file, out -> out.write(bytes));
        });
        picture.ifPresent(wanted -> wanted.write(playthrough.timeline(), terminal));

        List<String> caveats = Caveats.of(simulation);
        caveats.forEach(caveat -> terminal.note("It may not settle: " + caveat + "."));
        terminal.report(arguments.has("json") ? RunReport.json(simulation) : RunReport.text(simulation), piped);
    }

    private static void runCensus(Arguments arguments, Terminal terminal) {
        if (arguments.positional().isPresent()
                || Stream.of("csv", "save", "chart").anyMatch(arguments::has)) {
            throw new BadInputException(
                    "engine", "a census has no single agents, so it takes no scenario, --csv, --save or --chart");
        }
        Setup setup = Setup.parse(arguments.settings(), Settings.MOST_COUNTED);
        Optional<Long> exactly = arguments.whole("rounds", 0, Run.LAST_ROUND);
        long limit = exactly.or(() -> arguments.whole("max-rounds", 0, Run.LAST_ROUND))
                .orElse(Run.of(setup).defaultRoundLimit());
        Playable census =
                new Point(setup, EngineChoice.CENSUS, limit, exactly.isPresent()).play(setup.seed(), () -> false);
        terminal.print(arguments.has("json") ? RunReport.json(census) : RunReport.text(census));
    }

    private static Scenario scenario(Arguments arguments) {
        Optional<Scenario> saved = arguments.positional().map(Terminal::path).map(ScenarioFile::read);
        if (saved.isEmpty()) {
            return Scenario.of(Setup.parse(arguments.settings()));
        }
        Scenario scenario = saved.get();
        Setup setup = scenario.run().setup().with(arguments.settings());
        for (Fault fault : scenario.run().faults()) {
            try {
                fault.check(setup);
            } catch (BadInputException e) {
                throw new BadInputException(
                        "the fault at round " + fault.round() + " does not fit the setup flags: " + e.problem());
            }
        }
        return scenario.with(new Run(setup, scenario.run().faults()), scenario.openAt());
    }
}
