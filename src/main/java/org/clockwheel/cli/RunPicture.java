package org.clockwheel.cli;

import java.util.List;
import java.util.Optional;
import org.clockwheel.chart.export.Animation;
import org.clockwheel.chart.export.CsvStyle;
import org.clockwheel.chart.export.Format;
import org.clockwheel.chart.export.Progress;
import org.clockwheel.chart.export.RunFigure;
import org.clockwheel.chart.export.RunTable;
import org.clockwheel.chart.plot.RunData;
import org.clockwheel.chart.plot.TimeScale;
import org.clockwheel.files.SafeFile;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.history.Timeline;
import org.clockwheel.simulation.live.Lens;
import org.clockwheel.simulation.live.Tableau;

/** The picture that {@code run --chart} asks for. */
record RunPicture(ChartRequest request, RunFigure figure, TimeScale scale, long firstRound, int frames) {
    static Optional<RunPicture> from(Arguments arguments) {
        arguments.requireFor("chart", "figure", "scale", "from", "frames");
        return ChartRequest.from(arguments, List.of(Format.values()))
                .map(request -> new RunPicture(
                        request,
                        arguments.choice("figure", List.of(RunFigure.values())).orElse(RunFigure.AGREEMENT),
                        arguments.choice("scale", List.of(TimeScale.values())).orElse(TimeScale.LINEAR),
                        arguments.whole("from", 0, Run.LAST_ROUND).orElse(0L),
                        arguments
                                .whole("frames", 2, Animation.MOST_FRAMES)
                                .map(Long::intValue)
                                .orElse(Animation.USUAL_FRAMES)));
    }

    void write(Timeline timeline, CsvStyle style, Terminal terminal) {
        Run run = timeline.simulation().run();
        Progress progress =
                done -> terminal.progress(() -> "Writing " + request.file() + ": " + Math.round(100 * done) + " %");
        SafeFile.Content content = switch (request.format()) {
            case CSV -> out -> RunTable.write(run, timeline.round(), style, out, progress);
            case GIF -> {
                Animation animation = new Animation(run, firstRound, timeline.round(), frames, scale, Lens.AUTO);
                yield out -> animation.write(request.size(), request.title(), out, progress);
            }
            case PNG, SVG, PDF ->
                out -> request.format()
                        .write(
                                figure.of(
                                        RunData.of(timeline), Tableau.of(timeline, Lens.AUTO), scale, request.title()),
                                request.size(),
                                out);
        };
        terminal.write(request.file(), content);
    }
}
