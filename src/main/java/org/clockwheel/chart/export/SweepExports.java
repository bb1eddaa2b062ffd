package org.clockwheel.chart.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.clockwheel.chart.plot.Distribution;
import org.clockwheel.chart.plot.SweepChart;
import org.clockwheel.chart.plot.SweepLayout;
import org.clockwheel.experiment.Measure;
import org.clockwheel.experiment.Results;
import org.clockwheel.experiment.Sample;
import org.clockwheel.text.Names;

/** A sweep as figures and as a table. */
public final class SweepExports {
    private SweepExports() {}

    public static Figure chart(SweepLayout layout, String heading) {
        return chart(layout, heading, "");
    }

    /** The flags end the command that remakes it. */
    public static Figure chart(SweepLayout layout, String heading, String flags) {
        Results results = layout.results();
        String title = layout.title();
        List<String> notes = List.of(
                "Each point: " + layout.band()
                        + (layout.measure() == Measure.SUCCESS
                                ? ""
                                : " (by nearest rank: of two middle trials, the lower)")
                        + ". " + results.tally() + ".",
                results.sweep().command() + " --measure " + Names.of(layout.measure()) + " --axis " + layout.axis()
                        + flags);
        return new Figure(
                heading.isBlank() ? title : heading,
                notes,
                (graphics, area, look) ->
                        new SweepChart(layout, look).build(Optional.empty()).draw(graphics, area));
    }

    /** The distribution at a point, which is counted from 0. */
    public static Figure distribution(SweepLayout layout, int point, String heading) {
        return distribution(layout, point, heading, "");
    }

    /** The flags end the command that remakes it. */
    public static Figure distribution(SweepLayout layout, int point, String heading, String flags) {
        Sample sample = layout.results().samples().get(point);
        return new Figure(
                heading.isBlank() ? layout.nameOf(sample.point()) : heading,
                List.of(layout.results().sweep().command() + " --distribution " + (point + 1) + flags),
                (graphics, area, look) -> new Distribution(sample).build(look).draw(graphics, area));
    }

    /** A row for each finished trial, point by point. A setting that a row's protocol lacks is left empty. */
    public static void writeTable(Results results, OutputStream out) throws IOException {
        SweepTable.write(results, CsvStyle.DECIMAL_POINT, out);
    }
}
