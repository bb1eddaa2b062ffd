package org.clockwheel.ui.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clockwheel.chart.export.CsvStyle;
import org.clockwheel.chart.export.Figure;
import org.clockwheel.chart.export.Format;
import org.clockwheel.chart.export.Progress;

/**
 * Something that can be exported as a figure, and perhaps as data.
 *
 * @param stem the suggested file name
 * @param figure makes the figure, given a title that may be blank and the flags that end its command
 * @param recording writes it as a web page, given a title that may be blank
 */
public record Exportable(
        String label,
        String stem,
        BiFunction<String, String, Figure> figure,
        Optional<Table> table,
        Optional<Function<String, Job>> recording) {
    public Exportable(String label, String stem, BiFunction<String, String, Figure> figure, Optional<Table> table) {
        this(label, stem, figure, table, Optional.empty());
    }

    /** What can be written. */
    enum Output {
        PNG("PNG", Format.PNG),
        SVG("SVG", Format.SVG),
        PDF("PDF", Format.PDF),
        TABLE("CSV", Format.CSV),
        PLOTTED("CSV of what is plotted", Format.CSV),
        RECORDING("HTML that plays", Format.HTML);

        final String label;
        final Format format;

        Output(String label, Format format) {
            this.label = label;
            this.format = format;
        }
    }

    /** The data behind a figure, and what to do once it has been saved. */
    public record Table(Function<CsvStyle, Job> job, Runnable onSaved) {}

    /** Writes a file, which may take a while. */
    @FunctionalInterface
    public interface Job {
        void write(OutputStream out, Progress progress) throws IOException;
    }

    List<Output> outputs() {
        return Stream.of(Output.values())
                .filter(output -> (output != Output.TABLE || table.isPresent())
                        && (output != Output.RECORDING || recording.isPresent()))
                .toList();
    }
}
