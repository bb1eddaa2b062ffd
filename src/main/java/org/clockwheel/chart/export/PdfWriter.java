package org.clockwheel.chart.export;

import java.io.IOException;
import java.io.OutputStream;
import org.clockwheel.chart.internal.pdf.PdfPages;

/** Writes a figure as a one-page vector PDF. */
final class PdfWriter {
    private PdfWriter() {}

    static void write(Figure figure, PageSize size, OutputStream out) throws IOException {
        try (PdfPages pages = new PdfPages(figure.title())) {
            pages.add(size.sheet(), size.pointsPerUnit(), graphics -> figure.paint(graphics, size.sheet()));
            pages.write(out);
        }
    }
}
