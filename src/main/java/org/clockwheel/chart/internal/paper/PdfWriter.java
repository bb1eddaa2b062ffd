package org.clockwheel.chart.internal.paper;

import java.io.IOException;
import java.io.OutputStream;
import org.clockwheel.chart.internal.pdf.PdfPages;

/** Writes a figure as a one-page vector PDF. */
public final class PdfWriter {
    private PdfWriter() {}

    public static void write(Artwork artwork, OutputStream out) throws IOException {
        try (PdfPages pages = new PdfPages(artwork.title())) {
            pages.describe(artwork.description());
            pages.add(artwork.paper().sheet(), artwork.paper().pointsPerUnit(), artwork.painter());
            pages.write(out);
        }
    }
}
