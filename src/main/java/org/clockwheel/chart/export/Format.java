package org.clockwheel.chart.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.clockwheel.chart.internal.paper.PdfWriter;
import org.clockwheel.chart.internal.paper.PngWriter;
import org.clockwheel.chart.internal.paper.SvgWriter;
import org.clockwheel.text.BadInputException;
import org.clockwheel.text.Names;
import org.clockwheel.text.Words;

/** The kinds of file that can be exported, named by their extensions. */
public enum Format {
    PNG,
    SVG,
    PDF,
    CSV,
    GIF,
    HTML;

    public String extension() {
        return "." + Names.of(this);
    }

    /** The format that a file's name calls for, if it is among those on offer. */
    public static Format ofFile(String name, List<Format> offered) {
        return offered.stream()
                .filter(format -> name.toLowerCase(Locale.ROOT).endsWith(format.extension()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "the format of " + Words.quotedPath(name) + " is not clear; end its name with "
                                + offered.stream().map(Format::extension).collect(Collectors.joining(", "))));
    }

    /** Writes a still figure in this format. */
    public void write(Figure figure, PageSize size, OutputStream out) throws IOException {
        switch (this) {
            case PNG -> PngWriter.write(figure.artwork(size), out);
            case SVG -> SvgWriter.write(figure.artwork(size), out);
            case PDF -> PdfWriter.write(figure.artwork(size), out);
            case CSV, GIF, HTML -> throw new IllegalArgumentException(this + " does not hold a still figure");
        }
    }
}
