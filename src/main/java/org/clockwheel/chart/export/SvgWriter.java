package org.clockwheel.chart.export;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Writes a figure as SVG, with shapes as paths and words as text. */
final class SvgWriter {
    private static final String NAMESPACE = "http://www.w3.org/2000/svg";
    private static final String FONTS = "Inter, 'Segoe UI', Helvetica, Arial, sans-serif";

    private SvgWriter() {}

    static void write(Figure figure, PageSize size, OutputStream out) throws IOException {
        Document document = newDocument();
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
        context.setComment(null);
        context.setPrecision(3);
        SVGGraphics2D graphics = new SVGGraphics2D(context, false) {
            /** The viewer chooses fonts for other scripts itself, and needs the line whole to order and join its letters. */
            @Override
            public void drawString(AttributedCharacterIterator text, float x, float y) {
                StringBuilder line = new StringBuilder();
                for (char letter = text.first(); letter != CharacterIterator.DONE; letter = text.next()) {
                    line.append(letter);
                }
                drawString(line.toString(), x, y);
            }
        };
        Rectangle2D sheet = size.sheet();
        figure.paint(graphics, sheet);

        Element root = graphics.getRoot();
        root.setAttribute("viewBox", String.format(Locale.ROOT, "0 0 %.2f %.2f", sheet.getWidth(), sheet.getHeight()));
        root.setAttribute("width", String.format(Locale.ROOT, "%.2fpt", sheet.getWidth() * size.pointsPerUnit()));
        root.setAttribute("height", String.format(Locale.ROOT, "%.2fpt", sheet.getHeight() * size.pointsPerUnit()));
        // The viewer's machine may lack the program's typeface.
        root.setAttribute("font-family", FONTS);
        NodeList elements = root.getElementsByTagName("*");
        for (int index = 0, count = elements.getLength(); index < count; index++) {
            Element element = (Element) elements.item(index);
            if (element.hasAttribute("font-family")) {
                element.setAttribute("font-family", FONTS);
            }
        }
        Element title = document.createElementNS(NAMESPACE, "title");
        title.setTextContent(figure.title());
        root.insertBefore(title, root.getFirstChild());

        StringWriter text = new StringWriter();
        graphics.stream(root, text, false, false);
        // The old document type only makes strict readers reach for the network.
        out.write(text.toString().replaceFirst("(?s)<!DOCTYPE.*?>\\s*", "").getBytes(StandardCharsets.UTF_8));
    }

    private static Document newDocument() {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation()
                    .createDocument(NAMESPACE, "svg", null);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("every Java platform can build an XML document", e);
        }
    }
}
