package org.clockwheel.cli;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.clockwheel.chart.export.Animation;
import org.clockwheel.chart.export.CsvStyle;
import org.clockwheel.chart.export.Figure;
import org.clockwheel.chart.export.Format;
import org.clockwheel.chart.export.Progress;
import org.clockwheel.chart.export.internal.Figures;
import org.clockwheel.chart.export.internal.Tables;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.picture.Picture;
import org.clockwheel.chart.internal.picture.Screen;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.lesson.recording.RunRecording;
import org.clockwheel.protocol.Lists;
import org.clockwheel.protocol.Protocol;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.insight.Focus;
import org.clockwheel.simulation.insight.Level;
import org.clockwheel.simulation.insight.Race;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.simulation.live.Snapshot;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;

/**
 * The picture that {@code run --chart} asks for.
 *
 * @param picture none for the whole overview
 */
record RunPicture(
        ChartRequest request,
        Optional<Picture> picture,
        Viewing viewing,
        Focus focus,
        long firstRound,
        OptionalInt frames,
        String source) {
    private static final String OVERVIEW = "overview";
    private static final List<Picture> OFFERED = List.of(
            Picture.AGREEMENT,
            Picture.OPINIONS,
            Picture.WHEEL,
            Picture.FIELD,
            Picture.CHAIN,
            Picture.EXCHANGE,
            Picture.MAJORITY,
            Picture.BITS,
            Picture.FILING,
            Picture.SPEAKERS,
            Picture.MAP,
            Picture.RACE_CHART,
            Picture.CASCADE,
            Picture.PROGRESS,
            Picture.LANES,
            Picture.LANE_AGENTS);
    static final List<String> FIGURES =
            Lists.join(OFFERED.stream().map(Names::of).toList(), List.of(OVERVIEW, FuturesRequest.NAME));

    /** The flags that say how a figure of the run is drawn. */
    static final List<String> OPTIONS = List.of("scale", "from", "frames", "agent", "level", "counter");

    static Optional<String> figureNamed(Arguments arguments) {
        return arguments
                .text("figure")
                .map(text -> BadInputException.about(
                        "figure", () -> Names.choose("figure", text, FIGURES, Function.identity())));
    }

    static Optional<RunPicture> from(Arguments arguments, Scenario scenario) {
        if (!ChartRequest.isWanted(arguments)) {
            arguments.requireFor("chart", "figure");
            arguments.requireFor("chart", OPTIONS.toArray(String[]::new));
        }
        if (figureNamed(arguments).filter(FuturesRequest.NAME::equals).isPresent()) {
            return Optional.empty();
        }
        Setup setup = scenario.run().setup();
        boolean overTime = OFFERED.stream()
                .filter(one -> figureNamed(arguments).equals(Optional.of(Names.of(one))))
                .allMatch(one -> one.painter().isOverTime());
        return ChartRequest.from(
                        arguments,
                        List.of(Format.values()),
                        arguments.whole("from", 0, Run.LAST_ROUND).filter(round -> overTime && round > 0))
                .map(request -> {
                    Optional<Picture> picture = picture(arguments, scenario, request.format() == Format.HTML);
                    TimeScale scale = arguments
                            .choice("scale", List.of(TimeScale.values()))
                            .orElse(
                                    scenario.race().isEmpty()
                                                    && picture.filter(one -> one != Picture.CASCADE)
                                                            .isPresent()
                                            ? TimeScale.LINEAR
                                            : TimeScale.AUTO);
                    Focus focus = new Focus(
                            arguments
                                    .whole("agent", 0, setup.agents() - 1L)
                                    .orElse(0L)
                                    .intValue(),
                            arguments
                                            .whole(
                                                    "level",
                                                    1,
                                                    Level.allOf(setup.protocol())
                                                            .size())
                                            .orElse(1L)
                                            .intValue()
                                    - 1);
                    return new RunPicture(
                            request,
                            picture,
                            new Viewing(
                                    scale,
                                    Optional.empty(),
                                    counter(arguments, picture, setup.protocol()),
                                    -1,
                                    0,
                                    false),
                            focus,
                            arguments.whole("from", 0, Run.LAST_ROUND).orElse(0L),
                            arguments.whole("frames", 2, Animation.MOST_FRAMES).stream()
                                    .mapToInt(Long::intValue)
                                    .findFirst(),
                            sourceOf(arguments, scenario));
                });
    }

    /** The file's name, if the run has more to it than flags can say. */
    static String sourceOf(Arguments arguments, Scenario scenario) {
        return arguments
                .positional()
                .filter(any -> !scenario.race().isEmpty()
                        || !scenario.run().equals(Run.of(scenario.run().setup())))
                .map(file -> String.valueOf(Terminal.path(file).getFileName()))
                .orElse("");
    }

    private static Optional<Picture> picture(Arguments arguments, Scenario scenario, boolean recorded) {
        boolean race = !scenario.race().isEmpty();
        String name = figureNamed(arguments).orElse(race || recorded ? OVERVIEW : Names.of(Picture.AGREEMENT));
        Protocol protocol = scenario.run().setup().protocol();
        return OFFERED.stream()
                .filter(picture -> Names.of(picture).equals(name))
                .findFirst()
                .map(picture -> {
                    if (!picture.suits(protocol, race)) {
                        throw new BadInputException(
                                "figure",
                                name + " does not apply to this run; choose from "
                                        + OFFERED.stream()
                                                .filter(other -> other.suits(protocol, race))
                                                .map(Names::of)
                                                .collect(Collectors.joining(", ")));
                    }
                    return picture;
                });
    }

    private static OptionalInt counter(Arguments arguments, Optional<Picture> picture, Protocol protocol) {
        List<Integer> layers = picture.map(chosen -> chosen.counters(protocol)).orElse(List.of());
        return arguments.text("counter").stream()
                .mapToInt(text -> BadInputException.about(
                        "counter",
                        () -> Names.choose(
                                "counter",
                                text,
                                layers,
                                layer -> protocol.layers().get(layer).register().name())))
                .findFirst();
    }

    void write(Race race, Scenario scenario, CsvStyle style, Terminal terminal) {
        Snapshot snapshot = Snapshot.of(race, Lens.AUTO, focus);
        request.file().filter(any -> !request.isStill()).ifPresent(file -> {
            Progress progress =
                    done -> terminal.progress(() -> "Writing " + file + ": " + Math.round(100 * done) + " %");
            terminal.write(file, out -> {
                if (request.format() == Format.CSV) {
                    Tables.write(snapshot.run(), snapshot.otherSetups(), snapshot.round(), style, out, progress);
                } else if (request.format() == Format.GIF) {
                    new Animation(
                                    snapshot.run(),
                                    firstRound,
                                    snapshot.round(),
                                    frames.orElse(Animation.USUAL_FRAMES),
                                    viewing.scale(),
                                    Lens.AUTO,
                                    snapshot.otherSetups())
                            .write(request.pixels(), request.title(), out, progress);
                } else {
                    new RunRecording(
                                    scenario.savedAt(snapshot.run(), firstRound),
                                    picture.stream().toList(),
                                    viewing,
                                    focus,
                                    firstRound,
                                    snapshot.round(),
                                    frames)
                            .write(request.title(), out, progress);
                }
            });
        });
        request.write(() -> figureOf(snapshot, terminal), style, terminal);
    }

    private Figure figureOf(Snapshot snapshot, Terminal terminal) {

        Screen screen = picture.map(one -> Screen.of(snapshot, viewing, one))
                .orElseGet(
                        () -> new Screen(snapshot, viewing, View.OVERVIEW.places(snapshot, viewing, Picture.MAJORITY)));
        if (firstRound > 0
                && screen.places().stream()
                        .noneMatch(place -> place.picture().painter().isOverTime())) {
            terminal.note("This figure shows one round, so --from has no effect on it.");
        }
        return Figures.of(
                screen,
                request.title(),
                source,
                Figures.flagsOf(screen) + request.options().flags());
    }
}
