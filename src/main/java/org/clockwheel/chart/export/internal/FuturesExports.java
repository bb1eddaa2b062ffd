package org.clockwheel.chart.export.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.apache.commons.csv.CSVPrinter;
import org.clockwheel.chart.export.CsvStyle;
import org.clockwheel.chart.export.Figure;
import org.clockwheel.chart.export.RunFigure;
import org.clockwheel.chart.internal.futures.FuturesPainter;
import org.clockwheel.protocol.Lists;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.internal.futures.Future;
import org.clockwheel.simulation.internal.futures.Futures;
import org.clockwheel.simulation.internal.futures.Question;
import org.clockwheel.text.Words;

/** A run's futures as a figure and as a table. */
public final class FuturesExports {
    private FuturesExports() {}

    /** A heading that is not blank replaces the usual title. */
    public static Figure figure(Futures futures, String heading, String source, String flags) {
        Question question = futures.question();
        Run run = question.run();
        String title = run.setup().title() + ", n = " + Words.number(run.setup().agents()) + ". Futures from round "
                + Words.number(question.branch());
        return new Figure(
                heading.isBlank() ? title : heading,
                notes(futures, source, flags),
                (graphics, area, look) -> FuturesPainter.paint(graphics, area, look, futures));
    }

    /** The command line branches at the last fault, so only then is there a command that remakes the futures. */
    private static List<String> notes(Futures futures, String source, String flags) {
        Question question = futures.question();
        List<String> notes = new ArrayList<>(RunFigure.notes(question.run(), question.limit()));
        if (question.branch() == question.run().lastFaultRound() && futures.isComplete()) {
            notes.set(
                    0,
                    Figures.command(source, question.run()) + " --max-rounds " + question.limit() + " --futures "
                            + question.count() + " --figure futures" + flags);
        }
        return notes;
    }

    /** A row for each future, after one for the run itself, which is number 0. */
    public static void table(Futures futures, CsvStyle style, OutputStream out) throws IOException {
        CSVPrinter printer = style.printer(out);
        printer.printRecord("future", "branched_at", "stabilized_at", "rounds_to_stabilize", "winner");
        for (Future future : Lists.join(futures.own().stream().toList(), futures.finished())) {
            printer.printRecord(
                    future.number(),
                    futures.question().branch(),
                    cell(future.stabilizedAt()),
                    cell(futures.roundsOf(future)),
                    cell(future.winner()));
        }
        printer.flush();
    }

    private static String cell(OptionalLong value) {
        return value.isPresent() ? Long.toString(value.getAsLong()) : "";
    }
}
