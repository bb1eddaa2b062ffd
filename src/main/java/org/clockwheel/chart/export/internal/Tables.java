package org.clockwheel.chart.export.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.commons.csv.CSVPrinter;
import org.clockwheel.chart.export.CsvStyle;
import org.clockwheel.chart.export.Progress;
import org.clockwheel.chart.export.RunTable;
import org.clockwheel.simulation.Run;
import org.clockwheel.simulation.Setup;
import org.clockwheel.simulation.Simulation;
import org.clockwheel.simulation.insight.Race;

/** The data behind a run's or a race's figures. */
public final class Tables {
    private Tables() {}

    /** Replays from the start. A race has a row for each lane in each round, with the columns that all protocols share. */
    public static void write(
            Run run, List<Setup> race, long lastRound, CsvStyle style, OutputStream out, Progress progress)
            throws IOException {
        if (race.isEmpty()) {
            RunTable.write(run, lastRound, style, out, progress);
            return;
        }
        CSVPrinter printer = style.printer(out);
        printer.printRecord("round", "lane", "protocol", "message_bits", "legal", "output_agreement", "seed");
        List<Simulation> lanes =
                Race.runs(run, race).stream().map(Simulation::new).toList();
        for (long round = 0; round <= lastRound; round++) {
            progress.report((double) round / Math.max(1, lastRound));
            for (int index = 0; index < lanes.size(); index++) {
                Simulation lane = lanes.get(index);
                Setup setup = lane.setup();
                printer.printRecord(
                        round,
                        index + 1,
                        style.setting(setup.entry().name()),
                        setup.protocol().messageBits(),
                        lane.stability().legal() ? 1 : 0,
                        style.share(lane.agreement()),
                        setup.seed());
                lane.step();
            }
        }
        printer.flush();
    }
}
