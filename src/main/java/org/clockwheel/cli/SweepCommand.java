package org.clockwheel.cli;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockwheel.chart.export.CsvStyle;
import org.clockwheel.chart.export.Figure;
import org.clockwheel.chart.export.Format;
import org.clockwheel.chart.export.SweepExports;
import org.clockwheel.chart.plot.SweepLayout;
import org.clockwheel.experiment.Measure;
import org.clockwheel.experiment.Preset;
import org.clockwheel.experiment.Results;
import org.clockwheel.experiment.Sample;
import org.clockwheel.experiment.Sweep;
import org.clockwheel.protocol.Lists;
import org.clockwheel.scenario.SweepFile;
import org.clockwheel.simulation.Setup;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;
import picocli.CommandLine.Model.CommandSpec;

/** Plays many trials of many setups. */
final class SweepCommand implements Command {
    private static final int MOST_THREADS = 1024;

    @Override
    public String name() {
        return "sweep";
    }

    @Override
    public CommandSpec specification() {
        return new Flags(
                        "Play many trials of every combination of settings. Each setting takes a comma-separated list, "
                                + "whose items may be logarithmic ranges: 100..1e6 by decades, or 4..4096/11 in 11 steps.")
                .file("SWEEP.json", "A saved sweep to continue. With --trials, it gets more trials.")
                .value(
                        "preset",
                        "NAME",
                        "Start from a ready-made sweep: "
                                + Stream.of(Preset.values()).map(Names::of).collect(Collectors.joining(", ")) + ".")
                .setup()
                .value(Sweep.TRIALS, "NUMBER", "How many trials of each combination.")
                .value(
                        Sweep.MAX_ROUNDS,
                        "NUMBER",
                        "Give a trial up at this round. The default is 60 cycles, and at least 100,000 rounds.")
                .value(Sweep.MAX_CYCLES, "NUMBER", "Give a trial up after this many of its protocol's cycles.")
                .value(Sweep.ROUNDS, "NUMBER", "Play exactly this many rounds in every trial.")
                .value("threads", "NUMBER", "How many trials to play at once. The default is one for each core.")
                .value(Sweep.ENGINE, "NAME", "agents (the default); census, which counts up to 1e12 agents; or auto.")
                .value("save", "FILE", "Save the sweep with its trials, also while it runs and when it is interrupted.")
                .value("csv", "FILE", "Write a row for each trial. Any FILE may be - for standard output.")
                .value("chart", "FILE", "Write a .png, .svg or .pdf figure.")
                .value("measure", "NAME", "What the chart shows: rounds (the default), success or agreement.")
                .value("axis", "SETTING", "The setting along the chart's axis, or message-bits.")
                .value("distribution", "POINT", "Chart the distribution at this line of the summary instead.")
                .page()
                .done();
    }

    @Override
    public void execute(Arguments arguments, Terminal terminal) {
        Optional<Preset> preset = arguments.choice("preset", List.of(Preset.values()));
        Optional<SweepLayout> saved = arguments.positional().map(file -> SweepFile.read(Terminal.path(file)));
        Results earlier = saved.map(file -> continued(file.results(), arguments))
                .orElseGet(() -> Results.none(Sweep.parse(flags(arguments, preset))));
        Sweep sweep = earlier.sweep();
        int threads = arguments
                .whole("threads", 1, MOST_THREADS)
                .map(Long::intValue)
                .orElse(Runtime.getRuntime().availableProcessors());
        Optional<ChartRequest> chart =
                ChartRequest.from(arguments, List.of(Format.PNG, Format.SVG, Format.PDF, Format.CSV));
        Measure measure = arguments
                .choice("measure", List.of(Measure.values()))
                .or(() -> preset.map(Preset::measure))
                .or(() -> saved.map(SweepLayout::measure))
                .orElse(Measure.ROUNDS);
        Optional<String> axis = arguments
                .text("axis")
                .map(text -> BadInputException.about(
                        "axis", () -> Names.choose("axis", text, SweepLayout.axes(sweep), Function.identity())))
                .or(() -> preset.map(Preset::axis))
                .or(() -> saved.map(SweepLayout::axis));
        Optional<Long> distribution =
                arguments.whole("distribution", 1, sweep.points().size());
        boolean piped = Terminal.checkOutputs(arguments, "csv", "chart", "save", ChartRequest.DATA);

        CsvStyle style = arguments.csvStyle(chart);
        if (!arguments.has(Setup.SEED.key()) && preset.isEmpty() && saved.isEmpty()) {
            terminal.noteDrawnSeed(sweep.points().get(0).setup().seed());
        }
        chart.ifPresent(request -> request.warnOfMissingLetters(terminal));
        sweep.caveats()
                .forEach((caveat, point) -> terminal.note(
                        "Point " + (sweep.points().indexOf(point) + 1) + " may not settle: " + caveat + "."));

        if (saved.isPresent() && !earlier.isComplete() && !arguments.has("save")) {
            terminal.note("The new trials will not be saved; --save keeps them.");
        }
        try (SweepPlay play = new SweepPlay(earlier, terminal)) {
            arguments
                    .text("save")
                    .ifPresent(file ->
                            play.saveTo(new SavedSweep(file, SweepLayout.of(earlier, measure, axis), terminal)));
            arguments.text("csv").ifPresent(file -> play.streamTo(file, true, style));
            chart.ifPresent(request -> request.file()
                    .filter(file ->
                            request.format() == Format.CSV || !(arguments.has("csv") || Terminal.isStream(file)))
                    .ifPresent(file -> play.streamTo(file, request.format() == Format.CSV, style)));
            SweepLayout layout = SweepLayout.of(play.play(threads), measure, axis);
            terminal.report(summary(layout), piped);
            if (layout.results().isComplete()) {
                finish(
                        play,
                        arguments.has("csv"),
                        () -> chart.ifPresent(request ->
                                request.write(() -> figureOf(layout, request, distribution), style, terminal)));
            }
        }
    }

    /** Rows that were only a safeguard are given up once the chart has been written. */
    private static void finish(SweepPlay play, boolean rowsWanted, Runnable draw) {
        List<Runnable> finishes =
                play.files().stream().<Runnable>map(file -> file::finish).toList();
        if (rowsWanted) {
            Terminal.writeAll(Lists.join(finishes, List.of(draw)));
        } else {
            draw.run();
            Terminal.writeAll(finishes);
        }
    }

    private static Results continued(Results saved, Arguments arguments) {
        Stream.of(arguments.settings().keySet(), Sweep.LIMITS, List.of(Sweep.ENGINE, "preset", Arguments.SET))
                .flatMap(Collection::stream)
                .filter(arguments::has)
                .findFirst()
                .ifPresent(key -> {
                    throw new BadInputException(key, "a saved sweep keeps its settings; only --trials can change");
                });
        return arguments
                .whole(Sweep.TRIALS, 1, Integer.MAX_VALUE)
                .map(count -> saved.withTrials(count.intValue()))
                .orElse(saved);
    }

    private static Figure figureOf(SweepLayout layout, ChartRequest request, Optional<Long> distribution) {
        String flags = request.options().flags();
        return distribution
                .map(point -> SweepExports.distribution(layout, point.intValue() - 1, request.title(), flags))
                .orElseGet(() -> SweepExports.chart(layout, request.title(), flags));
    }

    private static Map<String, String> flags(Arguments arguments, Optional<Preset> preset) {
        Map<String, String> flags =
                new LinkedHashMap<>(preset.map(Preset::flags).orElse(Map.of()));
        if (Sweep.LIMITS.stream().anyMatch(arguments::has)) {
            flags.keySet().removeAll(Sweep.LIMITS);
        }
        flags.putAll(arguments.sweep());
        Lists.join(Sweep.LIMITS, List.of(Sweep.TRIALS, Sweep.ENGINE))
                .forEach(key -> arguments.text(key).ifPresent(text -> flags.put(key, text)));
        return flags;
    }

    private static String summary(SweepLayout layout) {
        Results results = layout.results();
        // Under garbling no run stays legal, so the rounds say nothing, and the agreement is what was asked for.
        boolean garbled = results.sweep().typed().containsKey(Setup.GARBLE.key());
        TextTable table = new TextTable()
                .row(
                        "Point",
                        "Setup",
                        "Trials",
                        "Unstabilized",
                        "10 %",
                        "Median",
                        "90 %",
                        "Mean",
                        garbled ? "Agreement" : "");
        int number = 0;
        for (Sample sample : results.samples()) {
            number++;
            if (sample.trials().isEmpty()) {
                continue;
            }
            Sample.Estimate rounds = sample.rounds();
            String mean = sample.mean().isPresent()
                    ? String.format(Locale.ROOT, "%.2f", sample.mean().getAsDouble())
                    : "-";
            table.row(
                    number,
                    layout.nameOf(sample.point()),
                    sample.trials().size(),
                    sample.unstabilized(),
                    round(rounds.low()),
                    round(rounds.middle()),
                    round(rounds.high()),
                    mean,
                    garbled ? Words.percent(sample.agreement().middle()) : "");
        }
        return table + "\n" + results.tally() + ". To repeat: "
                + results.sweep().command();
    }

    private static String round(double value) {
        return Double.isFinite(value) ? Long.toString(Math.round(value)) : "never";
    }
}
