package org.clockwheel.chart.export;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.text.AttributedCharacterIterator;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.clockwheel.chart.Typeface;
import org.clockwheel.files.Resources;

/** Writes a figure as a one-page vector PDF, with its typeface embedded. */
final class PdfWriter {
    private PdfWriter() {}

    static void write(Figure figure, PageSize size, OutputStream out) throws IOException {
        Rectangle2D sheet = size.sheet();
        float scale = (float) size.pointsPerUnit();
        try (PDDocument document = new PDDocument();
                EmbeddedText text = new EmbeddedText(document)) {
            PdfBoxGraphics2D graphics =
                    new PdfBoxGraphics2D(document, (float) sheet.getWidth(), (float) sheet.getHeight());
            graphics.setFontTextDrawer(text);
            figure.paint(graphics, sheet);
            graphics.dispose();

            PDPage page =
                    new PDPage(new PDRectangle((float) sheet.getWidth() * scale, (float) sheet.getHeight() * scale));
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.transform(Matrix.getScaleInstance(scale, scale));
                content.drawForm(graphics.getXFormObject());
            }
            document.getDocumentInformation().setTitle(figure.title());
            ByteArrayOutputStream encoded = new ByteArrayOutputStream();
            // With object streams, PDFBox miscounts the objects, and strict readers warn of it.
            document.save(encoded, CompressParameters.NO_COMPRESSION);
            encoded.writeTo(out);
        }
    }

    /** Draws text as text where the typeface has its letters. The rest is drawn as outlines. */
    private static final class EmbeddedText extends PdfBoxGraphics2DFontTextDrawer {
        private final PDFont regular;
        private final PDFont bold;

        EmbeddedText(PDDocument document) throws IOException {
            regular = PDType0Font.load(document, new ByteArrayInputStream(Resources.bytes(Typeface.REGULAR_FILE)));
            bold = PDType0Font.load(document, new ByteArrayInputStream(Resources.bytes(Typeface.BOLD_FILE)));
        }

        @Override
        protected boolean hasDynamicFontMapping() {
            return true;
        }

        @Override
        protected PDFont mapFont(Font font, IFontTextDrawerEnv environment) {
            return font.isBold() ? bold : regular;
        }

        @Override
        public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv environment)
                throws IOException, FontFormatException {
            int start = text.getBeginIndex();
            return Typeface.regular(1).canDisplayUpTo(text, start, text.getEndIndex()) < 0
                    && text.setIndex(start) != 0
                    && super.canDrawText(text, environment);
        }
    }
}
