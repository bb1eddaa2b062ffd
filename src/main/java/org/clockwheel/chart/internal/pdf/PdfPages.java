package org.clockwheel.chart.internal.pdf;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.apache.pdfbox.util.Matrix;
import org.clockwheel.chart.Typeface;
import org.clockwheel.chart.internal.Lettering;
import org.clockwheel.files.Resources;

/** A vector PDF that is drawn page by page, with its typeface embedded once. */
public final class PdfPages implements Closeable {
    private final PDDocument document = new PDDocument();
    private final EmbeddedText text;
    private final PDDocumentOutline bookmarks = new PDDocumentOutline();
    private final CRC32 fingerprint = new CRC32();
    private PDOutlineNode chapter = bookmarks;

    /** A line that was drawn as outlines, and its box on the sheet. */
    private record Outlined(String words, double x, double baseline, double width) {}

    public PdfPages(String title) throws IOException {
        text = new EmbeddedText(document);
        document.getDocumentInformation().setTitle(title);
    }

    public void describe(String subject) {
        document.getDocumentInformation().setSubject(subject);
    }

    /** Adds a page. The scale is points to each unit of the sheet. */
    public void add(Rectangle2D sheet, double scale, Consumer<Graphics2D> drawing) throws IOException {
        List<Outlined> outlined = new ArrayList<>();
        PdfBoxGraphics2D graphics =
                new PdfBoxGraphics2D(document, (float) sheet.getWidth(), (float) sheet.getHeight()) {
                    @Override
                    public void drawString(AttributedCharacterIterator line, float x, float y) {
                        StringBuilder words = new StringBuilder();
                        for (char letter = line.first(); letter != CharacterIterator.DONE; letter = line.next()) {
                            words.append(letter);
                        }
                        line.first();
                        if (Typeface.regular(1).canDisplayUpTo(words.toString()) >= 0) {
                            outlined.add(new Outlined(
                                    words.toString(),
                                    x,
                                    sheet.getHeight() - y,
                                    Lettering.width(words.toString(), getFont())));
                        }
                        super.drawString(line, x, y);
                    }
                };
        graphics.setFontTextDrawer(text);
        drawing.accept(graphics);
        graphics.dispose();
        fingerprint.update(graphics.getXFormObject().getContentStream().toByteArray());
        PDPage page =
                new PDPage(new PDRectangle((float) (sheet.getWidth() * scale), (float) (sheet.getHeight() * scale)));
        document.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
            content.transform(Matrix.getScaleInstance((float) scale, (float) scale));
            content.drawForm(graphics.getXFormObject());
            for (Outlined line : outlined) {
                makeSearchable(line, content);
            }
        }
    }

    public int count() {
        return document.getNumberOfPages();
    }

    /** Bookmarks the latest page, and puts the following bookmarks inside that one. */
    public void markChapter(String title) {
        chapter = mark(bookmarks, title);
    }

    /** Bookmarks the latest page. */
    public void markPage(String title) {
        mark(chapter, title);
    }

    private PDOutlineItem mark(PDOutlineNode parent, String title) {
        PDOutlineItem item = new PDOutlineItem();
        item.setTitle(title);
        item.setDestination(document.getPage(count() - 1));
        parent.addLast(item);
        document.getDocumentCatalog().setDocumentOutline(bookmarks);
        return item;
    }

    /** Lays an invisible stand-in over outlines, which readers search, copy and speak as the real words. */
    @SuppressWarnings(
            "deprecation") // Poppler only reads the words if they stand in line, which PDFBox has no other way to
    // write.
    private void makeSearchable(Outlined line, PDPageContentStream content) throws IOException {
        String hex = HexFormat.of().formatHex(line.words().getBytes(StandardCharsets.UTF_16));
        String standIn = "x".repeat(line.words().length());
        content.appendRawCommands("/Span <</ActualText <" + hex + ">>> BDC\n");
        content.beginText();
        content.setRenderingMode(RenderingMode.NEITHER);
        content.setFont(text.regular, (float) (1000 * line.width() / text.regular.getStringWidth(standIn)));
        content.newLineAtOffset((float) line.x(), (float) line.baseline());
        content.showText(standIn);
        content.endText();
        content.endMarkedContent();
    }

    public void write(OutputStream out) throws IOException {
        ByteArrayOutputStream encoded = new ByteArrayOutputStream();
        // Left alone, PDFBox makes the identifier from the time of day.
        document.setDocumentId(fingerprint.getValue());
        // With object streams, PDFBox miscounts the objects, and strict readers warn of it.
        document.save(encoded, CompressParameters.NO_COMPRESSION);
        encoded.writeTo(out);
    }

    @Override
    public void close() throws IOException {
        text.close();
        document.close();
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
