package org.clockwheel.cli;

import java.util.List;
import java.util.Optional;
import org.clockwheel.chart.export.CsvStyle;
import org.clockwheel.chart.export.Format;
import org.clockwheel.chart.export.internal.FuturesExports;
import org.clockwheel.scenario.Scenario;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.internal.futures.Futures;
import org.clockwheel.simulation.internal.futures.FuturesRun;
import org.clockwheel.simulation.internal.futures.Question;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Words;

/**
 * The futures that {@code run} is asked for. They branch just after the last fault, or at round 0.
 *
 * @param chart where to draw them
 */
record FuturesRequest(Question question, int copiesHeld, Optional<ChartRequest> chart, String source) {
    static final String NAME = "futures";

    /** Their figure implies them. They are given up at the same round as the run. */
    static Optional<FuturesRequest> from(Arguments arguments, Scenario scenario, long limit) {
        boolean drawn = RunPicture.figureNamed(arguments).filter(NAME::equals).isPresent();
        Optional<Long> count = arguments.whole(NAME, 1, Question.MOST);
        if (count.isEmpty() && !drawn) {
            return Optional.empty();
        }
        Run run = scenario.run();
        if (!scenario.race().isEmpty()) {
            throw new BadInputException(NAME, "a race has several runs; ask for the futures of one setup");
        }
        if (limit < run.lastFaultRound()) {
            throw new BadInputException(
                    NAME,
                    "they branch after the last fault, at round " + Words.number(run.lastFaultRound())
                            + ", and the run stops before that; give it more rounds");
        }
        // A measured run also keeps checkpoints.
        int copiesHeld = arguments.has("csv") || (arguments.has("chart") && !drawn) ? 4 : 1;
        FuturesRun.check(run.setup(), copiesHeld);
        return Optional.of(new FuturesRequest(
                new Question(
                        run, run.lastFaultRound(), count.map(Long::intValue).orElse(Question.USUAL_COUNT), limit),
                copiesHeld,
                drawn ? chart(arguments) : Optional.empty(),
                RunPicture.sourceOf(arguments, scenario)));
    }

    private static Optional<ChartRequest> chart(Arguments arguments) {
        for (String key : RunPicture.OPTIONS) {
            if (arguments.has(key)) {
                throw new BadInputException(key, "it has no effect on the figure futures");
            }
        }
        return ChartRequest.from(arguments, List.of(Format.PNG, Format.SVG, Format.PDF, Format.CSV));
    }

    Futures play(Terminal terminal) {
        return FuturesRun.start(question, Runtime.getRuntime().availableProcessors(), copiesHeld)
                .await(done ->
                        terminal.progress(() -> Words.number(done) + " of " + Words.count(question.count(), "future")));
    }

    void draw(Futures futures, CsvStyle style, Terminal terminal) {
        chart.ifPresent(request -> {
            request.file()
                    .filter(any -> request.format() == Format.CSV)
                    .ifPresent(file -> terminal.write(file, out -> FuturesExports.table(futures, style, out)));
            request.write(
                    () -> FuturesExports.figure(
                            futures, request.title(), source, request.options().flags()),
                    style,
                    terminal);
        });
    }
}
