package org.clockwheel.cli;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.clockwheel.chart.export.Animation;
import org.clockwheel.chart.export.CsvStyle;
import org.clockwheel.chart.export.Format;
import org.clockwheel.chart.export.Progress;
import org.clockwheel.chart.export.internal.Figures;
import org.clockwheel.chart.export.internal.Tables;
import org.clockwheel.chart.internal.page.Viewing;
import org.clockwheel.chart.internal.picture.Picture;
import org.clockwheel.chart.internal.picture.Screen;
import org.clockwheel.chart.internal.picture.View;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.files.SafeFile;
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
        ChartRequest request, Optional<Picture> picture, Viewing viewing, Focus focus, long firstRound, int frames) {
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
            Picture.CASCADE);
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
        arguments.requireFor("chart", "figure");
        arguments.requireFor("chart", OPTIONS.toArray(String[]::new));
        if (figureNamed(arguments).filter(FuturesRequest.NAME::equals).isPresent()) {
            return Optional.empty();
        }
        Setup setup = scenario.run().setup();
        return ChartRequest.from(arguments, List.of(Format.values())).map(request -> {
            Optional<Picture> picture = picture(arguments, scenario);
            TimeScale scale = arguments
                    .choice("scale", List.of(TimeScale.values()))
                    .orElse(
                            scenario.race().isEmpty()
                                            && picture.filter(one -> one != Picture.CASCADE)
                                                    .isPresent()
                                    ? TimeScale.LINEAR
                                    : TimeScale.AUTO);
            Focus focus = new Focus(
                    arguments.whole("agent", 0, setup.agents() - 1L).orElse(0L).intValue(),
                    arguments
                                    .whole(
                                            "level",
                                            1,
                                            Level.allOf(setup.protocol()).size())
                                    .orElse(1L)
                                    .intValue()
                            - 1);
            return new RunPicture(
                    request,
                    picture,
                    new Viewing(scale, Optional.empty(), counter(arguments, picture, setup.protocol()), -1, 0, false),
                    focus,
                    arguments.whole("from", 0, Run.LAST_ROUND).orElse(0L),
                    arguments
                            .whole("frames", 2, Animation.MOST_FRAMES)
                            .map(Long::intValue)
                            .orElse(Animation.USUAL_FRAMES));
        });
    }

    private static Optional<Picture> picture(Arguments arguments, Scenario scenario) {
        boolean race = !scenario.race().isEmpty();
        String name = figureNamed(arguments).orElse(race ? OVERVIEW : Names.of(Picture.AGREEMENT));
        Protocol protocol = scenario.run().setup().protocol();
        return OFFERED.stream()
                .filter(picture -> Names.of(picture).equals(name))
                .findFirst()
                .map(picture -> {
                    if (!picture.painter().suits(protocol, race)) {
                        throw new BadInputException(
                                "figure",
                                name + " does not apply to this run; choose from "
                                        + OFFERED.stream()
                                                .filter(other -> other.painter().suits(protocol, race))
                                                .map(Names::of)
                                                .collect(Collectors.joining(", ")));
                    }
                    return picture;
                });
    }

    private static OptionalInt counter(Arguments arguments, Optional<Picture> picture, Protocol protocol) {
        List<Integer> layers =
                picture.map(chosen -> chosen.painter().counters(protocol)).orElse(List.of());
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

    void write(Race race, CsvStyle style, Terminal terminal) {
        Snapshot snapshot = Snapshot.of(race, Lens.AUTO, focus);
        Progress progress =
                done -> terminal.progress(() -> "Writing " + request.file() + ": " + Math.round(100 * done) + " %");
        SafeFile.Content content = switch (request.format()) {
            case CSV ->
                out -> Tables.write(snapshot.run(), snapshot.otherSetups(), snapshot.round(), style, out, progress);
            case GIF -> {
                Animation animation = new Animation(
                        snapshot.run(),
                        firstRound,
                        snapshot.round(),
                        frames,
                        viewing.scale(),
                        Lens.AUTO,
                        snapshot.otherSetups());
                yield out -> animation.write(request.size(), request.title(), out, progress);
            }
            case PNG, SVG, PDF -> {
                Screen screen = picture.map(one -> Screen.of(snapshot, viewing, one))
                        .orElseGet(() -> new Screen(
                                snapshot, viewing, View.OVERVIEW.places(snapshot, viewing, Picture.MAJORITY)));
                yield out -> request.format().write(Figures.of(screen, request.title()), request.size(), out);
            }
        };
        terminal.write(request.file(), content);
    }
}
