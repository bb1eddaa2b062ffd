package org.clockwheel.ui.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.clockwheel.chart.export.CsvStyle;
import org.clockwheel.chart.export.Figure;
import org.clockwheel.chart.export.Format;
import org.clockwheel.chart.export.Progress;

/**
 * Something that can be exported as a figure, and perhaps as data.
 *
 * @param stem the suggested file name
 * @param figure makes the figure, given a title that may be blank
 */
public record Exportable(String label, String stem, Function<String, Figure> figure, Optional<Table> table) {
    /** The data behind a figure, and what to do once it has been saved. */
    public record Table(Function<CsvStyle, Job> job, Runnable onSaved) {}

    /** Writes a file, which may take a while. */
    @FunctionalInterface
    public interface Job {
        void write(OutputStream out, Progress progress) throws IOException;
    }

    List<Format> formats() {
        return table.isPresent()
                ? List.of(Format.PNG, Format.SVG, Format.PDF, Format.CSV)
                : List.of(Format.PNG, Format.SVG, Format.PDF);
    }
}
